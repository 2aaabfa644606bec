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
]

/** `[scene, case, column, peer, times]`: ours aims to take at most that many times as long. */
const AIMS = [
  ['raid', 'idle', 'whole', 'limit', 1.5],
  ['raid', 'start-up', 'median', 'pixi-layout-eager', 1.2],
]

/** `[scenario, case, milliseconds]`: the most that a frame may take. */
const BUDGETS = [
  ['focus-move', 'a move', 1],
  ['keystroke', 'keystroke', 4],
  ['table', 'scroll', 2],
  ['nameplates', '500 nameplates, 1,000 numbers', 4],
]

/** Each target that the measured rows can decide, as `{ kind, target, value, met }`. */
export function judge(rows) {
  // A scene's usual size is measured first.
  const find = (scene, subject, name) =>
    rows.find((row) => row.scene === scene && row.subject === subject && row.case === name)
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
