import { Container, Image, Portal, Text, ease, useFrame } from '@solid-hud/core'
import { Show, createSignal, onCleanup } from 'solid-js'
import { expect, test, vi } from 'vitest'
import { mount } from '../../test/mount'
import { Suspense, batch, createAsync, createEffect } from '../../test/solid'

test('two HUDs do not see each other', async () => {
  const presses = [vi.fn(), vi.fn()]
  const huds = []
  for (const onPress of presses)
    huds.push(
      await mount(() => (
        <Text id="a" autoFocus onPress={onPress}>
          a
        </Text>
      )),
    )
  huds[0].destroy()
  huds[1].keyboard.press('Enter')
  expect([huds[0].find('a'), presses.map((each) => each.mock.calls.length)]).toEqual([undefined, [0, 1]])
})

test('a throwing easing or onError stops nothing', async () => {
  const [x, setX] = createSignal(0)
  const easing = () => {
    throw new Error('easing')
  }
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
  const hud = await mount(
    () => <Container id="a" style={{ translateX: x(), transition: ease({ duration: 100, easing }) }} />,
    { onError: easing },
  )
  setX(50)
  hud.advance()
  expect([hud.box('a')[0], logged.mock.calls.length]).toEqual([50, 1])
})

test.each(['component', 'HUD'])('a %s can end during a drag, a transition and a load', async (what) => {
  const [shown, setShown] = createSignal(true)
  const [onPress, onLoad] = [vi.fn(), vi.fn()]
  const hud = await mount(() => (
    <Show when={shown()}>
      <Container
        id="a"
        onPress={onPress}
        style={{ height: 50, transition: ease(500), pressed: { scale: 0.9 } }}
      />
      <Image src="a.png" onLoad={onLoad} />
    </Show>
  ))
  hud.mouse.down('a')
  onLoad.mockClear()
  hud.render(() => (
    <Show when={shown()}>
      <Image src="b.png" onLoad={onLoad} />
    </Show>
  ))
  hud.advance()
  if (what === 'HUD') hud.destroy()
  else setShown(false)
  hud.mouse.move({ x: 10, y: 10 })
  hud.mouse.up()
  await new Promise((resolve) => setTimeout(resolve))
  hud.advance(1000)
  expect([onPress.mock.calls, onLoad.mock.calls, hud.input.wantsPointer]).toEqual([[], [], false])
})

test('NaN and infinite values are reported, and leave every box finite', async () => {
  const keys = [
    'width',
    'flexGrow',
    'aspectRatio',
    'margin',
    'translateX',
    'scale',
    'rotate',
    'opacity',
    'fontSize',
    'lineHeight',
  ]
  const styles = [NaN, Infinity, -Infinity].flatMap((value) => keys.map((key) => ({ [key]: value })))
  const hud = await mount(() => styles.map((style) => <Text style={style}>x</Text>))
  hud.update(NaN)
  hud.mouse.press({ x: NaN, y: Infinity })
  expect(hud.takeErrors()).toHaveLength(styles.length)
  expect([hud.snapshot().match(/NaN|Infinity/), hud.time % 16]).toEqual([null, 0])
})

test('a root can be mounted from inside a batch', async () => {
  const hud = await mount(() => undefined)
  batch(() => hud.render(() => 'Hello'))
  expect(hud.root.textContent).toBe('Hello')
})

test('a cleanup that throws is reported, and the rest of its root is still freed', async () => {
  function Bad() {
    onCleanup(() => {
      throw new Error('cleanup')
    })
    return <Container />
  }
  const hud = await mount(() => [<Container id="a" />, <Bad />])
  hud.dispose()
  hud.advance()
  expect([hud.takeErrors(), hud.find('a')]).toEqual([['cleanup'], undefined])
})

test('a cleanup that throws stops neither the cleanups and effects of other boxes, nor any of ours', async () => {
  const [count, setCount] = createSignal(0)
  const log = []
  function Good() {
    createEffect(count, (now) => log.push(`effect ${now}`))
    onCleanup(() => log.push('cleanup'))
    return <Container />
  }
  function Ticking() {
    useFrame(() => count() && log.push('frame'))
    return <Container />
  }
  function Bad() {
    onCleanup(() => {
      throw new Error('cleanup')
    })
    return <Container />
  }
  const hud = await mount(() => [
    <Good />,
    <Container>
      <Container>
        <Good />
      </Container>
      <Ticking />
      <Bad />
    </Container>,
  ])
  hud.dispose()
  setCount(1)
  hud.advance()
  expect(log).toEqual(['effect 0', 'effect 0', 'cleanup', 'cleanup'])
  expect([hud.takeErrors(), hud.stats().nodes]).toEqual([['cleanup'], 1])
})

test('a portal in a suspended tree shows once the tree does', async () => {
  let resolve
  const hud = await mount(() => {
    const name = createAsync(
      () => true,
      () =>
        new Promise((done) => {
          resolve = done
        }),
    )
    return (
      <Suspense>
        <Portal>
          <Text id="name">Hello {name()}</Text>
        </Portal>
      </Suspense>
    )
  })
  expect(hud.find('name').visible).toBe(false)
  resolve('Ash')
  await vi.waitUntil(() => {
    hud.advance()
    return hud.find('name').visible
  })
  expect(hud.find('name').textContent).toBe('Hello Ash')
})
