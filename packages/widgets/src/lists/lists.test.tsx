import { Text } from '@solid-hud/core'
import { Button, List, Table, createRowFilter } from '@solid-hud/widgets'
import { createSignal } from 'solid-js'
import { expect, test, vi } from 'vitest'
import { mount } from '../../../core/test/mount'
import { createStore } from '../../../core/test/solid'

const people = (count) => Array.from({ length: count }, (_, id) => ({ id, name: `P${id}`, score: id % 7 }))
const byId = (row) => row.id
const columns = [
  { key: 'name', label: 'Name' },
  { key: 'score', label: 'Score', width: 100, resizable: true },
]
const all = (node) => [node, ...node.children.flatMap(all)]
const withRole = (hud, role) => all(hud.root).filter((node) => node.accessible?.role === role)
const focusedText = (hud) => hud.focus.current()?.textContent

/** The text of the rows that can be seen in the node `view`. */
function inView(hud, role = 'listitem') {
  const { y, height } = hud.find('view').bounds
  return withRole(hud, role)
    .filter(({ bounds }) => bounds.y + bounds.height > y + 0.5 && bounds.y < y + height - 0.5)
    .map((row) => row.textContent)
}

test('a list that grows from 100 to 400 px shows eight rows of 50', async () => {
  const [height, setHeight] = createSignal(100)
  const hud = await mount(() => (
    <List id="view" rows={people(50)} rowKey={byId} rowHeight={50} style={{ height: height() }}>
      {(row) => row().name}
    </List>
  ))
  expect(inView(hud)).toEqual(['P0', 'P1'])
  setHeight(400)
  hud.advance()
  expect(inView(hud)).toHaveLength(8)
})

test('5,000 rows added at once take one layout pass, and only those in view are alive', async () => {
  const [rows, setRows] = createSignal([])
  const hud = await mount(() => (
    <List id="view" rows={rows()} rowKey={byId} rowHeight={50} style={{ height: 200 }}>
      {(row) => row().name}
    </List>
  ))
  const { layoutPasses } = hud.stats()
  setRows(people(5000))
  hud.advance()
  expect([hud.stats().layoutPasses - layoutPasses, withRole(hud, 'listitem').length]).toEqual([1, 5])
})

test('measured rows stick to the end until the player scrolls away, and then hold still', async () => {
  const [rows, setRows] = createSignal(people(100))
  const hud = await mount(() => (
    <List id="view" rows={rows()} rowKey={byId} stickToEnd style={{ height: 100 }}>
      {(row) => <Text style={{ height: 20 + row().score * 5 }}>{row().name}</Text>}
    </List>
  ))
  hud.advance()
  expect(inView(hud).at(-1)).toBe('P99')
  setRows(people(110).slice(10))
  hud.advance()
  const { y, height } = withRole(hud, 'listitem').at(-1).bounds
  expect([inView(hud).at(-1), y + height]).toEqual(['P109', 100])
  hud.mouse.move('view')
  hud.mouse.wheel(0, -300)
  const before = inView(hud)
  expect(before).not.toContain('P109')
  setRows(people(120).slice(20))
  hud.advance()
  expect(inView(hud)).toEqual(before)
})

test('a pad walks past the edge of the view, pages with a trigger, and leaves at the top', async () => {
  const hud = await mount(() => [
    <Button autoFocus>Above</Button>,
    <List
      id="view"
      selection="single"
      rows={people(1000)}
      rowKey={byId}
      rowHeight={40}
      style={{ height: 120 }}
    >
      {(row) => row().name}
    </List>,
  ])
  const pad = hud.connectPad()
  pad.press(...Array(10).fill('dpadDown'), 'rightTrigger')
  expect([focusedText(hud), inView(hud, 'option').includes('P12')]).toEqual(['P12', true])
  pad.press(...Array(13).fill('dpadUp'))
  expect(focusedText(hud)).toBe('Above')
})

test('a table of 100,000 rows has as many nodes as one of 1,000, at the top and far down', async () => {
  const counts = []
  for (const size of [1000, 100_000]) {
    let handle
    const hud = await mount(() => (
      <Table
        id="view"
        columns={columns}
        rows={people(size)}
        rowKey={byId}
        handle={(given) => {
          handle = given
        }}
        style={{ height: 400 }}
      />
    ))
    const top = hud.stats().nodes
    handle.reveal(size - 5)
    hud.advance()
    expect(inView(hud, 'row').at(-1)).toContain(`P${size - 5}`)
    counts.push([top, hud.stats().nodes])
  }
  expect(counts[1]).toEqual(counts[0])
})

test('a change to one cell touches only that cell', async () => {
  const [rows, setRows] = createStore(people(500))
  const hud = await mount(() => <Table columns={columns} rows={rows} rowKey={byId} style={{ height: 400 }} />)
  const [uploaded, { layoutPasses }] = [hud.uploadedQuads, hud.stats()]
  setRows((draft) => {
    draft[3].score = 9
  })
  hud.advance()
  expect([hud.uploadedQuads - uploaded, hud.stats().layoutPasses - layoutPasses]).toEqual([1, 0])
})

test('focus and selection follow a key through scrolling, sorting and updates', async () => {
  const [rows, setRows] = createSignal(people(300))
  const [sort, setSort] = createSignal(null)
  const onChange = vi.fn()
  let handle
  const hud = await mount(() => (
    <Table
      id="view"
      selection="multiple"
      onChange={onChange}
      sort={sort()}
      columns={columns}
      rows={rows()}
      rowKey={byId}
      handle={(given) => {
        handle = given
      }}
      style={{ height: 200 }}
    />
  ))
  handle.focus(150)
  hud.advance()
  hud.keyboard.press('Enter', 'ArrowDown', 'Enter')
  handle.scroll.y.scrollTo(0)
  hud.advance()
  expect(focusedText(hud)).toBe('P151 4')
  setSort({ key: 'score', direction: 'descending' })
  setRows(people(300).map((row) => ({ ...row, name: `Q${row.id}` })))
  hud.advance()
  expect([
    focusedText(hud),
    hud.focus.current().accessible.selected,
    inView(hud, 'row').includes('Q151 4'),
  ]).toEqual(['Q151 4', true, true])
  hud.keyboard.press('ArrowDown')
  expect([focusedText(hud), onChange.mock.lastCall]).toEqual(['Q158 4', [[150, 151]]])
})

test('headers sort stably, by the rules of the language, with missing values last', async () => {
  const rows = [
    ['Zed', 2],
    ['Örn', 1],
    ['item 10', 2],
    ['item 9', undefined],
  ].map(([name, score], id) => ({ id, name, score }))
  const hud = await mount(() => <Table locale="sv" columns={columns} rows={rows} rowKey={byId} />)
  const after = (header) => {
    hud.mouse.press(withRole(hud, 'columnheader')[header])
    return withRole(hud, 'row')
      .slice(1)
      .map((row) => row.children[0].textContent)
  }
  expect(after(0)).toEqual(['item 9', 'item 10', 'Zed', 'Örn'])
  expect(after(1)).toEqual(['Örn', 'Zed', 'item 10', 'item 9'])
  expect(after(1)).toEqual(['Zed', 'item 10', 'Örn', 'item 9'])
})

test('a column resizes by drag and by trigger, and the flexible one gives way', async () => {
  const hud = await mount(() => (
    <Table columns={columns} rows={people(2)} rowKey={byId} style={{ width: 400 }} />
  ))
  const widths = () =>
    withRole(hud, 'gridcell')
      .slice(0, 2)
      .map((cell) => cell.bounds.width)
  const [flexible] = widths()
  const header = withRole(hud, 'columnheader')[1]
  const edge = { x: header.bounds.x + 96, y: 18 }
  hud.mouse.drag(edge, { ...edge, x: edge.x - 30 })
  expect(widths()).toEqual([flexible + 30, 70])
  header.focus()
  hud.connectPad().press('rightTrigger')
  expect(widths()[1]).toBe(94)
})

test('by cell, directions visit each cell, and a widget in place of its cell', async () => {
  const kick = vi.fn()
  const withButton = [
    ...columns,
    {
      key: 'kick',
      label: '',
      render: (row) => (
        <Button size="small" onPress={() => kick(row().id)}>
          Kick
        </Button>
      ),
    },
  ]
  const hud = await mount(() => (
    <Table
      navigation="cell"
      sortable={false}
      columns={withButton.map((column) => ({ ...column, resizable: false }))}
      rows={people(3)}
      rowKey={byId}
    />
  ))
  const visit = (key) => {
    hud.keyboard.press(key)
    return focusedText(hud)
  }
  expect(['ArrowDown', 'ArrowDown', 'ArrowRight', 'ArrowRight', 'Enter'].map(visit)).toEqual([
    'P0',
    'P1',
    '1',
    'Kick',
    'Kick',
  ])
  expect(kick.mock.calls).toEqual([[1]])
})

test('duplicate keys are named, and a filtered-out table shows its empty state', async () => {
  const [filters, setFilters] = createSignal([])
  const hud = await mount(() => (
    <Table
      columns={columns}
      rows={[...people(2), ...people(1)]}
      rowKey={byId}
      filters={filters()}
      empty="Nobody"
    />
  ))
  expect(hud.takeErrors()).toEqual([expect.stringMatching(/<Table>.*duplicate key 0/)])
  setFilters([{ key: 'name', contains: 'zz' }])
  hud.advance()
  expect(hud.root.textContent).toBe('Name Score Nobody')
})

test.each([
  [{ exact: 'iron SWORD' }, [0]],
  [{ contains: 'STRASSE' }, [2]],
  [{ pattern: 'i?on*' }, [0, 1]],
  [{ pattern: /AXE$/g }, [1]],
  [{ pattern: `${'*a'.repeat(40)}b` }, []],
  [{ oneOf: ['iron axe', 'none'] }, [1]],
  [{ exclude: ['iron axe'], contains: 'r' }, [0, 2]],
  [{ key: 'level', range: { min: 0, max: 5 } }, [0, 1]],
])('the filter %o keeps rows %o', (filter, kept) => {
  const rows = [
    { name: 'Iron Sword', level: 0 },
    { name: 'Iron Axe', level: 5 },
    { name: 'Straße', level: 6 },
    { name: 'a'.repeat(99), level: null },
  ]
  expect(rows.filter(createRowFilter([{ key: 'name', ...filter }])).map((row) => rows.indexOf(row))).toEqual(
    kept,
  )
})

test('up from the first row reaches the header, which a pad can sort by', async () => {
  const hud = await mount(() => <Table columns={columns} rows={people(500)} rowKey={byId} />)
  hud
    .connectPad()
    .press(
      ...Array(20).fill('dpadDown'),
      ...Array(19).fill('dpadUp'),
      'dpadRight',
      'south',
      'south',
      'dpadDown',
    )
  expect(focusedText(hud)).toBe('P6 6')
})

test.each([
  [0, -40, 0],
  [0, 40, 0],
  [40, 0, 0],
  [2, 2, 1],
])('a row dragged by %i, %i is pressed %i times', async (dx, dy, times) => {
  const onRowPress = vi.fn()
  const hud = await mount(() => (
    <List rows={people(50)} rowKey={byId} rowHeight={120} onRowPress={onRowPress}>
      {(row) => row().name}
    </List>
  ))
  hud.finger().drag({ x: 100, y: 60 }, { x: 100 + dx, y: 60 + dy })
  expect(onRowPress).toHaveBeenCalledTimes(times)
})
