import type { Node as YogaNode } from 'yoga-layout/load'
import { type Parser, between, length, number, oneOf } from '../style/parse'

/** How a style property reaches Yoga. `set` restores the default when given `undefined`. */
export interface YogaProperty {
  parse: Parser
  set(node: YogaNode, value: unknown): void
}

type Setter = (this: YogaNode, ...values: unknown[]) => void

/** Yoga's number for each edge, by the suffix of a property's name. */
const EDGES = {
  Left: 0,
  Top: 1,
  Right: 2,
  Bottom: 3,
  InlineStart: 4,
  InlineEnd: 5,
  Inline: 6,
  Block: 7,
  '': 8,
}
const ALIGNS = 'auto flex-start center flex-end stretch baseline'

/** Every property that Yoga knows, by its name in a style. */
export function yogaProperties(): Record<string, YogaProperty> {
  const all: Record<string, YogaProperty> = {}
  const auto: Parser = (value) => (value === 'auto' ? value : length(value))
  const method = (node: YogaNode, name: string): Setter => node[name as 'setWidth'] as Setter
  const setterOf = (key: string): string => `set${key[0]!.toUpperCase()}${key.slice(1)}`

  function plain(keys: string, parse: Parser, fallback?: unknown): void {
    for (const key of keys.split(' ')) {
      const name = setterOf(key)
      all[key] = { parse, set: (node, value) => method(node, name).call(node, value ?? fallback) }
    }
  }
  function edge(key: string, name: string, index: number, parse: Parser): void {
    all[key] = { parse, set: (node, value) => method(node, name).call(node, index, value ?? NaN) }
  }
  /** `words` are in the order of Yoga's enumeration. */
  function choice(key: string, words: string, fallback: number, name = setterOf(key)): void {
    const list = words.split(' ')
    all[key] = {
      parse: oneOf(...list),
      set: (node, value) => method(node, name).call(node, value ? list.indexOf(value as string) : fallback),
    }
  }

  plain('width height flexBasis', auto, 'auto')
  plain('minWidth minHeight maxWidth maxHeight', length, NaN)
  plain('flexGrow flexShrink aspectRatio', between(0, 1e9), NaN)
  plain('flex', number, NaN)
  for (const [suffix, index] of Object.entries(EDGES)) {
    edge(`margin${suffix}`, 'setMargin', index, auto)
    edge(`padding${suffix}`, 'setPadding', index, length)
    edge(`border${suffix}Width`, 'setBorder', index, between(0, 1e9))
    edge(index < 4 ? suffix.toLowerCase() : `inset${suffix}`, 'setPosition', index, auto)
  }
  ;['columnGap', 'rowGap', 'gap'].forEach((key, index) => edge(key, 'setGap', index, length))
  choice('display', 'flex none contents', 0)
  choice('position', 'static relative absolute', 1, 'setPositionType')
  choice('direction', ' ltr rtl', 0)
  choice('boxSizing', 'border-box content-box', 0)
  choice('overflow', 'visible hidden scroll', 0)
  choice('flexDirection', 'column column-reverse row row-reverse', 0)
  choice('flexWrap', 'nowrap wrap wrap-reverse', 0)
  choice('justifyContent', 'flex-start center flex-end space-between space-around space-evenly', 0)
  choice('alignItems', ALIGNS, 4)
  choice('alignSelf', ALIGNS, 0)
  choice('alignContent', `${ALIGNS} space-between space-around space-evenly`, 1)
  return all
}
