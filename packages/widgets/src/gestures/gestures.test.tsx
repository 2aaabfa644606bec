import { Container, Text } from '@solid-hud/core'
import {
  Button,
  ContextMenu,
  Inventory,
  InventoryGrid,
  List,
  ScrollView,
  Slider,
  Tooltip,
  Window,
} from '@solid-hud/widgets'
import { expect, test, vi } from 'vitest'
import { byId, middleOf, people, play, range } from '../../test/screens'

async function openBag() {
  const moves = []
  let view
  const bag = range(120).map((index) => ({ id: `item${index}`, name: 'Item' }))
  const screen = await play(() => (
    <Inventory defaultValue={{ bag }} onMove={({ from, to }) => moves.push([from.index, to.index])}>
      <ContextMenu items={[{ label: 'Drop' }]}>
        <ScrollView
          handle={(handle) => {
            view = handle
          }}
          style={{ height: 300 }}
        >
          <InventoryGrid id="bag" group="bag" />
        </ScrollView>
      </ContextMenu>
    </Inventory>
  ))
  return { ...screen, moves, view, finger: screen.hud.finger() }
}

test('in a view that can scroll, a swipe scrolls, and a mouse drags at once', async () => {
  const { hud, finger, moves, view } = await openBag()
  hud.mouse.drag('bag-7', 'bag-8')
  finger.drag('bag-25', 'bag-7')
  expect([moves, view.y.offset > 100]).toEqual([[[7, 8]], true])
})

test('a hold picks up, and the edge of the view scrolls under what is carried', async () => {
  const { hud, finger, moves, view, withRole } = await openBag()
  finger.down('bag-7')
  hud.advance(600)
  finger.move({ x: 80, y: 295 })
  hud.advance(3000)
  finger.move('bag-109')
  finger.up()
  expect([moves, view.y.offset, withRole('menu')]).toEqual([[[7, 109]], view.y.max, []])
})

test('a hold that goes nowhere is a long press for the menu around it', async () => {
  const { hud, finger, moves, withRole } = await openBag()
  finger.down('bag-7')
  hud.advance(600)
  finger.up()
  hud.advance(48)
  expect([moves, withRole('menu').length, withRole('tooltip').length]).toEqual([[], 1, 0])
})

test("a tooltip gives its long press to any other, and neither it nor a menu takes a row's tap", async () => {
  const [onLongPress, onRowPress] = [vi.fn(), vi.fn()]
  const { hud, withRole, text } = await play(() => (
    <Container onLongPress={onLongPress}>
      <List rows={people(2)} rowKey={byId} onRowPress={onRowPress}>
        {(row) =>
          row().id ? (
            <ContextMenu items={[]}>
              <Text>Menu</Text>
            </ContextMenu>
          ) : (
            <Tooltip content="Tip">
              <Text style={{ pointerEvents: 'solid' }}>Tipped</Text>
            </Tooltip>
          )
        }
      </List>
    </Container>
  ))
  hud.finger().press(text('Menu'))
  hud.finger().press(text('Tipped'))
  hud.finger().down(text('Tipped'))
  hud.advance(600)
  expect([onRowPress.mock.calls.length, onLongPress.mock.calls.length, withRole('tooltip')]).toEqual([
    2,
    1,
    [],
  ])
})

test('a slider that sets the scale never runs backwards under the pointer', async () => {
  const seen = []
  function onChange(percent) {
    seen.push(percent)
    hud.configure({ uiScale: percent / 100 })
  }
  const { hud } = await play(() => (
    <Slider id="scale" min={75} max={150} format={false} onChange={onChange} style={{ width: 400 }} />
  ))
  const { x, y } = middleOf(hud.find('scale'))
  hud.mouse.down({ x, y })
  for (const step of range(20)) hud.mouse.move({ x: x + step * 4, y })
  expect(seen.length).toBeGreaterThan(5)
  expect(seen).toEqual(seen.toSorted((a, b) => a - b))
})

test("a scaled view scrolls as far as the finger goes, and a window's title stays under it through a new scale", async () => {
  const { hud, change } = await play(() => [
    <ScrollView style={{ width: 100, height: 200, scale: 2, transformOrigin: [0, 0] }}>
      <Container id="page" style={{ height: 900 }} />
    </ScrollView>,
    <Window id="window" title="Bag" defaultPlace={{ x: 220, y: 100, width: 200 }} />,
  ])
  hud.finger().drag({ x: 50, y: 300 }, { x: 50, y: 100 })
  expect(hud.find('page').bounds.y).toBeCloseTo(-200)
  hud.mouse.down({ x: 260, y: 130 })
  change(() => hud.configure({ uiScale: 1.5 }))
  hud.mouse.move({ x: 300, y: 200 })
  expect(hud.box('window').slice(0, 2)).toEqual([
    expect.closeTo(300 - 40 * 1.5),
    expect.closeTo(200 - 30 * 1.5),
  ])
})

test('once a pad or keys take over, nothing is hovered until the mouse moves', async () => {
  const { hud, pad } = await play(() => <Button id="go">Go</Button>)
  const hoveredAfter = (input) => {
    input()
    hud.advance()
    return hud.find('go').hovered
  }
  const inputs = [
    () => hud.mouse.move({ x: 20, y: 20 }),
    () => pad.press('dpadDown'),
    () => hud.sendPointer({ type: 'move', x: 20, y: 20 }),
    () => hud.mouse.move({ x: 40, y: 20 }),
    () => hud.keyboard.press('ArrowDown'),
  ]
  expect(inputs.map(hoveredAfter)).toEqual([true, false, false, true, false])
})

test('an upright slider takes up and down, and a pointer, and leaves left and right', async () => {
  const values = []
  const { hud, pad, on } = await play(() => (
    <Container style={{ flexDirection: 'row' }}>
      <Slider id="bass" vertical format={false} autoFocus onChange={(value) => values.push(value)} />
      <Button id="done" />
    </Container>
  ))
  pad.press('dpadUp', 'dpadUp', 'dpadDown', 'dpadRight')
  expect(on()).toBe('done')
  const from = middleOf(hud.find('bass'))
  hud.finger().drag(from, { x: from.x, y: -50 })
  expect([values.slice(0, 3), values.at(-1)]).toEqual([[1, 2, 1], 100])
})
