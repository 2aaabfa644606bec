import { Container } from '@solid-hud/core'
import { assignDevice } from '@solid-hud/nav'
import {
  DropZone,
  Hotbar,
  Inventory,
  InventoryGrid,
  ItemSlot,
  Loadout,
  Modal,
  compareLoadout,
} from '@solid-hud/widgets'
import fc from 'fast-check'
import { createSignal } from 'solid-js'
import { expect, test } from 'vitest'
import { mount } from '../../../core/test/mount'

const arrows = (count) => ({ id: 'arrow', name: 'Arrow', count, maxStack: 10 })
const helm = { id: 'helm', name: 'Helm', type: 'head', description: 'Dented.' }
const START = {
  bag: [arrows(7), arrows(6), helm, null, { id: 'gem', name: 'Gem', count: 3, maxStack: 3 }, null],
  worn: [null],
  belt: [arrows(1), null],
}
const SLOTS = ['bag-0', 'bag-1', 'bag-2', 'bag-3', 'bag-4', 'bag-5', 'head', 'belt-0', 'belt-1']

async function open(props = {}, hotbar = { arranging: true }) {
  const [contents, setContents] = createSignal(START)
  const hud = await mount(() => (
    <Inventory value={contents()} onChange={setContents} {...props}>
      <Container style={{ padding: 60, gap: 20, alignItems: 'flex-start' }}>
        <InventoryGrid id="bag" group="bag" columns={3} filters={props.filters} />
        <ItemSlot id="head" group="worn" accepts="head" />
        <Hotbar id="belt" group="belt" {...hotbar} />
        {props.onSell && <DropZone id="shop" onDrop={props.onSell} />}
      </Container>
    </Inventory>
  ))
  const show = (group) =>
    contents()
      [group].map((item) => (item ? item.id + (item.count ?? '') : '-'))
      .join(' ')
  return { hud, contents, setContents, show }
}

test('stacks move, merge up to their limit, and swap', async () => {
  const { hud, show } = await open()
  hud.mouse.drag('bag-0', 'bag-1')
  expect(show('bag')).toBe('arrow3 arrow10 helm - gem3 -')
  hud.finger().drag('bag-2', 'bag-4')
  hud.mouse.drag('bag-0', 'belt-1')
  expect([show('bag'), show('belt')]).toEqual(['- arrow10 gem3 - helm -', 'arrow1 arrow3'])
})

test.each([
  [
    'the right button',
    (hud) => {
      hud.mouse.press('bag-0', { button: 2 })
      hud.mouse.press('bag-3')
    },
  ],
  [
    'Shift',
    (hud) => {
      hud.mouse.press('bag-0', { shiftKey: true })
      hud.mouse.press('bag-3')
    },
  ],
  ['a double tap', (hud) => ['bag-0', 'bag-0', 'bag-3'].forEach((id) => hud.finger().press(id))],
  ['keys', (hud) => hud.keyboard.press('ArrowDown', 'ContextMenu', 'ArrowDown', 'Enter')],
  ['a pad', (hud) => hud.connectPad().press('dpadDown', 'select', 'dpadDown', 'south')],
])('a stack splits by %s', async (_, play) => {
  const { hud, show } = await open()
  play(hud)
  expect(show('bag')).toBe('arrow3 arrow6 helm arrow4 gem3 -')
})

test('an equipment slot refuses the wrong type, by a swap too, and the game can refuse any move', async () => {
  const { hud, show } = await open({ canMove: ({ item }) => item.id !== 'gem' })
  for (const [from, to] of [
    ['bag-0', 'head'],
    ['bag-2', 'head'],
    ['head', 'bag-0'],
    ['bag-4', 'bag-5'],
  ])
    hud.mouse.drag(from, to)
  expect([show('bag'), show('worn')]).toEqual(['arrow7 arrow6 - - gem3 -', 'helm'])
})

test('cancelling, unplugging or using up what is carried moves nothing', async () => {
  const { hud, show, setContents } = await open()
  const pad = hud.connectPad()
  pad.press('dpadDown', 'south', 'east', 'dpadDown', 'south', 'dpadUp', 'south')
  expect(hud.find('bag-0').accessible.selected).toBe(true)
  pad.disconnect()
  hud.mouse.press('bag-3')
  expect(show('bag')).toBe('arrow7 arrow6 helm - gem3 -')
  hud.mouse.press('bag-0')
  setContents({ ...START, bag: START.bag.with(0, arrows(2)) })
  hud.mouse.press('bag-3')
  expect(show('bag')).toBe('- arrow6 helm arrow2 gem3 -')
})

test('inside a modal, cancel puts the item back before it closes anything, and a new dialog ends the carry', async () => {
  const [asking, setAsking] = createSignal(false)
  let closes = 0
  const hud = await mount(() => (
    <Inventory defaultValue={START}>
      <Modal open onClose={() => closes++}>
        <InventoryGrid id="bag" group="bag" />
      </Modal>
      <Modal open={asking()} />
    </Inventory>
  ))
  const pad = hud.connectPad()
  const isCarried = () => hud.find('bag-0').accessible.selected
  hud.advance(300)
  hud.find('bag-0').focus()
  pad.press('south', 'east')
  expect([isCarried(), closes]).toEqual([false, 0])
  pad.press('south')
  expect(isCarried()).toBe(true)
  setAsking(true)
  hud.advance()
  expect(isCarried()).toBe(false)
})

test('the game hears of drops on its own zones and on the world, and decides', async () => {
  const heard = []
  const hear = ({ item, count }) => heard.push(item.id + count)
  const { hud, contents } = await open({ onSell: hear, onDropOutside: hear })
  hud.mouse.drag('bag-4', 'shop')
  hud.mouse.drag('bag-1', { x: 700, y: 500 })
  expect([heard, contents()]).toEqual([['gem3', 'arrow6'], START])
})

test('filters dim items, and a tooltip describes one', async () => {
  const { hud } = await open({ filters: [{ key: 'name', pattern: 'h*' }] })
  expect(['bag-0', 'bag-2'].map((id) => hud.find(id).computedStyle.opacity)).toEqual([0.25, undefined])
  hud.mouse.move('bag-2')
  hud.advance(600)
  expect(hud.snapshot()).toContain('Dented.')
})

test('a hotbar follows hotkeys, cycling and presses', async () => {
  const heard = []
  const { hud } = await open(
    {},
    { onChange: (index) => heard.push(index), onUse: ({ id }) => heard.push(id) },
  )
  hud.input.switchSet('basic')
  hud.keyboard.press('Digit2', 'Digit4')
  hud.connectPad().press('rightShoulder')
  hud.finger().press('belt-0')
  expect(heard).toEqual([1, 0, 'arrow'])
})

test('a loadout shows what is missing and what is extra', async () => {
  const wanted = [
    { ...arrows(), amount: { min: 20 } },
    { ...helm, amount: 1 },
  ]
  const hud = await mount(() => <Loadout id="it" items={START.bag} wanted={wanted} />)
  expect(hud.find('it').textContent).toMatch(/13 \/ 20\+ 7 missing.*1 \/ 1 Ready.*3 \/ 0 3 extra/)
  expect(() => compareLoadout([], [{ ...helm, amount: { min: 3, max: 1 } }])).toThrow(
    '"helm" runs from 3 to 1',
  )
})

test('no sequence of drags, splits, cancels and pad disconnections creates or loses an item', async () => {
  const kinds = new Set()
  const { hud, contents, setContents } = await open({
    onMove: ({ kind, item, count }) => kinds.add(kind === 'move' && count < item.count ? 'split' : kind),
  })
  assignDevice(hud.input, 'pad1', 1)
  const pads = [hud.connectPad(), hud.connectPad()]
  const pointers = [hud.mouse, hud.finger(0), hud.finger(1)]
  const steps = [
    (from, to, who) => pointers[who % 3].drag(from, to),
    (from, to, who) => {
      pointers[who % 3].down(from)
      pointers[who % 3].move(to)
    },
    (_, to, who) => pointers[who % 3].up(to),
    (_, __, who) => pointers[who % 3].cancel(),
    (from, _, who) => pointers[who % 3].press(from),
    (from) => hud.mouse.press(from, { button: 2 }),
    (from, _, who) => pointers[who % 3].drag(from, { x: 700, y: 500 }),
    (from, _, who) => {
      hud.find(from).focus(who % 2)
      pads[who % 2].press('south')
    },
    (from, _, who) => {
      hud.find(from).focus(who % 2)
      pads[who % 2].press('select')
    },
    (_, __, who) => pads[who % 2].press('east'),
    (_, __, who) => {
      pads[who % 2].disconnect()
      pads[who % 2] = hud.connectPad()
    },
  ]
  function totals() {
    const sums = {}
    for (const { id, count = 1, maxStack = 1 } of Object.values(contents()).flat().filter(Boolean)) {
      expect(count >= 1 && count <= maxStack).toBe(true)
      sums[id] = (sums[id] ?? 0) + count
    }
    return sums
  }
  const slot = fc.constantFrom(...SLOTS)
  const step = fc.tuple(fc.nat(steps.length - 1), slot, slot, fc.nat(5))
  fc.assert(
    fc.property(fc.array(step, { minLength: 10, maxLength: 30 }), (sequence) => {
      pointers.forEach((pointer) => pointer.cancel())
      pads.forEach((pad) => pad.press('east'))
      setContents(START)
      for (const [kind, ...rest] of sequence) {
        steps[kind](...rest)
        expect(totals()).toEqual({ arrow: 14, helm: 1, gem: 3 })
        expect(contents().worn[0]?.id ?? 'helm').toBe('helm')
      }
    }),
    { seed: 6, numRuns: 80 },
  )
  expect([...kinds].sort()).toEqual(['merge', 'move', 'split', 'swap'])
}, 60_000)
