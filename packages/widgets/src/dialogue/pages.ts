import type { TextFlow } from '@solid-hud/core'

/** The rows of a text that are on show. */
export interface Page {
  /** UTF-16 offsets. The last page ends at `Infinity`. */
  readonly start: number
  readonly end: number
  /** How far down the text it begins, in layout pixels. */
  readonly top: number
}

/** The page of a text that has no rows to divide. */
export const WHOLE: Page = { start: 0, end: Infinity, top: 0 }

/** Layout rounds a box to whole pixels, which must not cost a page a row. */
const ROUNDING = 1

/**
 * The page that begins with the row which holds `offset`. Only that offset is remembered, so the reader keeps their
 * place however the text wraps afresh. A page has at least one row, and never begins with a blank one.
 */
export function pageAt({ text, lines }: TextFlow, offset: number, height: number): Page {
  const rows = lines.filter(({ start, end }) => end > offset && text.slice(start, end).trim())
  const [first] = rows
  if (!first) return WHOLE
  const beyond = rows.find((row) => row !== first && row.y + row.height - first.y > height + ROUNDING)
  return { start: first.start, end: beyond?.start ?? Infinity, top: first.y }
}

/** What a screen reader says for a page. An inline box speaks by its label or its text. */
export function wordsOn({ text, runs }: TextFlow, page: Page): string {
  return runs
    .filter(({ start, end }) => end > page.start && start < page.end)
    .map(({ start, end, node }) =>
      node.kind === 'text'
        ? text.slice(Math.max(start, page.start), Math.min(end, page.end))
        : (node.accessible?.label ?? node.textContent),
    )
    .join('')
    .trim()
}
