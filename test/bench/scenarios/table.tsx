import { type RowsHandle, Table } from 'solid-hud'
import { createSignal } from 'solid-js'
import type { Scenario } from '../page/scenario'

/** A table of 100,000 rows, 18 of them in view, scrolls by 20 px a frame or has one cell change. */
export default (({ hud }) => {
  const [ping, setPing] = createSignal(0)
  const rows = Array.from({ length: 100_000 }, (_, id) => ({
    id,
    name: `Player ${id}`,
    score: id * 37,
    ready: id % 3 === 0,
  }))
  let handle!: RowsHandle
  hud.render(() => (
    <Table
      rows={rows}
      rowKey={(row) => row.id}
      handle={(given) => {
        handle = given
      }}
      style={{ width: 640, height: 688 }}
      columns={[
        { key: 'name', label: 'Name' },
        { key: 'score', label: 'Score', width: 120 },
        { key: 'ping', label: 'Ping', width: 90, value: (row) => (row.id === 5 ? ping() : row.id % 90) },
        { key: 'ready', label: 'Ready', width: 90 },
      ]}
    />
  ))
  return {
    'one cell changes': (tick) => setPing(tick % 90),
    scroll: () => handle.scroll.y.scrollBy(20),
  }
}) satisfies Scenario
