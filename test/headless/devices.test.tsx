import {
  Button,
  Chat,
  Checkbox,
  ColorPicker,
  Container,
  ContextMenu,
  ControlsEditor,
  DragDropProvider,
  Draggable,
  DropZone,
  Form,
  Hotbar,
  Inventory,
  InventoryGrid,
  KeybindInput,
  Minimap,
  Modal,
  MultiSelect,
  NumberInput,
  Popover,
  RadialMenu,
  RadioGroup,
  ScreenStack,
  ScrollView,
  Section,
  Select,
  Slider,
  Stepper,
  Switch,
  Tabs,
  Text,
  Toast,
  Tooltip,
  Window,
  createChat,
  createWindowManager,
  useConfirm,
  useHud,
} from 'solid-hud'
import { createSignal } from 'solid-js'
import { describe, expect, test } from 'vitest'
import { mount } from '../../packages/core/test/mount'
import { createEffect } from '../../packages/core/test/solid'

const KEYS = {
  up: 'ArrowUp',
  down: 'ArrowDown',
  left: 'ArrowLeft',
  right: 'ArrowRight',
  affirm: 'Enter',
  cancel: 'Escape',
  nextTab: 'KeyE',
  menu: 'ContextMenu',
  clear: 'Digit1',
}
const BUTTONS = {
  up: 'dpadUp',
  down: 'dpadDown',
  left: 'dpadLeft',
  right: 'dpadRight',
  affirm: 'south',
  cancel: 'east',
  nextTab: 'rightShoulder',
  menu: 'select',
  clear: 'west',
}
const ABC = ['Ant', 'Bee', 'Cat']

const all = (node) => [node, ...node.children.flatMap(all)]

/** What a row's `pointer` is given. A target is an id, the text of a node, or a point. */
function pointerTools(hud, device) {
  const pointer = device === 'mouse' ? hud.mouse : hud.finger()
  const find = (target) =>
    hud.find(target) ??
    all(hud.root).findLast((node) => node.kind === 'text' && node.visible && node.textContent === target) ??
    target
  /** A point within a target; negative numbers count from the far edge. */
  function at(target, dx, dy) {
    const { x, y, width, height } = find(target).bounds
    return { x: x + (dx < 0 ? width + dx : dx), y: y + (dy ?? height / 2) }
  }
  return {
    hud,
    device,
    pointer,
    at,
    tap: (...targets) =>
      targets.forEach((target) => {
        pointer.press(find(target))
        hud.advance(200)
      }),
    hold: (target, ms) => {
      pointer.down(find(target))
      hud.advance(ms)
      pointer.up()
    },
  }
}

/**
 * To cover a widget, add a row. `view(report)` renders it, and `report` must last be called with `expected`.
 * `pointer` plays it by mouse and by touch. `buttons` plays it by keyboard and by pad, starting with nothing
 * focused: each word is an action, `+action` holds one down, and a number waits that many milliseconds.
 */
const WIDGETS = {
  Button: {
    view: (report) => <Button onPress={() => report('pressed')}>Go</Button>,
    pointer: ({ tap }) => tap('Go'),
    buttons: 'down affirm',
    expected: 'pressed',
  },
  'Button, held': {
    view: (report) => (
      <Button hold={600} onPress={() => report('held')}>
        Go
      </Button>
    ),
    pointer: ({ hold }) => hold('Go', 700),
    buttons: 'down +affirm 700',
    expected: 'held',
  },
  Checkbox: {
    view: (report) => <Checkbox label="On" onChange={report} />,
    pointer: ({ tap }) => tap('On'),
    buttons: 'down affirm',
    expected: true,
  },
  Switch: {
    view: (report) => <Switch label="On" defaultValue onChange={report} />,
    pointer: ({ tap }) => tap('On'),
    buttons: 'down affirm',
    expected: false,
  },
  RadioGroup: {
    view: (report) => <RadioGroup options={ABC} onChange={report} />,
    pointer: ({ tap }) => tap('Bee'),
    buttons: 'down down affirm',
    expected: 'Bee',
  },
  Slider: {
    view: (report) => <Slider id="it" max={0.3} step={0.1} format={false} onChange={report} />,
    pointer: ({ pointer, at }) => pointer.drag(at('it', 20), at('it', -5)),
    buttons: 'down right right right',
    expected: 0.3,
  },
  NumberInput: {
    view: (report) => <NumberInput id="it" defaultValue={1} step={0.5} onChange={report} />,
    pointer: ({ tap, at }) => tap(at('it', -25)),
    buttons: 'down right',
    expected: 1.5,
  },
  Stepper: {
    view: (report) => <Stepper id="it" options={ABC} wrap onChange={report} />,
    pointer: ({ tap, at }) => tap(at('it', 25)),
    buttons: 'down left',
    expected: 'Cat',
  },
  Select: {
    view: (report) => <Select id="it" options={ABC} defaultValue="Bee" onChange={report} />,
    pointer: ({ tap }) => tap('it', 'Cat'),
    buttons: 'down affirm down affirm',
    expected: 'Cat',
  },
  MultiSelect: {
    view: (report) => <MultiSelect id="it" options={ABC} onChange={report} />,
    pointer: ({ tap }) => tap('it', 'Ant', 'Cat'),
    buttons: 'down affirm affirm down down affirm cancel',
    expected: ['Ant', 'Cat'],
  },
  ColorPicker: {
    view: (report) => <ColorPicker id="it" defaultValue="#fc0000" onChange={report} />,
    pointer: ({ pointer, at }) => pointer.drag(at('it', 100, 90), at('it', -1, 10)),
    buttons: 'down down down down right',
    expected: '#ff0000',
  },
  Tabs: {
    view: (report) => (
      <Tabs options={ABC}>
        {(tab) => {
          report(tab)
          return <Button>In {tab}</Button>
        }}
      </Tabs>
    ),
    pointer: ({ tap }) => tap('Cat'),
    buttons: 'nextTab down right right affirm',
    expected: 'Cat',
  },
  Section: {
    view: (report) => (
      <Section title="More" collapsible onChange={report}>
        Text
      </Section>
    ),
    pointer: ({ tap }) => tap('More'),
    buttons: 'down affirm',
    expected: false,
  },
  ScrollView: {
    view: (report) => (
      <ScrollView id="it" style={{ height: 100 }} onScroll={({ y }) => report(y)}>
        <Container style={{ height: 160 }} />
      </ScrollView>
    ),
    pointer: ({ pointer, at }) => pointer.drag(at('it', 50, 90), at('it', 50, 10)),
    buttons: 'down down',
    expected: 60,
  },
  Modal: {
    view: (report) => (
      <Modal open closeOnBackdrop onClose={() => report('closed')}>
        Hello
      </Modal>
    ),
    pointer: ({ tap }) => tap({ x: 5, y: 5 }),
    buttons: 'cancel',
    expected: 'closed',
  },
  Popover: {
    view(report) {
      const [anchor, setAnchor] = createSignal()
      return (
        <Button onPress={({ target }) => setAnchor(target)}>
          Open
          <Popover open={!!anchor()} anchor={anchor()}>
            <Button onPress={() => report('inner')}>Inner</Button>
          </Popover>
        </Button>
      )
    },
    pointer: ({ tap }) => tap('Open', 'Inner'),
    buttons: 'down affirm affirm',
    expected: 'inner',
  },
  Tooltip: {
    view(report) {
      const Tip = () => {
        report('shown')
        return <Text>Tip</Text>
      }
      return (
        <Tooltip content={<Tip />}>
          <Button onPress={() => report('pressed')}>Go</Button>
        </Tooltip>
      )
    },
    pointer: ({ device, hud, hold, at }) => {
      if (device !== 'mouse') return hold('Go', 600)
      hud.mouse.move(at('Go', 1))
      hud.advance(400)
    },
    buttons: 'down 400',
    expected: 'shown',
  },
  ContextMenu: {
    view: (report) => (
      <ContextMenu items={ABC.map((label) => ({ label, onSelect: () => report(label) }))}>Item</ContextMenu>
    ),
    pointer({ device, pointer, hold, tap, at }) {
      if (device === 'mouse') pointer.press(at('Item', 5), { button: 2 })
      else hold('Item', 600)
      tap('Bee')
    },
    buttons: 'down menu down affirm',
    expected: 'Bee',
  },
  useConfirm: {
    view(report) {
      const confirm = useConfirm()
      return <Button onPress={() => confirm({ message: 'Sure?', danger: true }).then(report)}>Quit</Button>
    },
    pointer: ({ tap }) => tap('Quit', 'Confirm'),
    buttons: 'down affirm right affirm',
    expected: true,
  },
  Toast: {
    view: (report) => (
      <Toast open onClose={() => report('closed')}>
        Saved
      </Toast>
    ),
    pointer: ({ tap }) => tap('Saved'),
    buttons: 'down 4000',
    expected: 'closed',
  },
  ScreenStack: {
    view: (report) => (
      <ScreenStack
        onChange={report}
        screens={{
          main: ({ push }) => <Button onPress={() => push('options')}>Options</Button>,
          options: ({ push }) => <Button onPress={() => push('audio')}>Audio</Button>,
          audio: ({ pop }) => <Button onPress={pop}>Back</Button>,
        }}
      />
    ),
    pointer: ({ tap }) => tap('Options', 'Audio', 'Back'),
    buttons: 'down affirm affirm cancel',
    expected: ['main', 'options'],
  },
  Window: {
    view(report) {
      const windows = createWindowManager()
      createEffect(() => windows.layout().Map, report)
      return (
        <Window
          id="it"
          name="Map"
          title="Map"
          manager={windows}
          defaultPlace={{ x: 100, y: 100, width: 300, height: 200 }}
        />
      )
    },
    pointer({ pointer, at, tap }) {
      pointer.drag(at('it', 80, 30), at('it', 104, 30))
      pointer.drag(at('it', -4, 196), at('it', -4, 220))
      tap(at('it', -30, 30))
    },
    buttons: 'down affirm right affirm down affirm right affirm',
    expected: { x: 124, y: 100, width: 300, height: 224, state: 'closed' },
  },
  'Draggable and DropZone': {
    view: (report) => (
      <DragDropProvider>
        <Draggable data="gem">Gem</Draggable>
        <DropZone id="box" onDrop={report} />
      </DragDropProvider>
    ),
    pointer: ({ pointer, at }) => pointer.drag(at('Gem', 5), 'box'),
    buttons: 'down affirm down affirm',
    expected: 'gem',
  },
  InventoryGrid: {
    view: (report) => (
      <Inventory defaultValue={{ bag: [{ id: 'gem', name: 'Gem' }, null] }} onChange={report}>
        <InventoryGrid id="it" group="bag" />
      </Inventory>
    ),
    pointer: ({ tap }) => tap('it-0', 'it-1'),
    buttons: 'down affirm right affirm',
    expected: { bag: [null, { id: 'gem', name: 'Gem' }] },
  },
  Hotbar: {
    view: (report) => (
      <Inventory value={{ belt: [null, null] }}>
        <Hotbar id="it" group="belt" onChange={report} />
      </Inventory>
    ),
    pointer: ({ tap }) => tap('it-1'),
    buttons: 'down right affirm',
    expected: 1,
  },
  Minimap: {
    view: (report) => (
      <Minimap id="it" size={200} range={100} center={{ x: 0, y: 0 }} onWorldPress={report} />
    ),
    pointer: ({ tap, at }) => tap(at('it', 120)),
    buttons: 'down affirm right right affirm',
    expected: { x: 20, y: 0 },
  },
  RadialMenu: {
    view: (report) => (
      <RadialMenu open items={ABC.map((label) => ({ label }))} onSelect={({ label }) => report(label)} />
    ),
    pointer: ({ tap }) => tap('Bee'),
    buttons: 'right affirm',
    expected: 'Bee',
  },
  'Chat, its channel': {
    view(report) {
      const chat = createChat({ channels: ABC.map((id) => ({ id })) })
      createEffect(() => chat.channel(), report)
      return <Chat chat={chat} />
    },
    pointer: ({ tap }) => tap('Ant'),
    buttons: 'down affirm',
    expected: 'Bee',
  },
  Form: {
    view: (report) => (
      <Form
        schema={{ version: 1, layout: { type: 'checkbox', id: 'hud.map', label: 'Map' } }}
        actions={['apply']}
        onSubmit={report}
      />
    ),
    pointer: ({ tap }) => tap('Map', 'Apply'),
    buttons: 'down affirm down affirm',
    expected: { hud: { map: true } },
  },
  ControlsEditor: {
    view(report) {
      const { input } = useHud()
      createEffect(() => input.bindingsOf().get('basic', 'jump'), report)
      return <ControlsEditor groups={[{ set: 'basic', actions: { jump: 'Jump' } }]} />
    },
    pointer: ({ tap }) => tap('basic.jump:keyboard', 'Unbind'),
    buttons: 'down clear',
    expected: ['pad:south'],
  },
  KeybindInput: {
    view: (report) => <KeybindInput label="Talk" defaultValue="key:KeyV" onChange={report} />,
    pointer: ({ tap }) => tap('Talk', 'Unbind'),
    buttons: 'down clear',
    expected: '',
  },
}

function playButtons(hud, device, script) {
  const [driver, names] = device === 'pad' ? [hud.connectPad(), BUTTONS] : [hud.keyboard, KEYS]
  for (const word of script.split(' ')) {
    if (Number(word)) hud.advance(Number(word))
    else if (word.startsWith('+')) driver.down(names[word.slice(1)])
    else driver.press(names[word])
  }
}

describe.each(Object.entries(WIDGETS))('%s', (_, { view, pointer, buttons, expected }) => {
  test.each(['mouse', 'touch', 'keyboard', 'pad'])('works by %s', async (device) => {
    const reports = []
    const View = () => view((value) => reports.push(value))
    const hud = await mount(() => (
      <Container style={{ width: 400, margin: 40 }}>
        <View />
      </Container>
    ))
    hud.advance(200)
    expect(reports.at(-1)).not.toEqual(expected)
    if (device === 'mouse' || device === 'touch') pointer(pointerTools(hud, device))
    else playButtons(hud, device, buttons)
    await Promise.resolve()
    expect(reports.at(-1)).toEqual(expected)
  })
})
