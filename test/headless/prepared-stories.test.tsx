import {
  Button,
  Container,
  ContextMenu,
  DragDropProvider,
  Draggable,
  KeybindInput,
  Modal,
  Portal,
  Select,
  Tabs,
  Text,
  Tooltip,
  createPolled,
  createPrepared,
  useFrame,
  whileShown,
} from 'solid-hud'
import { Show, createSignal, onCleanup } from 'solid-js'
import { expect, test } from 'vitest'
import { drawn } from '../../packages/core/test/drawn'
import { mount } from '../../packages/core/test/mount'
import { shownNodes } from './arena-game'

const files = Object.values(
  import.meta.glob('../../playground/src/stories/*.story.tsx', { import: 'default' }),
)

function looks(hud) {
  hud.advance(600)
  return shownNodes(hud.root).flatMap(({ kind, textContent, bounds, focusable }) =>
    kind === 'text' || focusable ? `${textContent} ${Object.values(bounds).map(Math.round)}` : [],
  )
}

test('every story that is prepared in the smallest slices opens as it would unprepared', async () => {
  let compared = 0
  const loads = await Promise.allSettled(files.map((load) => load()))
  for (const { title, controls = {}, render } of loads.flatMap(({ value }) => value ?? [])) {
    const props = Object.fromEntries(Object.entries(controls).map(([name, { value }]) => [name, value]))
    const Story = () => render(props)
    const plain = await mount(() => <Container>{Story()}</Container>)
    // Those that draw on a canvas, or need the icons of the gallery, cannot run here.
    if (plain.takeErrors().length) continue
    const [open, setOpen] = createSignal(false)
    let Screen
    const prepared = await mount(() => {
      Screen = createPrepared(Story, { budget: 0 })
      return <Container>{open() && <Screen />}</Container>
    })
    while (!Screen.isReady) prepared.update(0)
    setOpen(true)
    prepared.advance()
    expect
      .soft({ errors: prepared.takeErrors(), looks: looks(prepared) }, title)
      .toEqual({ errors: [], looks: looks(plain) })
    for (const hud of [plain, prepared]) hud.destroy()
    compared++
  }
  expect(compared).toBeGreaterThan(50)
})

test('prepared tabs hear the shoulder keys inside a modal, and not once it has closed', async () => {
  const [open, setOpen] = createSignal(false)
  const changes = []
  const hud = await mount(() => {
    const Pages = createPrepared(() => (
      <Tabs options={['One', 'Two', 'Three']} onChange={(tab) => changes.push(tab)}>
        {(tab) => <Text>{tab}</Text>}
      </Tabs>
    ))
    return (
      <Modal open={open()}>
        <Pages />
      </Modal>
    )
  })
  for (const isOpen of [false, true, false, true]) {
    setOpen(isOpen)
    hud.advance(500)
    hud.keyboard.press('KeyE')
  }
  expect(changes).toEqual(['Two', 'Three'])
})

async function showPrepared(render) {
  const [shown, setShown] = createSignal(true)
  const hud = await mount(() => {
    const Screen = createPrepared(render)
    return (
      <Show when={shown()}>
        <Screen />
      </Show>
    )
  })
  function show(isShown) {
    setShown(isShown)
    hud.advance(3000)
  }
  return { hud, show }
}

test('a dropdown closes when its prepared screen is put away, and stops blocking the game', async () => {
  const { hud, show } = await showPrepared(() => <Select autoFocus options={['Low', 'High']} />)
  const isBlocked = () => hud.input.responders.some(({ blocking }) => blocking)
  hud.keyboard.press('Enter')
  hud.advance(500)
  expect(isBlocked()).toBe(true)
  show(false)
  expect([isBlocked(), drawn(hud)]).toEqual([false, []])
  show(true)
  expect(isBlocked()).toBe(false)
})

test("a finger's tooltip ends though its prepared screen has been put away", async () => {
  const { hud, show } = await showPrepared(() => (
    <Tooltip content="Sells all">
      <Button>Sell</Button>
    </Tooltip>
  ))
  const finger = { x: 10, y: 10, pointerId: 2, pointerType: 'touch' }
  hud.sendPointer({ ...finger, type: 'down' })
  hud.advance(800)
  hud.sendPointer({ ...finger, type: 'up' })
  hud.advance()
  expect(hud.root.textContent).toContain('Sells all')
  show(false)
  expect(drawn(hud)).toEqual([])
})

test('a portal does not rest with the prepared screen around it', async () => {
  const ticks = { screen: 0, portal: 0 }
  function Ticker(props) {
    useFrame(() => ticks[props.name]++)
  }
  const { hud, show } = await showPrepared(() => (
    <>
      <Ticker name="screen" />
      <Portal>
        <Ticker name="portal" />
      </Portal>
    </>
  ))
  show(false)
  const before = { ...ticks }
  hud.update(16)
  expect(ticks).toEqual({ screen: before.screen, portal: before.portal + 1 })
})

test('a carry ends when its prepared screen is put away', async () => {
  const { hud, show } = await showPrepared(() => (
    <DragDropProvider>
      <Draggable autoFocus data="sword" preview={() => <Text>Carried</Text>}>
        <Text>Sword</Text>
      </Draggable>
    </DragDropProvider>
  ))
  hud.keyboard.press('Enter')
  hud.advance()
  expect(hud.root.textContent).toContain('Carried')
  show(false)
  expect(drawn(hud)).toEqual([])
})

test('a menu that a right click opened closes when its prepared screen is put away', async () => {
  const { hud, show } = await showPrepared(() => (
    <ContextMenu items={[{ label: 'Discard' }]}>
      <Button>Sword</Button>
    </ContextMenu>
  ))
  for (const type of ['down', 'up'])
    hud.sendPointer({ type, x: 10, y: 10, button: 2, pointerId: 1, pointerType: 'mouse' })
  hud.advance(500)
  expect(hud.root.textContent).toContain('Discard')
  show(false)
  expect(drawn(hud)).toEqual([])
})

test('a wait for a binding ends when its prepared screen is put away', async () => {
  const { hud, show } = await showPrepared(() => <KeybindInput autoFocus label="Jump" />)
  hud.keyboard.press('Enter')
  hud.advance(500)
  expect(hud.root.textContent).toContain('Press a key')
  show(false)
  expect(drawn(hud)).toEqual([])
})

test('a value that is polled at an interval is fresh when its prepared screen opens', async () => {
  const game = { gold: 1 }
  const { hud, show } = await showPrepared(() => {
    const gold = createPolled(() => game.gold, { interval: 60_000 })
    return <Text>{gold()}</Text>
  })
  show(false)
  game.gold = 2
  show(true)
  expect(hud.root.textContent).toBe('2')
})

test('a prepared screen rests with the prepared screen that it is shown in', async () => {
  const seen = { frames: 0, openings: 0, closings: 0 }
  function Inner() {
    useFrame(() => seen.frames++)
    whileShown(() => {
      seen.openings++
      onCleanup(() => seen.closings++)
    })
    return <Text>Inner</Text>
  }
  const [open, setOpen] = createSignal(false)
  const hud = await mount(() => {
    const Outer = createPrepared(() => {
      const Page = createPrepared(Inner)
      return <Page />
    })
    return (
      <Show when={open()}>
        <Outer />
      </Show>
    )
  })
  hud.advance(500)
  expect(seen).toEqual({ frames: 0, openings: 0, closings: 0 })
  setOpen(true)
  hud.advance(100)
  expect([hud.root.textContent, seen.frames > 0]).toEqual(['Inner', true])
  setOpen(false)
  hud.advance()
  const { frames } = seen
  hud.advance(100)
  expect(seen).toEqual({ frames, openings: 1, closings: 1 })
})

test('a prepared screen returns to a modal that opens again before it has faded', async () => {
  const [open, setOpen] = createSignal()
  const hud = await mount(() => {
    const Page = createPrepared(() => <Text>Page</Text>)
    return ['First', 'Second'].map((title) => (
      <Modal title={title} open={open() === title}>
        <Page />
      </Modal>
    ))
  })
  for (const [title, ms] of [
    ['First', 500],
    ['Second', 48],
    ['First', 500],
  ]) {
    setOpen(title)
    hud.advance(ms)
  }
  expect(hud.root.textContent).toMatch(/^First\s*Page$/)
})

test('a half-made screen does not fill a branch that goes as it opens', async () => {
  const [state, setState] = createSignal({ isOpen: false, user: { name: 'Ash' } })
  const Profile = () => (
    <Show when={state().user} fallback="Nobody">
      {(user) => (
        <Container>
          <Container>
            <Container>
              <Container>
                <Text>{user().name}</Text>
              </Container>
            </Container>
          </Container>
        </Container>
      )}
    </Show>
  )
  const hud = await mount(() => {
    const Page = createPrepared(Profile, { budget: 0 })
    return (
      <Show when={state().isOpen}>
        <Page />
      </Show>
    )
  })
  hud.advance()
  setState({ isOpen: true })
  hud.advance()
  expect(hud.root.textContent).toBe('Nobody')
})
