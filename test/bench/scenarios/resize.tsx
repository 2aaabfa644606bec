import { Roster, rowsUpTo } from '../page/roster'
import type { Scenario } from '../page/scenario'

/** The screen's width changes under 350 rows that stretch with it. Reallocating the canvas is not timed. */
export default (({ hud, app }) => {
  hud.render(() => <Roster rows={rowsUpTo(350)} />)
  return { resize: { before: (tick) => app.renderer.resize(1280 - (tick % 16) * 8, 720), step() {} } }
}) satisfies Scenario
