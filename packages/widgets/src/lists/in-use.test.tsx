import { Container, Text } from '@solid-hud/core'
import {
  Button,
  ContextMenu,
  DragDropProvider,
  Inventory,
  InventoryGrid,
  List,
  ScrollView,
  Select,
  Table,
  TextInput,
  createDragSpot,
} from '@solid-hud/widgets'
import { createSignal } from 'solid-js'
import { expect, test, vi } from 'vitest'
import { byId, isInView, people, play, range } from '../../test/screens'

const down = (count) => range(count).map(() => 'dpadDown')

test.each([
  ['a dropdown', (id) => <Select id={id} options={['Red', 'Blue']} />, 'listbox'],
  ['a keyboard', (id) => <TextInput id={id} />, 'dialog'],
])('a row that has opened %s outlives a sort, and gets its focus back', async (_, control, role) => {
  const [rows, setRows] = createSignal(people(50))
  const columns = [
    { key: 'ping', label: 'Ping' },
    { key: 'team', label: 'Team', render: (row) => control(`team${row().id}`) },
  ]
  const { hud, pad, withRole, on, change } = await play(() => (
    <Table rows={rows()} rowKey={byId} columns={columns} style={{ height: 240 }} />
  ))
  hud.find('team1').focus()
  pad.press('south')
  change(() => setRows(rows().toReversed()))
  expect(withRole(role).length).toBeGreaterThan(0)
  pad.press('east')
  hud.advance(48)
  expect([on(), isInView(hud.focus.current())]).toEqual(['team1', true])
})

test('a pad carries a row further than the view reaches', async () => {
  const dropped = []
  function Track(row) {
    const spot = createDragSpot({ pick: () => row().id, onDrop: (id) => dropped.push([id, row().id]) })
    return <Container {...spot.props}>{row().name}</Container>
  }
  const { pad } = await play(() => (
    <DragDropProvider>
      <List rows={people(50)} rowKey={byId} rowHeight={40} style={{ height: 200 }}>
        {Track}
      </List>
    </DragDropProvider>
  ))
  pad.press('dpadDown', 'south', ...down(20), 'south')
  expect(dropped).toEqual([[0, 20]])
})

test('directions enter a list whose rows only contain controls, inside a context menu too', async () => {
  const { pad, on } = await play(() => [
    <Button autoFocus>Refresh</Button>,
    <ContextMenu items={[]}>
      <List rows={people(50)} rowKey={byId} rowHeight={44} style={{ height: 200 }}>
        {(row) => [<Text>{row().name}</Text>, <Button id={`invite${row().id}`} size="small" />]}
      </List>
    </ContextMenu>,
  ])
  const path = range(3).map(() => {
    pad.press('dpadDown')
    return on()
  })
  expect(path).toEqual(['invite0', 'invite1', 'invite2'])
})

test('a dropdown of 5,000 makes only what is in view, opens on its value, and wraps', async () => {
  const onChange = vi.fn()
  const { hud, pad, on, withRole } = await play(() => (
    <Select options={range(5000)} defaultValue={4998} onChange={onChange} autoFocus />
  ))
  pad.press('south')
  hud.advance(48)
  expect([on(), isInView(hud.focus.current())]).toEqual(['4998', true])
  expect(withRole('option').length).toBeLessThan(25)
  pad.press(...down(30))
  expect([on(), isInView(hud.focus.current())]).toEqual(['28', true])
  pad.press('south')
  expect(onChange.mock.calls).toEqual([[28]])
})

test('a bag of 6,000 makes only what is in view, and a pad carries across it', async () => {
  const onMove = vi.fn()
  let view
  const bag = range(6000).map((index) => (index ? null : { id: 'gem', name: 'Gem' }))
  const { hud, pad, withRole, change } = await play(() => (
    <Inventory defaultValue={{ bag }} onMove={onMove}>
      <ScrollView
        handle={(handle) => {
          view = handle
        }}
        style={{ height: 200 }}
      >
        <InventoryGrid id="bag" group="bag" autoFocus />
      </ScrollView>
    </Inventory>
  ))
  expect(view.y.content).toBe(1000 * 56 - 4)
  pad.press('south', ...down(20), 'south')
  expect(onMove.mock.calls[0][0].to.index).toBe(120)
  change(() => view.y.scrollTo(500 * 56))
  expect(hud.find('bag-3000').bounds.y).toBe(0)
  expect(withRole('option').length).toBeLessThan(80)
})
