/** `[case, peer, times]`: ours must be that many times faster, at 200 frames. */
const MUSTS = [
  ...['pixi-layout', 'pixi-layout-eager'].flatMap((peer) => [
    ['idle', peer, 10],
    ['one changes', peer, 15],
    ['all change', peer, 12],
    ['mount again', peer, 4],
  ]),
  ['one changes', 'hand-placed', 3],
  ['all change', 'hand-placed', 3],
]

/** `[case, peer, times]`: ours aims to take at most that many times as long. */
const AIMS = [
  ['idle', 'limit', 1.2],
  ['one changes', 'limit', 1.5],
  ['all change', 'limit', 3],
  ['first mount', 'hand-placed', 1],
  ['mount again', 'hand-placed', 1],
]

/** `[case, times]`: the most that ten times the frames may cost. Linear growth is allowed a fifth for noise. */
const GROWTH = [
  ['idle', 2],
  ['one changes', 2],
  ['mount again', 12],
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
  const find = (subject, name, count = 200) =>
    rows.find((row) => row.subject === subject && row.case === name && row.count === count)
  const ours = (name, count) => find('solid-hud', name, count)
  const atMost = (kind, target, value, most) => ({ kind, target, value, met: value <= most })
  const heapGrowth = ours('first mount', 2000)?.heap / ours('first mount')?.heap
  return [
    ...MUSTS.map(([name, peer, times]) => {
      const value = find(peer, name)?.median / ours(name)?.median
      return { kind: 'must', target: `${name}: ${times}× faster than ${peer}`, value, met: value >= times }
    }),
    atMost('must', 'all change: at most 2 draw calls', ours('all change')?.drawCalls, 2),
    ...GROWTH.map(([name, times]) => {
      const value = ours(name, 2000)?.median / ours(name)?.median
      return atMost('must', `${name}: 2,000 frames within ${times}× of 200`, value, times)
    }),
    atMost('must', 'heap: 2,000 frames within 12× of 200', heapGrowth, 12),
    ...BUDGETS.map(([subject, name, most]) => {
      const value = rows.find((row) => row.subject === subject && row.case === name)?.median
      return atMost('must', `${subject}, ${name}: under ${most} ms`, value, most)
    }),
    ...AIMS.map(([name, peer, times]) => {
      const value = ours(name)?.median / find(peer, name)?.median
      return atMost('aim', `${name}: within ${times}× of ${peer}`, value, times)
    }),
  ].filter(({ value }) => Number.isFinite(value))
}
