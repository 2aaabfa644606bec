import { Container, Image, Portal, Text, ease, useBounds, useFrame } from '@solid-hud/core'
import { For, Match, Show, Switch, createContext, createRoot, createSignal, useContext } from 'solid-js'
import { expect, test } from 'vitest'
import { mount } from '../../test/mount'
import {
  ErrorBoundary,
  Index,
  Suspense,
  createAsync,
  createEffect,
  createStore,
  providerOf,
} from '../../test/solid'

test("Solid's control flow, context and stores drive the tree", async () => {
  const Name = createContext('')
  const NameProvider = providerOf(Name)
  const [state, setState] = createStore({ mode: 'a', rows: ['x'], style: { marginTop: 0 } })
  let finish
  const hud = await mount(() => {
    const late = createAsync(
      () => true,
      () =>
        new Promise((resolve) => {
          finish = resolve
        }),
    )
    return (
      <NameProvider value="Ayla">
        <Switch>
          <Match when={state.mode === 'a'}>A</Match>
          <Match when={state.mode === 'b'}>
            <Text>B</Text>
          </Match>
        </Switch>
        <Index each={state.rows}>{(row) => <Text>{row()}</Text>}</Index>
        <Suspense fallback={<Text>wait</Text>}>
          <Text>{late()}</Text>
        </Suspense>
        <ErrorBoundary fallback={(error) => <Text>{error.name}</Text>}>
          <Text>{state.mode === 'b' ? null.x : 'fine'}</Text>
        </ErrorBoundary>
        <Container style={{ overflow: 'hidden' }}>
          <Portal>
            <Text id="name" style={state.style}>
              {useContext(Name)}
            </Text>
          </Portal>
        </Container>
      </NameProvider>
    )
  })
  expect(hud.root.textContent).toBe('A x wait fine Ayla')
  setState((draft) => {
    draft.mode = 'b'
    draft.rows = ['y', 'z']
    draft.style.marginTop = 7
  })
  finish('here')
  await new Promise((resolve) => setTimeout(resolve))
  hud.advance()
  expect(hud.root.textContent).toBe('B y z here TypeError Ayla')
  expect(hud.box('name')).toEqual([0, 7, 800, 20])
})

test('reordering a keyed list moves its nodes', async () => {
  const [rows, setRows] = createSignal(['a', 'b', 'c'])
  const hud = await mount(() => <For each={rows()}>{(id) => <Text id={id}>{id}</Text>}</For>)
  const first = hud.find('a')
  setRows(['c', 'b', 'a'])
  hud.advance()
  expect(hud.find('a')).toBe(first)
  expect(hud.snapshot()).toBe('text#c [0 0 800 20] "c"\ntext#b [0 20 800 20] "b"\ntext#a [0 40 800 20] "a"')
})

test('a node can move between parents', async () => {
  const [left, setLeft] = createSignal(true)
  const hud = await mount(() => {
    const item = <Text id="item">x</Text>
    return (
      <>
        <Show when={left()}>
          <Container style={{ padding: 1 }}>{item}</Container>
        </Show>
        <Container style={{ padding: 5 }}>{!left() && item}</Container>
      </>
    )
  })
  for (const [side, x] of [
    [false, 5],
    [true, 1],
    [false, 5],
  ]) {
    setLeft(side)
    hud.advance()
    expect([hud.find('item').visible, hud.box('item')[0]]).toEqual([true, x])
  }
})

test('a panel that opens and closes 200 times leaves the counts as they were', async () => {
  const [open, setOpen] = createSignal(false)
  const hud = await mount(() => (
    <Show when={open()}>
      <Portal>
        <Container style={{ overflow: 'hidden', backgroundColor: 'red' }} onPress={() => {}} autoFocus>
          Bare <Image src="a.png" /> <Text>Label</Text>
        </Container>
      </Portal>
    </Show>
  ))
  const { layoutPasses: _, ...before } = hud.stats()
  for (let round = 0; round < 400; round++) {
    setOpen(round % 2 === 0)
    hud.advance()
    expect(hud.stats().quads > 0).toBe(open())
  }
  expect(hud.stats()).toMatchObject(before)
})

test('the last of 100 labels that share a style still draws and updates', async () => {
  const style = { fontSize: 20, alignSelf: 'flex-start' }
  const [count, setCount] = createSignal(100)
  const [word, setWord] = createSignal('a')
  const hud = await mount(() => (
    <Index each={Array(count()).fill()}>{() => <Text style={style}>{word()}</Text>}</Index>
  ))
  setCount(1)
  setWord('abc')
  hud.advance()
  expect(hud.snapshot()).toBe('text [0 0 30 25] "abc"')
  expect(hud.stats().quads).toBeGreaterThanOrEqual(3)
})

test('a primitive outside hud.render names the missing step', () => {
  expect(() => createRoot(() => <Container />)).toThrow(/<Container>.*hud\.render/)
})

test('a bad style value or a missing image is reported once, and the rest still draws', async () => {
  const [tick, setTick] = createSignal(0)
  const hud = await mount(
    () => (
      <Container id="panel" style={{ width: NaN, backgroundColor: 'reddish', colour: 1, padding: tick() }}>
        <Image src="gone.png" />
        <Text id="ok">ok</Text>
      </Container>
    ),
    { images: {} },
  )
  for (let second = 1; second <= 8; second++) {
    setTick(second)
    await Promise.resolve()
    hud.advance(1000)
  }
  expect(hud.takeErrors()).toEqual([
    expect.stringMatching(/id="panel".*style\.width cannot be NaN/),
    expect.stringMatching(/id="panel".*style\.backgroundColor cannot be "reddish"; it must be a colour/),
    expect.stringMatching(/"colour" is not a style property/),
    expect.stringMatching(/<Image> in <Container id="panel">: src "gone.png" could not be loaded/),
  ])
  expect(hud.box('ok')).toEqual([8, 8, 784, 20])
})

test('depth and text past their limits are refused, and layout lives on', async () => {
  const Nest = (props) => <Container>{props.depth ? <Nest depth={props.depth - 1} /> : 'core'}</Container>
  const hud = await mount(() => [
    <Nest depth={1000} />,
    <Text>{'x'.repeat(200_001)}</Text>,
    <Text id="ok">ok</Text>,
  ])
  expect(hud.takeErrors()).toEqual([
    expect.stringMatching(/256 deep/),
    expect.stringMatching(/200000 characters/),
  ])
  expect(hud.find('ok').bounds.height).toBe(20)
})

test('a node that would pass a million quads shows nothing, and the rest are drawn', async () => {
  const [count, setCount] = createSignal(11)
  const style = { position: 'absolute', fontSize: 0.01, whiteSpace: 'nowrap' }
  const hud = await mount(() => (
    <For each={[...Array(count()).keys()]}>{() => <Text style={style}>{'x'.repeat(95_000)}</Text>}</For>
  ))
  expect(hud.takeErrors()).toEqual([expect.stringMatching(/million quads/)])
  expect(hud.stats().quads).toBe(950_000)
  setCount(1)
  hud.update(16)
  expect(hud.stats().quads).toBe(95_000)
})

test('a throwing effect, frame callback or handler is reported, and the next frame is whole', async () => {
  const [count, setCount] = createSignal(0)
  const fail = (what) => {
    throw new Error(what)
  }
  const hud = await mount(() => {
    createEffect(count, (now) => now === 1 && fail('effect'))
    useFrame(() => count() === 1 && fail('frame'))
    return (
      <Text id="a" onPress={() => fail('press')}>
        {count()}
      </Text>
    )
  })
  setCount(1)
  hud.advance()
  setCount(2)
  hud.mouse.press('a')
  expect(hud.takeErrors()).toEqual(['effect', 'frame', 'press'])
  expect(hud.root.textContent).toBe('2')
})

test.each(['onPress', 'onPointerDown', 'onFocus', 'onLayout'])(
  'the HUD can be destroyed in %s',
  async (handler) => {
    const hud = await mount(() => undefined)
    hud.render(() => (
      <Text id="a" focusable {...{ [handler]: () => hud.destroy() }}>
        a
      </Text>
    ))
    hud.advance()
    if (handler === 'onPointerDown') hud.mouse.press('a')
    else hud.keyboard.press('ArrowDown', 'Enter')
    expect(hud.stats()).toMatchObject({ nodes: 0, layoutNodes: 0, quads: 0 })
    expect(() => hud.render(() => undefined)).toThrow(/destroyed/)
  },
)

test('what onLayout changes shows in the same frame', async () => {
  const [width, setWidth] = createSignal(0)
  const hud = await mount(() => (
    <Container style={{ alignItems: 'flex-start' }}>
      <Text onLayout={(box) => setWidth(box.width)}>four</Text>
      <Container id="rule" style={{ width: width(), height: 1 }} />
    </Container>
  ))
  expect(hud.box('rule')).toEqual([0, 20, 32, 1])
})

test('a transition eases a change, can be interrupted, reports its end, and respects reduced motion', async () => {
  const [x, setX] = createSignal(0)
  const ended = []
  const hud = await mount(() => (
    <Container
      id="a"
      onTransitionEnd={(key) => ended.push(key)}
      style={{ translateX: x(), transition: ease({ duration: 100, easing: 'linear' }) }}
    />
  ))
  const after = (ms) => {
    hud.update(ms)
    return hud.box('a')[0]
  }
  setX(100)
  expect(after(50)).toBe(50)
  setX(0)
  expect([after(50), after(500)]).toEqual([25, 0])
  hud.configure({ reducedMotion: true })
  setX(100)
  expect([after(1), ended]).toEqual([100, ['translateX', 'translateX']])
})

test('useBounds runs when a node moves or a signal changes, and not while idle', async () => {
  const [top, setTop] = createSignal(0)
  const [extra, setExtra] = createSignal(0)
  const seen = []
  const hud = await mount(() => {
    let node
    useBounds(() => seen.push(node.bounds.y + extra()))
    return <Container ref={node} style={{ marginTop: top() }} />
  })
  for (const change of [() => {}, () => setTop(5), () => setExtra(1)]) {
    change()
    hud.advance(100)
  }
  expect(seen).toEqual([0, 5, 6])
})
