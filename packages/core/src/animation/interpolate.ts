import { CURRENT_COLOR, DEFAULT_LOOK, type Look } from '../node/look'
import type { Node } from '../node/node'
import type { ColorParser } from '../node/runtime'
import { mixPacked, unpackColor } from '../style/color'
import { PROPERTIES } from '../style/properties'
import type { ValueType } from '../style/values'

/** Gives a style value at any progress, where 0 is the start and 1 the end. */
export type Blend = (progress: number) => unknown

const isPercent = (value: unknown): value is string => typeof value === 'string' && value.endsWith('%')

/** Pixels blend with pixels, and a percentage with another or with 0. */
function blendAmounts(from: unknown, to: unknown): Blend | undefined {
  const inPercent = isPercent(from) || isPercent(to)
  function amountOf(value: unknown): number {
    if (isPercent(value)) return parseFloat(value)
    return typeof value === 'number' && (!inPercent || value === 0) ? value : NaN
  }
  const start = amountOf(from)
  const distance = amountOf(to) - start
  if (!Number.isFinite(distance)) return undefined
  return (progress) => (inPercent ? `${start + distance * progress}%` : start + distance * progress)
}

/** Blends lists such as `'4px 10px'` side by side. A single value stands for every side. */
function blendLists(from: unknown, to: unknown): Blend | undefined {
  const sides = (Array.isArray(from) ? from : to) as unknown[]
  const sideOf = (value: unknown, index: number): unknown => (Array.isArray(value) ? value[index] : value)
  const blends = sides.map((_, index) => blendAmounts(sideOf(from, index), sideOf(to, index)))
  if (blends.includes(undefined)) return undefined
  const withUnit = (value: unknown): unknown => (typeof value === 'number' ? `${value}px` : value)
  return (progress) => blends.map((blend) => withUnit(blend!(progress))).join(' ')
}

function blendParsed(type: ValueType, from: unknown, to: unknown): Blend | undefined {
  if (type.blend === 'amount') {
    return Array.isArray(from) || Array.isArray(to) ? blendLists(from, to) : blendAmounts(from, to)
  }
  if (from === CURRENT_COLOR || to === CURRENT_COLOR) return undefined
  return (progress) => mixPacked(from as number, to as number, progress)
}

/** Blends two values of a style property, or gives `undefined` if they do not blend. */
export function interpolator(
  colors: ColorParser,
  key: string,
  from: unknown,
  to: unknown,
): Blend | undefined {
  const type = PROPERTIES.get(key)?.type
  if (!type?.blend || from === undefined || to === undefined) return undefined
  try {
    return blendParsed(type, type.parse(from, colors), type.parse(to, colors))
  } catch {
    // A bad value is reported when it is applied.
    return undefined
  }
}

/** What a property is when the style leaves it out, as a style would write it. Layout has no such values. */
export function restingValue(node: Node, key: string): unknown {
  const value = key === 'color' ? node.mount.host?.style.text.color : DEFAULT_LOOK[key as keyof Look]
  if (PROPERTIES.get(key)?.type.blend !== 'color') return value
  return value === undefined || value === CURRENT_COLOR ? undefined : unpackColor(value as number)
}
