import {
  Button,
  DragDropProvider,
  Draggable,
  DropZone,
  Modal,
  ScreenStack,
  Select,
  Tabs,
  TextInput,
  Window,
  useActions,
  useConfirm,
} from '@solid-hud/widgets'
import { expect, test, vi } from 'vitest'
import { Panels, middleOf, play } from '../../test/screens'

const forTwo = (panel) => play(() => <Panels>{panel}</Panels>, { players: 2 })
function liesIn({ bounds }, { bounds: outer }) {
  return bounds.x >= outer.x && bounds.x + bounds.width <= outer.x + outer.width
}

test('actions, tabs and first focus belong to the player whose scope they are in', async () => {
  const heard = []
  const turned = []
  function Panel(props) {
    useActions(({ action, phase }) => {
      if (action === 'hotkey1' && phase === 'press') heard.push(props.player)
    })
    return [
      <Button id={`ready${props.player}`} autoFocus />,
      <Tabs options={['A', 'B']} onChange={() => turned.push(props.player)} />,
    ]
  }
  const { pads, on } = await forTwo((player) => <Panel player={player} />)
  pads[0].press('west', 'rightShoulder')
  expect([on(0), on(1), heard, turned]).toEqual(['ready0', 'ready1', [0], [0]])
})

test('each player pushes and pops their own screens', async () => {
  const screens = {
    root: ({ push }) => [
      <Button>Map</Button>,
      <Button autoFocus onPress={() => push('gear')}>
        Gear
      </Button>,
    ],
    gear: () => [<Button>Equip</Button>, <Button>Sell</Button>],
  }
  const { pads, on } = await forTwo(() => <ScreenStack screens={screens} />)
  pads[1].press('south')
  pads[0].press('east')
  expect([on(0), on(1)]).toEqual(['Gear', 'Equip'])
  pads[1].press('east')
  expect(on(1)).toBe('Gear')
})

test("a modal sits in its player's panel, and leaves the other panel to the other player", async () => {
  const onPress = vi.fn()
  const { hud, on } = await forTwo((player) =>
    player ? (
      <Modal id="modal" open>
        <Button id="yes" />
      </Modal>
    ) : (
      <Button id="own" autoFocus onPress={onPress} />
    ),
  )
  hud.mouse.press('own')
  expect([liesIn(hud.find('modal'), hud.find('panel1')), on(0), on(1), onPress.mock.calls.length]).toEqual([
    true,
    'own',
    'yes',
    1,
  ])
  expect(hud.nodeAt(middleOf(hud.find('own')))).toBe(hud.find('own'))
})

test.each(['mouse', 'touch'])(
  "the %s serves every panel until it is assigned, and then its players' alone",
  async (device) => {
    const pressed = []
    const { hud } = await forTwo((player) => (
      <Button id={`go${player}`} onPress={(event) => pressed.push(event.player)} />
    ))
    function pressBoth() {
      for (const id of ['go0', 'go1']) (device === 'mouse' ? hud.mouse : hud.finger()).press(id)
      return pressed.splice(0)
    }
    expect(pressBoth()).toEqual([0, 1])
    hud.input.assignDevice(device, 0)
    expect(pressBoth()).toEqual([0])
    hud.input.assignDevice(device, [0, 1])
    expect(pressBoth()).toEqual([0, 1])
  },
)

test("a player's popup stops a shared mouse in that player's panel alone", async () => {
  const pressed = []
  const { hud, pads, withRole } = await forTwo((player) => [
    <Select options={['A']} autoFocus />,
    <Button id={`go${player}`} style={{ marginTop: 200 }} onPress={(event) => pressed.push(event.player)} />,
  ])
  pads[1].press('south')
  hud.mouse.press('go0')
  hud.mouse.press({ x: 20, y: 500 })
  expect([pressed, withRole('listbox').length]).toEqual([[0], 1])
  hud.mouse.press('go1')
  hud.advance(48)
  expect([pressed, withRole('listbox').length]).toEqual([[0], 0])
})

test('a press in one panel leaves an edit in the other open', async () => {
  const onEditEnd = vi.fn()
  const { hud } = await forTwo((player) =>
    player ? <TextInput id="name" onEditEnd={onEditEnd} /> : <Button id="go" />,
  )
  hud.mouse.press('name')
  hud.mouse.press('go')
  hud.keyboard.type('Ada')
  hud.keyboard.press('Enter')
  expect(onEditEnd.mock.calls).toEqual([['Ada']])
})

test("a confined player reaches their own window, and nobody drops into another's panel", async () => {
  const onDrop = vi.fn()
  const panel = (player) => [
    <Draggable id={`card${player}`} data="ace" autoFocus>
      Ace
    </Draggable>,
    <DropZone id={`pile${player}`} onDrop={onDrop} />,
    <Window id={`window${player}`} title="Bag" />,
  ]
  const { hud, pads } = await play(
    () => (
      <DragDropProvider>
        <Panels>{panel}</Panels>
      </DragDropProvider>
    ),
    { players: 2 },
  )
  hud.mouse.drag('card0', 'pile1')
  pads[1].press('dpadDown', 'dpadDown')
  expect(onDrop).not.toHaveBeenCalled()
  expect([
    hud.find('window1').contains(hud.focus.current(1)),
    liesIn(hud.find('window1'), hud.find('panel1')),
  ]).toEqual([true, true])
})

test('two players are asked at once, each in their own panel', async () => {
  let confirm
  function Game() {
    confirm = useConfirm()
    return <Panels>{() => <Button autoFocus />}</Panels>
  }
  const { hud, pads, withRole } = await play(Game, { players: 2 })
  const answers = [0, 1].map((player) => confirm({ message: 'Leave?', player }))
  await Promise.resolve()
  hud.advance(48)
  expect(withRole('alertdialog').map((dialog, player) => liesIn(dialog, hud.find(`panel${player}`)))).toEqual(
    [true, true],
  )
  pads[1].press('south')
  pads[0].press('east')
  expect(await Promise.all(answers)).toEqual([false, true])
})
