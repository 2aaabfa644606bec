import { createSignal } from 'solid-js'
import { Roster, rowsUpTo } from '../page/roster'
import type { Scenario } from '../page/scenario'

/** A row enters or leaves the middle of 1,000, which moves the 500 below it. */
export default (({ hud }) => {
  const without = rowsUpTo(1000)
  const withRow = without.toSpliced(500, 0, 1000)
  const [rows, setRows] = createSignal(without)
  hud.render(() => <Roster rows={rows()} />)

  const change = (from: number[], to: number[]) => ({
    before() {
      setRows(from)
      hud.update(0)
    },
    step: () => setRows(to),
  })
  return { insert: change(without, withRow), remove: change(withRow, without) }
}) satisfies Scenario
