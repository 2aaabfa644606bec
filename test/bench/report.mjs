const figure = (value) =>
  Number.isFinite(value) ? value.toLocaleString('en', { maximumSignificantDigits: 3 }) : '–'

/** A Markdown table, padded to be read in a terminal too. */
function table(head, rows) {
  const widths = head.map((_, column) => Math.max(3, ...[head, ...rows].map((row) => row[column].length)))
  const line = (row) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`
  return [head, widths.map((width) => '-'.repeat(width)), ...rows].map(line).join('\n')
}

/** The rows of one scene, case by case. */
export function timingTable(rows) {
  const cases = [...new Set(rows.map((row) => row.case))]
  const ours = (name) => rows.find((row) => row.subject === 'solid-hud' && row.case === name)
  const columns = {
    'Median ms': (row) => row.median,
    '× ours': (row) => row.median / ours(row.case)?.median,
    'p99 ms': (row) => row.p99,
    'Hot ms': (row) => row.hot,
    'Drained ms': (row) => row.whole,
    'Draw calls': (row) => row.drawCalls,
    'kB uploaded': (row) => row.uploaded / 1000,
    'kB allocated': (row) => row.allocated / 1000,
    'Heap B a node': (row) => row.heap / (row.count * row.nodes),
    Samples: (row) => row.samples,
  }
  const shown = Object.entries(columns).filter(([, read]) => rows.some((row) => Number.isFinite(read(row))))
  const sorted =
    rows[0].scene === 'scenarios' ? rows : cases.flatMap((name) => rows.filter((row) => row.case === name))
  return table(
    ['Subject', 'Case', ...shown.map(([title]) => title)],
    sorted.map((row) => [row.subject, row.case, ...shown.map(([, read]) => figure(read(row)))]),
  )
}

export const targetTable = (verdicts) =>
  table(
    ['Kind', 'Target', 'Measured', 'Met'],
    verdicts.map(({ kind, target, value, met }) => [kind, target, figure(value), met ? 'yes' : 'NO']),
  )

/** This checkout's medians beside another's, case by case. */
export function comparisonTable(rows) {
  const ours = rows.filter((row) => row.subject === 'solid-hud')
  return table(
    ['Case', 'This checkout ms', 'The other ms', 'This ÷ other'],
    ours.map(({ case: name, median }) => {
      const other = rows.find((row) => row.subject === 'other-checkout' && row.case === name)?.median
      return [name, figure(median), figure(other), figure(median / other)]
    }),
  )
}
