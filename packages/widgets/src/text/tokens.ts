import type { GlyphEffect, ImageSource, NodeProps, StyleProp } from '@solid-hud/core'
import type { JSX } from '@solid-hud/core/reactive'

/** A stretch of rich text in one style, or one inline object. */
export interface TextToken {
  /** Shown as it is, and never parsed. */
  readonly text?: string | undefined
  /** An inline picture, as high as the font unless its style says otherwise. */
  readonly image?: ImageSource | undefined
  /** Any other inline content. */
  readonly render?: (() => JSX.Element) | undefined
  /** The style of its text, or of its inline object. */
  readonly style?: StyleProp
  /** In a `RichText`, what moves each glyph of its text. */
  readonly effect?: GlyphEffect | undefined
  /** Where its text is typed, the milliseconds to wait before it. */
  readonly pause?: number | undefined
  /** Where its text is typed, what multiplies the speed. */
  readonly speed?: number | undefined
  /** The id of its node in a `RichText`, by which it is also known while the tokens change. */
  readonly id?: string | undefined
  /** Makes it a link that any device can press. */
  readonly onPress?: NodeProps['onPress']
  /** The game's own, kept through edits. */
  readonly data?: unknown
}

/** What an inline object counts as in the text: one UTF-16 unit. */
export const OBJECT = '\ufffc'

export const isObject = (token: TextToken): boolean => token.image !== undefined || token.render !== undefined

const lengthOf = (token: TextToken): number => (isObject(token) ? 1 : (token.text?.length ?? 0))

export function textOf(tokens: readonly TextToken[]): string {
  let text = ''
  for (const token of tokens) text += isObject(token) ? OBJECT : (token.text ?? '')
  return text
}

/** The tokens between two offsets, cut where an offset falls inside one. */
export function sliceTokens(tokens: readonly TextToken[], start: number, end = Infinity): TextToken[] {
  let at = 0
  return tokens.flatMap((token) => {
    const length = lengthOf(token)
    const from = Math.max(0, start - at)
    const to = Math.min(length, end - at)
    at += length
    if (to <= from) return []
    return to - from === length ? token : { ...token, text: token.text!.slice(from, to) }
  })
}

const looksAlike = (a: TextToken, b: TextToken): boolean =>
  !isObject(a) &&
  !isObject(b) &&
  a.style === b.style &&
  a.effect === b.effect &&
  a.pause === b.pause &&
  a.speed === b.speed &&
  a.data === b.data &&
  a.onPress === b.onPress &&
  a.id === b.id

/** Replaces a range. A string takes the style of the text before it, but joins no link and carries no data. */
export function spliceTokens(
  tokens: readonly TextToken[],
  start: number,
  end: number,
  inserted: string | readonly TextToken[],
): TextToken[] {
  if (typeof inserted === 'string') {
    const [beside] =
      end > start
        ? sliceTokens(tokens, start, start + 1)
        : sliceTokens(tokens, Math.max(0, start - 1), Math.max(1, start))
    const isPlain = beside && !isObject(beside) && !beside.onPress && beside.data === undefined
    inserted = [isPlain ? { ...beside, text: inserted } : { text: inserted }]
  }
  const result: TextToken[] = []
  for (const token of [...sliceTokens(tokens, 0, start), ...inserted, ...sliceTokens(tokens, end)]) {
    const last = result[result.length - 1]
    if (!lengthOf(token)) continue
    if (last && looksAlike(last, token))
      result[result.length - 1] = { ...last, text: last.text! + token.text! }
    else result.push(token)
  }
  return result
}
