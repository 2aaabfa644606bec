import { Container } from '@solid-hud/core'
import { createSignal } from 'solid-js'
import { expect, test, vi } from 'vitest'
import { mount } from '../../../core/test/mount'
import {
  Cooldown,
  Feed,
  Loadout,
  Minimap,
  Pips,
  ProgressBar,
  RadialMenu,
  RadialMeter,
  Table,
  TextInput,
} from '../index'
import { flush } from '../../../core/test/solid'

test.each([
  ['Table', 'columns', () => <Table rows={[]} rowKey={String} />],
  ['RadialMenu', 'items', () => <RadialMenu open onSelect={() => {}} />],
  ['Loadout', 'items', () => <Loadout wanted={[]} />],
  ['Loadout', 'wanted', () => <Loadout items={[]} />],
  ['Minimap', 'center', () => <Minimap range={100} />],
  ['Feed', 'handle', () => <Feed />],
])('%s without %s says so', async (widget, prop, component) => {
  const hud = await mount(component)
  expect(hud.takeErrors()).toEqual([`solid-hud: <${widget}> needs its "${prop}" prop, which is undefined.`])
})

test('a required prop that goes missing is reported, and can come back', async () => {
  const [columns, setColumns] = createSignal([])
  const hud = await mount(() => (
    <Table rows={[1]} rowKey={String} columns={columns()} style={{ height: 200 }} />
  ))
  setColumns(null)
  flush()
  setColumns([{ key: 'a', label: 'A', render: () => <Container id="cell" /> }])
  hud.advance()
  expect(hud.takeErrors()).toEqual(['solid-hud: <Table> needs its "columns" prop, which is null.'])
  expect(hud.find('cell').visible).toBe(true)
})

test.each([
  ['the table', { onSortChange: vi.fn() }, 'a'],
  ['the table, as nobody listens', { sort: undefined }, 'a'],
  ['the game', { sort: undefined, onSortChange: vi.fn() }, 'b'],
])('a sort is held by %s', async (_, props, first) => {
  const columns = [{ key: 'name', label: 'Name', render: (row) => <Container id={row().name} /> }]
  const hud = await mount(() => (
    <Table
      id="table"
      columns={columns}
      rows={[{ name: 'b' }, { name: 'a' }]}
      rowKey={(row) => row.name}
      style={{ height: 200 }}
      {...props}
    />
  ))
  const { x, y } = hud.find('table').bounds
  for (const type of ['down', 'up']) hud.sendPointer({ type, x: x + 20, y: y + 10 })
  hud.advance()
  expect(hud.find('a').bounds.y < hud.find('b').bounds.y ? 'a' : 'b').toBe(first)
  if (props.onSortChange)
    expect(props.onSortChange.mock.calls).toEqual([[{ key: 'name', direction: 'ascending' }]])
})

test.each([
  ['ProgressBar', (n) => <ProgressBar id="it" accessible={{ label: 'Health' }} value={n()} />, 2],
  ['RadialMeter', (n) => <RadialMeter id="it" accessible={{ label: 'Health' }} value={n()} />, 2],
  ['Pips', (n) => <Pips id="it" accessible={{ label: 'Health' }} value={n()} max={9} />, 2],
  [
    'Cooldown',
    (n) => <Cooldown id="it" accessible={{ label: 'Health' }} remaining={n() * 1000} duration={9000} />,
    '2',
  ],
  ['TextInput', (n) => <TextInput id="it" accessible={{ label: 'Health' }} value={`${n()}`} />, '2'],
])('%s with a label still tells a screen reader its present value', async (_, widget, value) => {
  const [n, setN] = createSignal(7)
  const hud = await mount(() => widget(n))
  setN(2)
  hud.advance()
  expect(hud.find('it').accessible).toMatchObject({ label: 'Health', value })
})
