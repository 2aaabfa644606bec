import {
  CURRENT_COLOR,
  DEFAULT_LOOK,
  type FilterStep,
  type Look,
  type ParsedGradient,
  type ParsedMask,
  type ParsedShadow,
} from '../node/look'
import type { Node } from '../node/node'
import { mixPacked, unpackColor } from '../style/color'
import { PROPERTIES } from '../style/properties'
import type { BlendKind } from '../style/values'
import {
  type Blend,
  type ColorMixer,
  blendFilters,
  blendGradients,
  blendOutline,
  blendShadow,
  blendShadows,
  flatGradient,
  mixAll,
} from './blend-paint'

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

/** Where there is no gradient, there is the plain colour that it would have replaced. */
function blendFills(
  node: Node,
  key: string,
  from: ParsedGradient | undefined,
  to: ParsedGradient | undefined,
  colors: ColorMixer,
): Blend | undefined {
  const either = from ?? to
  if (!either) return undefined
  const plain = flatGradient(either, key === 'textGradient' ? CURRENT_COLOR : node.style.look.backgroundColor)
  return blendGradients(from ?? plain, to ?? plain, colors)
}

/** Blends two parsed values. Those that can be `'none'` are then `undefined`. */
function blendParsed(
  node: Node,
  key: string,
  kind: BlendKind,
  from: unknown,
  to: unknown,
): Blend | undefined {
  const resolve = (color: number): number => (color === CURRENT_COLOR ? node.style.text.color : color)
  const colors: ColorMixer = (start, end, progress) => mixPacked(resolve(start), resolve(end), progress)
  switch (kind) {
    case 'amount':
      return Array.isArray(from) || Array.isArray(to) ? blendLists(from, to) : blendAmounts(from, to)
    case 'numbers':
      return (progress) => mixAll(from as number[], to as number[], progress)
    case 'widths':
      return (progress) =>
        mixAll(from as number[], to as number[], progress).map((width) => Math.max(0, width))
    case 'color':
      // The text's own colour would chase itself.
      if (key === 'color' && (from === CURRENT_COLOR || to === CURRENT_COLOR)) return undefined
      return (progress) => colors(from as number, to as number, progress)
    case 'shadow':
      return blendShadow(from as ParsedShadow, to as ParsedShadow, colors)
    case 'shadows':
      return blendShadows((from ?? []) as ParsedShadow[], (to ?? []) as ParsedShadow[], colors)
    case 'outline':
      return blendOutline(from as never, to as never, colors)
    case 'gradient':
      return blendFills(node, key, from as ParsedGradient, to as ParsedGradient, colors)
    case 'mask': {
      const [start, end] = [from, to].map((mask) => (mask as ParsedMask | undefined)?.gradient)
      return start && end && blendGradients(start, end, colors)
    }
    case 'filter':
      return blendFilters(from as FilterStep[], to as FilterStep[])
  }
}

/** Blends two values of a node's style property, or gives `undefined` if they do not blend. */
export function interpolator(node: Node, key: string, from: unknown, to: unknown): Blend | undefined {
  const type = PROPERTIES.get(key)?.type
  if (!type?.blend || from === undefined || to === undefined) return undefined
  try {
    const [start, end] = [from, to].map((value) => type.parse(value, node.runtime.colors) ?? undefined)
    return blendParsed(node, key, type.blend, start, end)
  } catch {
    // A bad value is reported when it is applied.
    return undefined
  }
}

/** The kinds of value for which a style writes `'none'`. */
const CAN_BE_NONE: readonly unknown[] = ['shadow', 'shadows', 'outline', 'gradient', 'filter']

/** What a property is when the style leaves it out, as a style would write it. Layout has no such values. */
export function restingValue(node: Node, key: string): unknown {
  const blend = PROPERTIES.get(key)?.type.blend
  const above = node.mount.host?.style.text
  if (CAN_BE_NONE.includes(blend)) return above?.[key as 'textShadow'] ? undefined : 'none'
  const value = key === 'color' ? above?.color : DEFAULT_LOOK[key as keyof Look]
  if (blend !== 'color' || value === undefined) return value
  return value === CURRENT_COLOR ? 'currentColor' : unpackColor(value as number)
}
