// Nests widgets at random over data that a test can change. Each control that stands for a thing shows its name.
import { Container, Text } from '@solid-hud/core'
import {
  Button,
  ContextMenu,
  DropZone,
  Inventory,
  InventoryGrid,
  List,
  Modal,
  RadioGroup,
  ScrollView,
  Select,
  Slider,
  Table,
  Tabs,
  TextInput,
  Window,
} from '@solid-hud/widgets'
import { createSignal, createUniqueId } from 'solid-js'
import { byId, range } from './screens'

const BAG_SLOTS = 12
/** Taller than a panel of the smallest screen, so that views have something to scroll. */
const VIEW_HEIGHT = 150

/** One player's data, and a record of what their widgets did. `next(n)` gives a whole number below `n`. */
export function createModel(next) {
  let made = 0
  const thing = () => ({ id: `T${made++}`, version: 0 })
  const stack = (index) => ({ id: `I${index % 4}`, name: `I${index % 4}`, count: index + 1, maxStack: 9 })
  const [things, setThings] = createSignal(range(4 + next(10)).map(thing))
  const [contents, setContents] = createSignal({
    bag: range(BAG_SLOTS).map((index) => (index < 7 ? stack(index) : null)),
  })
  const shuffled = (list) =>
    list
      .map((item) => [next(1000), item])
      .sort((a, b) => a[0] - b[0])
      .map(([, item]) => item)
  const changes = {
    shuffle: () => setThings(shuffled(things())),
    insert: () => setThings(things().toSpliced(next(things().length), 0, thing())),
    remove: () => things().length > 2 && setThings(things().toSpliced(next(things().length), 1)),
    rename: () => setThings(things().map((each) => ({ ...each, version: each.version + next(2) }))),
    sortBag: () => setContents({ bag: shuffled(contents().bag) }),
  }
  return { things, contents, setContents, changes, acts: [], faults: [] }
}

/** Gives a component for one player's panel. Its shape is settled here, so that making a part again makes the same. */
export function randomScreen(next, model, player) {
  const pick = (choices) => Object.values(choices)[next(Object.keys(choices).length)]
  const labelOf = ({ id, version }) => `${id} v${version}`
  const options = () => model.things().map((each) => ({ value: each.id, label: labelOf(each) }))
  const act = (id) => model.acts.push(id)
  const windowId = () => `window${player}-${createUniqueId()}`

  const controls = {
    dropdown: () => () => (
      <Select options={options()} onChange={act} placeholder="Choose" accessible={{ label: 'Choice' }} />
    ),
    field: () => () => <TextInput onChange={() => act()} />,
    slider: () => () => <Slider onChange={() => act()} />,
    menu: () => () => (
      <ContextMenu
        items={model
          .things()
          .map((each) => ({ id: each.id, label: labelOf(each), onSelect: () => act(each.id) }))}
      >
        <Button size="small">More</Button>
      </ContextMenu>
    ),
  }
  function bin({ from, item }) {
    act()
    if (model.contents().bag[from.index] !== item)
      model.faults.push('The bin was given a stack that is not in that slot.')
  }
  const leaves = {
    ...controls,
    radios: () => () => <RadioGroup options={options()} onChange={act} />,
    inventory: () => () => (
      <Inventory value={model.contents()} onChange={model.setContents} onMove={() => act()}>
        <InventoryGrid group="bag" columns={4} size={36} />
        <DropZone onDrop={bin}>Bin</DropZone>
      </Inventory>
    ),
    list() {
      const Control = pick(controls)()
      return () => (
        <List
          rows={model.things()}
          rowKey={byId}
          rowHeight={88}
          style={{ height: VIEW_HEIGHT, flexShrink: 0 }}
        >
          {(row) => [<Button onPress={() => act(row().id)}>{labelOf(row())}</Button>, <Control />]}
        </List>
      )
    },
    table() {
      const Control = pick(controls)()
      const columns = () => [
        { key: 'id', label: `Things (${model.things().length})`, value: labelOf },
        { key: 'control', label: 'Control', width: 160, sortable: false, render: () => <Control /> },
      ]
      return () => (
        <Table
          rows={model.things()}
          rowKey={byId}
          columns={columns()}
          rowHeight={44}
          onRowPress={({ id }) => act(id)}
          style={{ height: VIEW_HEIGHT, flexShrink: 0 }}
        />
      )
    },
  }
  const nests = {
    view: (Content) => () => (
      <ScrollView style={{ maxHeight: VIEW_HEIGHT * 1.5, flexShrink: 0 }}>
        <Content />
      </ScrollView>
    ),
    tabs: (Content) => () => (
      <Tabs options={options()} style={{ flexShrink: 0 }}>
        <Content />
      </Tabs>
    ),
    window: (Content) => () => (
      <Window id={windowId()} title="Window" closable={false} defaultPlace={{ width: 240, height: 220 }}>
        <Content />
      </Window>
    ),
    modal: (Content) => () => {
      const [open, setOpen] = createSignal(false)
      return [
        <Button onPress={() => setOpen(true)}>Open</Button>,
        <Modal open={open()} onClose={() => setOpen(false)} style={{ width: 360 }}>
          <Content />
        </Modal>,
      ]
    },
  }

  function branch(depth, canFloat) {
    const parts = range(2).map(() => {
      if (!depth || !next(3)) return pick(leaves)()
      // A window lies beneath modals, so one that is written inside a modal could not be seen.
      const { window, ...others } = nests
      const nest = pick(canFloat ? nests : others)
      return nest(branch(depth - 1, canFloat && nest !== nests.modal && nest !== window))
    })
    return () => (
      <Container style={{ gap: 4 }}>
        {parts.map((Part) => (
          <Part />
        ))}
      </Container>
    )
  }
  const Content = branch(2, true)
  return () => (
    <ScrollView>
      <Text>Player {player}</Text>
      <Button autoFocus={player}>Start</Button>
      <Content />
    </ScrollView>
  )
}
