import {
  Button,
  Container,
  ContextMenu,
  DragDropProvider,
  Draggable,
  Modal,
  Portal,
  Select,
  Tabs,
  Text,
  Tooltip,
  createPrepared,
  useFrame,
} from 'solid-hud'
import { Show, createSignal } from 'solid-js'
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
