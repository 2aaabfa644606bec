import { Container, Text, createPrepared, useFrame } from '@solid-hud/core'
import { Show, createSignal } from 'solid-js'
import { expect, test, vi } from 'vitest'
import { drawn } from '../../test/drawn'
import { mount } from '../../test/mount'

async function menu(budget) {
  const [open, setOpen] = createSignal(false)
  const [title, setTitle] = createSignal('Options')
  const made = []
  const ticked = vi.fn()
  function Row(props) {
    made.push(props.id)
    return (
      <Container
        id={props.id}
        onPress={() => {}}
        autoFocus={props.id === 'b'}
        style={{ height: 20, backgroundColor: 'red' }}
      />
    )
  }
  function Menu() {
    useFrame(ticked)
    return (
      <Container focusScope={{ trap: true }}>
        <Text>{title()}</Text>
        {['a', 'b', 'c'].map((id) => (
          <Container>
            <Row id={id} />
          </Container>
        ))}
      </Container>
    )
  }
  let Screen
  const hud = await mount(() => {
    Screen = createPrepared(Menu, { budget })
    return (
      <>
        <Container id="game" onPress={() => {}} autoFocus style={{ height: 10 }} />
        <Show when={open()}>
          <Screen />
        </Show>
      </>
    )
  })
  return { hud, Screen, setOpen, setTitle, made, ticked }
}

test('a screen is made a slice at a time, unseen, unheard and out of reach', async () => {
  const { hud, Screen, made, ticked } = await menu(0)
  const counts = new Set()
  for (let frame = 0; frame < 20 && !Screen.isReady; frame++) {
    hud.update(16)
    counts.add(made.length)
    expect([drawn(hud), hud.focusedId(), hud.nodeAt({ x: 5, y: 40 })]).toEqual([[], 'game', undefined])
  }
  expect([Screen.isReady, [...counts], made]).toEqual([true, [0, 1, 2, 3], ['a', 'b', 'c']])
  expect(ticked).not.toHaveBeenCalled()
  expect(hud.stats().quads).toBe(0)
})

test.each([
  ['once it is ready', 500],
  ['before it is ready', 0],
])('it opens whole %s, and reopens up to date without being made again', async (_, waitMs) => {
  const { hud, setOpen, setTitle, made, ticked } = await menu(0)
  if (waitMs) hud.advance(waitMs)
  for (const title of ['Options', 'Optionen']) {
    setTitle(title)
    setOpen(true)
    hud.update(16)
    expect([hud.root.textContent, hud.focusedId(), hud.box('c')[1]]).toEqual([title, 'b', 70])
    setOpen(false)
    hud.update(16)
    expect([drawn(hud), hud.focusedId()]).toEqual([[], 'game'])
  }
  expect([made, ticked.mock.calls.length]).toEqual([['a', 'b', 'c'], 2])
})
