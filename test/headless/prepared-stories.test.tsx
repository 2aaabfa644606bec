import { Container, Modal, Tabs, Text, createPrepared } from 'solid-hud'
import { createSignal } from 'solid-js'
import { expect, test } from 'vitest'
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
