import { type HudNode, useHud } from '@solid-hud/core'
import { type Accessor, createMemo, createSignal, useContext } from '@solid-hud/core/reactive'
import { LocaleContext } from './context'

/** The ways in which widgets write numbers. */
const STYLES = {
  grouped: {},
  /** As exact as the game gave it, with no marks between thousands. */
  plain: { useGrouping: false, maximumFractionDigits: 10 },
  tenths: { minimumFractionDigits: 1, maximumFractionDigits: 1 },
  percent: { style: 'percent' },
  rate: { maximumSignificantDigits: 3, maximumFractionDigits: 0, roundingPriority: 'morePrecision' },
}

type NumberStyle = keyof typeof STYLES

/** A format takes far longer to make than to use, and holds no state, so all widgets share them. */
const formats = /* @__PURE__ */ new Map<string, Intl.NumberFormat>()
const MOST_FORMATS = 100

/** Without a language, it is the player's own. */
export function numberFormat(lang: string | undefined, style: NumberStyle): Intl.NumberFormat {
  const key = `${style} ${lang}`
  let format = formats.get(key)
  if (!format) {
    if (formats.size >= MOST_FORMATS) formats.clear()
    format = new Intl.NumberFormat(lang, STYLES[style] as Intl.NumberFormatOptions)
    formats.set(key, format)
  }
  return format
}

/** The most common of the languages that write the digits 0 to 9, when the tag asks for no others. */
const WESTERN_DIGITS = /^(en|de|fr|es|pt|it|ru|pl|tr|ja|ko|zh)(-[A-Z]\w+)*$/
/** The most common of the tags that also write a decimal point. */
const DECIMAL_POINT = /^(en|en-US|en-GB|ja|ja-JP|ko|ko-KR|zh|zh-CN)$/
const LEAST_GROUPED = 1000

/**
 * Writes a number that needs no `Intl`, as most of a HUD's do not. A page's first `Intl.NumberFormat` takes as long as
 * a frame or two.
 */
function writeSimply(
  value: number,
  style: NumberStyle,
  lang = globalThis.navigator?.language,
): string | undefined {
  if (!(value >= 0 && value < LEAST_GROUPED)) return undefined
  if (style === 'plain' && Number.isInteger(value) && WESTERN_DIGITS.test(lang)) return String(value)
  const tenths = style === 'tenths' && DECIMAL_POINT.test(lang) ? value.toFixed(1) : undefined
  // `toFixed` and `Intl` round a half differently.
  return Number(tenths) === value ? tenths : undefined
}

/** Writes numbers in the `lang` of a widget's node. Every read is reactive. */
export interface Numbers {
  /** To be given the node. */
  ref(node: HudNode): void
  lang(): string | undefined
  /** `plain` by default. */
  format(value: number, style?: NumberStyle): string
  /** Rewrites the digits and the decimal point of a text such as `1:05.3`. */
  digits(text: string): string
}

/** The `lang` of a node, or `undefined` for the player's own. */
export function useLang(node: Accessor<HudNode | undefined>): Accessor<string | undefined> {
  const { root } = useHud()
  const provided = useContext(LocaleContext)
  // A new node has inherited nothing yet. Starting on the likely answer spares a table a second sort.
  return createMemo(() => node()?.lang || provided?.locale || root.lang || undefined)
}

export function useNumbers(): Numbers {
  const [node, setNode] = createSignal<HudNode>()
  const lang = useLang(node)
  function format(value: number, style: NumberStyle = 'plain'): string {
    // Adding zero turns a negative zero, which would be written with its sign, into a plain one.
    return writeSimply(value, style, lang()) ?? numberFormat(lang(), style).format(value + 0)
  }
  const decimalMark = (): string =>
    numberFormat(lang(), 'tenths')
      .formatToParts(0)
      .find(({ type }) => type === 'decimal')!.value
  return {
    ref: setNode,
    lang,
    format,
    digits: (text) => text.replace(/[\d.]/g, (sign) => (sign === '.' ? decimalMark() : format(Number(sign)))),
  }
}
