/** `[scene, peer, times, cases]`: ours must be that many times faster. */
const MUSTS = [
  ['rows', 'pixi-layout', 5, ['idle', 'a label changes width', 'the feed changes']],
  ['rows', 'solid-dom', 1, ['idle', 'a label changes width', 'the feed changes']],
  ['rows', 'pixi-layout', 2.5, ['first mount']],
  ['mmo', 'pixi-layout', 5, ['all churn']],
  ['mmo', 'solid-dom', 1, ['all churn']],
  ['mmo', 'pixi-layout', 2.5, ['first mount']],
  ['raid', 'pixi-layout-eager', 10, ['idle', 'all change']],
  ['raid', 'pixi-layout-eager', 15, ['one changes']],
  ['raid', 'pixi-layout-eager', 4, ['mount again']],
  ['raid', 'hand-placed', 3, ['one changes', 'all change']],
]

/** `[scene, case, column, peer, times]`: ours aims to take at most that many times as long. */
const AIMS = [
  ['raid', 'idle', 'whole', 'limit', 1.5],
  ['raid', 'start-up', 'median', 'pixi-layout-eager', 1.2],
]

/** `[case, column, times]`: the most that ten times the raid may cost. Linear growth is allowed a fifth for noise. */
const GROWTH = [
  ['idle', 'median', 2],
  ['one changes', 'median', 2],
  ['mount again', 'median', 12],
  ['first mount', 'heap', 12],
]

const MOST_RAID_DRAW_CALLS = 2

/** `[scenario, case, milliseconds]`: the most that a frame may take. */
const BUDGETS = [
  ['focus-move', 'a move', 1],
  ['keystroke', 'keystroke', 4],
  ['table', 'scroll', 2],
  ['nameplates', '500 nameplates, 1,000 numbers', 4],
]

/** Each target that the measured rows can decide, as `{ kind, target, value, met }`. */
export function judge(rows) {
  const findAll = (scene, subject, name) =>
    rows.filter((row) => row.scene === scene && row.subject === subject && row.case === name)
  // A scene's usual size is measured first.
  const find = (scene, subject, name) => findAll(scene, subject, name)[0]
  const atMost = (kind, target, value, most) => ({ kind, target, value, met: value <= most })
  return [
    ...MUSTS.flatMap(([scene, peer, times, cases]) =>
      cases.map((name) => {
        const value = find(scene, peer, name)?.median / find(scene, 'solid-hud', name)?.median
        return {
          kind: 'must',
          target: `${scene}, ${name}: ${times}× as fast as ${peer}`,
          value,
          met: value >= times,
        }
      }),
    ),
    atMost(
      'must',
      `raid, all change: at most ${MOST_RAID_DRAW_CALLS} draw calls`,
      find('raid', 'solid-hud', 'all change')?.drawCalls,
      MOST_RAID_DRAW_CALLS,
    ),
    ...GROWTH.map(([name, column, times]) => {
      const [usual, grown] = findAll('raid', 'solid-hud', name)
      const target = `raid, ${name}, ${column}: within ${times}× at ten times the size`
      return atMost('must', target, grown?.[column] / usual?.[column], times)
    }),
    ...BUDGETS.map(([subject, name, most]) =>
      atMost('must', `${subject}, ${name}: under ${most} ms`, find('scenarios', subject, name)?.median, most),
    ),
    ...AIMS.map(([scene, name, column, peer, times]) => {
      const value = find(scene, 'solid-hud', name)?.[column] / find(scene, peer, name)?.[column]
      const drained = column === 'whole' ? ', drained' : ''
      return atMost('aim', `${scene}, ${name}${drained}: within ${times}× of ${peer}`, value, times)
    }),
  ].filter(({ value }) => Number.isFinite(value))
}
