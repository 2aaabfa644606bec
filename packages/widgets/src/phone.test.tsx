import { textGeometry } from '@solid-hud/core'
import {
  Banner,
  Button,
  Inventory,
  InventoryGrid,
  Modal,
  NumberInput,
  Select,
  Slider,
  SpeechBubble,
  Stepper,
  Table,
  Tabs,
  Window,
  createWindowManager,
} from '@solid-hud/widgets'
import { expect, test } from 'vitest'
import { byId, nodesIn, people, play, range } from '../test/screens'

const onPhone = (screen) => play(screen, { width: 360, height: 640 })
const rightOf = ({ bounds }) => bounds.x + bounds.width
const bottomOf = ({ bounds }) => bounds.y + bounds.height

test('settings rows stack with their words whole, and a modal grows to what has wrapped', async () => {
  const labels = ['Brightness', 'Difficulty', 'Resolution', 'Bots']
  const { hud, text } = await onPhone(() => (
    <Modal id="modal" open title="Options">
      <Slider label={labels[0]} />
      <Stepper label={labels[1]} options={['Low']} />
      <Select label={labels[2]} options={['1080p']} />
      <NumberInput label={labels[3]} />
      <Button id="last">Put every one of these options back to what it was at first</Button>
    </Modal>
  ))
  expect(labels.filter((label) => text(label).bounds.height > 25)).toEqual([])
  expect(text('Low').bounds.y).toBeGreaterThanOrEqual(bottomOf(text('Difficulty')))
  expect(bottomOf(hud.find('last'))).toBeLessThan(bottomOf(hud.find('modal')) - 12)
  const words = nodesIn(hud.find('last')).find(({ kind }) => kind === 'text')
  expect(words.bounds.y - hud.find('last').bounds.y).toBeGreaterThanOrEqual(4)
})

test('tabs that do not fit have arrows that scroll to the rest', async () => {
  const { hud, text } = await onPhone(() => (
    <Tabs options={range(5).map((tab) => `Chapter ${tab}`)} parts={{ arrow: { zIndex: 7 } }} />
  ))
  const arrows = () => nodesIn(hud.root).filter((node) => node.computedStyle.zIndex === 7)
  for (let tap = 0; tap < 4; tap++) hud.finger().press(arrows()[1])
  expect(rightOf(text('Chapter 4'))).toBeLessThan(360)
  hud.resize(1200, 640)
  expect(arrows()).toEqual([])
})

test('a grid wraps, a table scrolls in place of crushing its columns, and a bubble stays on the screen', async () => {
  const columns = range(7).map((key) => ({ key: String(key), label: 'Column' }))
  const { hud, withRole } = await onPhone(() => [
    <Inventory defaultValue={{ bag: range(10).map(() => null) }}>
      <InventoryGrid group="bag" columns={10} />
    </Inventory>,
    <Table rows={people(2)} rowKey={byId} columns={columns} />,
    <SpeechBubble id="bubble" target={{ x: 350, y: 20 }} text="Stand and deliver, traveller!" />,
  ])
  expect(Math.max(...withRole('option').map(rightOf), rightOf(hud.find('bubble')))).toBeLessThanOrEqual(360)
  expect(hud.find('bubble').bounds.y).toBeGreaterThanOrEqual(0)
  expect(withRole('columnheader')[0].bounds.width).toBe(96)
})

test.each([
  ['a scoreboard on a phone', 360, ['Name', 'K', 'D', 'A', 'Pts']],
  ['a narrow table on a desktop', 1280, ['Name', 'Kills', 'Deaths', 'Assists', 'Points']],
])('%s fits without scrolling', async (_, width, labels) => {
  const columns = labels.map((label, index) => ({
    key: label,
    label,
    value: index ? byId : (row) => row.name,
  }))
  let handle
  await play(
    () => (
      <Table
        rows={people(2)}
        rowKey={byId}
        columns={columns}
        handle={(given) => {
          handle = given
        }}
        style={{ width: 340 }}
      />
    ),
    { width },
  )
  expect(handle.scroll.x.max).toBe(0)
})

test("a banner's long word stays whole on a phone", async () => {
  const { text } = await play(() => <Banner title="Congratulations" />, { width: 360 })
  expect(textGeometry(text('Congratulations')).lineOf(14)).toBe(0)
})

test('an attached window goes beneath its leader where neither side has room', async () => {
  const manager = createWindowManager()
  const place = { x: 10, y: 10, width: 300, height: 200 }
  const { hud } = await play(
    () => [
      <Window id="bag" manager={manager} defaultPlace={place} />,
      <Window id="gear" manager={manager} defaultPlace={place} attachTo="bag" />,
    ],
    { width: 360, height: 640 },
  )
  expect(hud.find('gear').bounds).toMatchObject({ x: 10, y: 214 })
})
