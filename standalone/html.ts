import htm from 'htm'
import { type Blueprint, h, keepGetters } from './hyperscript'

/** The text before a spread, as in `<${Slider} ...${props} />`. */
const SPREAD = /\s\.\.\.$/

const Fragment = (props: { children?: unknown }): unknown => props.children

/** What htm documents as the way to keep an element out of its cache. A blueprint belongs to one owner. */
const UNCACHED = 3

function element(
  this: number[],
  tag: Parameters<typeof h>[0] | '',
  props: unknown,
  ...children: unknown[]
): Blueprint {
  this[0] = UNCACHED
  return h(tag === '' ? Fragment : tag, props, ...children)
}

const parse = /* @__PURE__ */ htm.bind(element)

/** `h` as a tagged template: html`<${Button} onPress=${resume}>Resume<//>`. It is parsed without `eval`. */
export function html(strings: TemplateStringsArray, ...values: unknown[]): Blueprint {
  // htm spreads by copying, which would read each getter once and for all.
  const kept = values.map((value, index) => {
    const isSpread = SPREAD.test(strings[index]!) && typeof value === 'object' && !Array.isArray(value)
    return isSpread && value ? keepGetters(value as Record<string, unknown>) : value
  })
  return h(Fragment, null, parse(strings, ...kept))
}
