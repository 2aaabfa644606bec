import { Text } from '@solid-hud/core'
import {
  Button,
  ContextMenu,
  DragDropProvider,
  Draggable,
  DropZone,
  Form,
  Hotbar,
  Inventory,
  InventoryGrid,
  RadialMenu,
  RadioGroup,
  Select,
  Stepper,
  Table,
  Tabs,
  TextInput,
} from '@solid-hud/widgets'
import { createSignal } from 'solid-js'
import { expect, test, vi } from 'vitest'
import { Index } from '../../../core/test/solid'
import { byId, nodesIn, people, play } from '../../test/screens'

const commands = (labels, chosen) => labels.map((label) => ({ label, onSelect: () => chosen(label) }))

test.each([
  [
    'RadioGroup',
    (names, chosen) => <RadioGroup options={names()} onChange={chosen} autoFocus />,
    ['dpadDown'],
  ],
  [
    'Tabs',
    (names, chosen) => <Tabs options={names()} value="Kick" onChange={chosen} autoFocus />,
    ['dpadRight'],
  ],
  [
    'Select',
    (names, chosen) => <Select options={names()} onChange={chosen} autoFocus />,
    ['south', 'dpadDown'],
  ],
  [
    'ContextMenu',
    (names, chosen) => (
      <ContextMenu items={commands(names(), chosen)}>
        <Button autoFocus>Bob</Button>
      </ContextMenu>
    ),
    ['select', 'dpadDown'],
  ],
  [
    'RadialMenu',
    (names, chosen) => (
      <RadialMenu open items={commands(names(), chosen)} onSelect={(item) => item.onSelect()} />
    ),
    ['dpadRight'],
  ],
])('in a %s, focus stays on its choice when one before it goes', async (_, widget, buttons) => {
  const [names, setNames] = createSignal(['Invite', 'Whisper', 'Kick'])
  const chosen = vi.fn()
  const { pad, change } = await play(() => widget(names, chosen))
  pad.press(...buttons)
  change(() => setNames(['Whisper', 'Kick']))
  pad.press('south')
  expect(chosen.mock.calls).toEqual([['Whisper']])
})

test('a command keeps its node through a new label, and a click does not run what took its place', async () => {
  const [label, setLabel] = createSignal('Trade (1)')
  const chosen = vi.fn()
  const { hud, withRole, change } = await play(() => (
    <ContextMenu open items={commands([label(), 'Block'], chosen)} />
  ))
  const [first] = withRole('menuitem')
  hud.mouse.down(first)
  change(() => setLabel('Kick'))
  hud.mouse.up()
  expect([withRole('menuitem')[0] === first, chosen.mock.calls]).toEqual([true, []])
  change(() => setLabel('Trade (2)'))
  hud.mouse.down(first)
  change(() => setLabel('Trade (3)'))
  hud.mouse.up()
  expect(chosen.mock.calls).toEqual([['Trade (3)']])
})

test("a table's cells outlive new labels and new columns", async () => {
  const [labels, setLabels] = createSignal({ note: 'Note' })
  const render = () => <TextInput id="note" />
  const columns = () =>
    Object.entries(labels()).map(([key, label]) => ({
      key,
      label,
      render: key === 'note' ? render : undefined,
    }))
  const { hud, change } = await play(() => <Table rows={people(1)} rowKey={byId} columns={columns()} />)
  const field = hud.find('note')
  change(() => setLabels({ note: 'Notiz' }))
  change(() => setLabels({ name: 'Spieler', note: 'Notiz' }))
  expect(hud.find('note')).toBe(field)
})

/** A table whose `render` is the same code for every currency, and differs only in what it has captured. */
async function shop() {
  const [currency, setCurrency] = createSignal('gold')
  const bought = []
  const columnsFor = (unit) => [
    {
      key: 'buy',
      label: unit,
      render: (row) => [
        <TextInput id={`note${row().id}`} placeholder={unit} style={{ width: 100 }} />,
        <Button id={`buy${row().id}`} onPress={() => bought.push(`${row().id} ${unit}`)} />,
      ],
    },
  ]
  const rows = () => (currency() === 'gems' ? people(40).toReversed() : people(40))
  const game = await play(() => <Table rows={rows()} rowKey={byId} columns={columnsFor(currency())} />)
  return { ...game, bought, payIn: (unit) => game.change(() => setCurrency(unit)) }
}

test('a new `render` shows what it captured, and focus stays on its control as the row moves', async () => {
  const { hud, pad, bought, payIn } = await shop()
  hud.find('buy0').focus()
  pad.press('dpadDown')
  payIn('gems')
  pad.press('south')
  expect(bought).toEqual(['1 gems'])
})

test('a new `render` waits for a press or an edit, in that cell alone', async () => {
  const { hud, bought, payIn } = await shop()
  const units = () => ['note0', 'note1'].map((id) => hud.find(id).accessible.label)
  hud.mouse.down('buy0')
  payIn('silver')
  hud.mouse.up()
  hud.advance(48)
  expect([bought, units()]).toEqual([['0 gold'], ['silver', 'silver']])
  hud.mouse.press('note0')
  payIn('copper')
  expect(units()).toEqual(['silver', 'copper'])
  hud.keyboard.press('Enter')
  hud.advance(48)
  expect(units()).toEqual(['copper', 'copper'])
})

test.each([
  ['tabs', Tabs, (hud) => nodesIn(hud.root).find((node) => node.accessible?.selected).textContent],
  ['a stepper', Stepper, (hud) => hud.find('it').accessible.value],
])('%s with no value chosen stay on their option when another comes before it', async (_, Widget, shown) => {
  const [options, setOptions] = createSignal(['Bag', 'Map'])
  const { hud, change } = await play(() => <Widget id="it" options={options()} />)
  change(() => setOptions(['Quests', 'Bag', 'Map']))
  expect(shown(hud)).toBe('Bag')
  change(() => setOptions(['Quests', 'Map']))
  expect(shown(hud)).toBe('Quests')
})

test('a drop receives the data as it is at that moment', async () => {
  const [card, setCard] = createSignal({ id: 'ace', power: 1 })
  const onDrop = vi.fn()
  const { hud, change } = await play(() => (
    <DragDropProvider>
      <Draggable id="card" data={card()}>
        Ace
      </Draggable>
      <DropZone id="pile" accepts={({ power }) => power > 1} onDrop={onDrop} />
    </DragDropProvider>
  ))
  hud.mouse.press('card')
  change(() => setCard({ id: 'ace', power: 2 }))
  hud.mouse.press('pile')
  expect(onDrop.mock.calls).toEqual([[{ id: 'ace', power: 2 }, 0]])
})

test('of two players who carry one stack, the first to put it down keeps it', async () => {
  const gem = { id: 'gem', name: 'Gem' }
  const [contents, setContents] = createSignal({ chest: [gem, null, null] })
  const { hud, pads } = await play(
    () => (
      <Inventory value={contents()} onChange={setContents}>
        <InventoryGrid id="slot" group="chest" />
      </Inventory>
    ),
    { players: 2 },
  )
  for (const player of [0, 1]) {
    hud.find('slot-0').focus(player)
    pads[player].press('south')
  }
  pads[0].press('dpadRight', 'south')
  pads[1].press('dpadRight', 'dpadRight', 'south')
  expect(contents().chest).toEqual([null, gem, null])
})

test('an entry of a list field, and a button with no id, keep focus when one before them goes', async () => {
  const [value, setValue] = createSignal({ tags: ['a', 'b', 'c'] })
  const [labels, setLabels] = createSignal(['Save', 'Load', 'Wipe'])
  const layout = () => [{ type: 'list', id: 'tags' }, ...labels().map((label) => ({ type: 'button', label }))]
  const { hud, withRole, text, on, change } = await play(() => (
    <Form schema={{ version: 1, layout: layout() }} value={value()} />
  ))
  withRole('textbox')[1].focus()
  change(() => setValue({ tags: ['b', 'c'] }))
  expect(hud.focus.current().accessible.value).toBe('b')
  hud.mouse.press(text('Load'))
  change(() => setLabels(['Load', 'Wipe']))
  expect(on()).toBe('Load')
})

const [rag, epic, gem] = ['rag', 'epic', 'gem'].map((id) => ({ id, name: id }))
const potions = (count) => ({ id: 'potion', name: 'Potion', count, maxStack: 9 })

test.each([
  ['has gone', [rag, gem, null], [epic, gem, null], []],
  ['has moved', [rag, gem, null], [gem, null, rag], [[2, 'rag', 1]]],
  ['has moved, in fresh copies', [rag, gem, null], [{ ...gem }, { ...rag }, null], [[1, 'rag', 1]]],
  ['has shrunk', [potions(5), potions(5), null], [potions(4), potions(5), null], [[0, 'potion', 4]]],
  ['has gone, and its like has moved up', [potions(3), potions(5), null], [potions(5), null, null], []],
])('a drop is of the stack as it is now, when it %s', async (_, before, after, wanted) => {
  const [bag, setBag] = createSignal(before)
  const dropped = []
  const { hud, pad, change } = await play(() => (
    <Inventory value={{ bag: bag() }}>
      <InventoryGrid group="bag" autoFocus />
      <DropZone id="bin" onDrop={({ from, item, count }) => dropped.push([from.index, item.id, count])} />
    </Inventory>
  ))
  pad.press('south', 'dpadDown')
  change(() => setBag(after))
  expect(hud.focusedId()).toBe('bin')
  pad.press('south')
  expect(dropped).toEqual(wanted)
})

test("focus follows a stack that the game sorts, but stays where the player's own swap left it", async () => {
  const [contents, setContents] = createSignal({ bag: [rag, epic, gem] })
  const { pad, on, change } = await play(() => (
    <Inventory value={contents()} onChange={setContents}>
      <InventoryGrid id="bag" group="bag" autoFocus />
    </Inventory>
  ))
  pad.press('south', 'dpadRight', 'south')
  expect(on()).toBe('bag-1')
  change(() => setContents({ bag: [epic, gem, rag] }))
  expect(on()).toBe('bag-2')
})

test('a click does not use an item that arrived in the slot after the button went down', async () => {
  const [belt, setBelt] = createSignal([rag])
  const onUse = vi.fn()
  const { hud, change } = await play(() => (
    <Inventory value={{ belt: belt() }}>
      <Hotbar id="belt" group="belt" onUse={onUse} />
    </Inventory>
  ))
  hud.mouse.down('belt-0')
  change(() => setBelt([epic]))
  hud.mouse.up()
  expect(onUse).not.toHaveBeenCalled()
})

test("a draggable's carry follows its data to another node, and ends when no node has it", async () => {
  const [cards, setCards] = createSignal(['ace', 'two'])
  const onDrop = vi.fn()
  const { hud, change } = await play(() => (
    <DragDropProvider>
      <Index each={cards()}>
        {(card) => (
          <Draggable id={card()} data={card()}>
            <Text>{card()}</Text>
          </Draggable>
        )}
      </Index>
      <DropZone id="pile" onDrop={onDrop} />
    </DragDropProvider>
  ))
  for (const next of [
    ['two', 'ace'],
    ['two', 'ten'],
  ]) {
    hud.mouse.press('ace')
    change(() => setCards(next))
    hud.mouse.press('pile')
  }
  expect(onDrop.mock.calls).toEqual([['ace', 0]])
})
