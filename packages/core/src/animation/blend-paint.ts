// Blends of the values that have parts. Each takes two parsed values, and gives values as a style would write them.
import { GradientKind } from '../contract/table'
import type { Gradient } from '../contract/style'
import { type FilterStep, type ParsedGradient, type ParsedShadow, TRANSPARENT } from '../node/look'
import { FILTER_FUNCTIONS } from '../style/filter-functions'

/** Gives a style value at any progress, where 0 is the start and 1 the end. */
export type Blend = (progress: number) => unknown

/** Blends two packed colours, either of which may be the text's. */
export type ColorMixer = (from: number, to: number, progress: number) => number[]

const mix = (from: number, to: number, progress: number): number => from + (to - from) * progress

export const mixAll = (from: readonly number[], to: readonly number[], progress: number): number[] =>
  from.map((value, index) => mix(value, to[index]!, progress))

/** An easing can overshoot, and a blur or a width cannot go below 0. */
const mixSize = (from: number, to: number, progress: number): number => Math.max(0, mix(from, to, progress))

const NO_SHADOW: ParsedShadow = { color: TRANSPARENT, x: 0, y: 0, blur: 0, spread: 0, inset: false }

/** As in CSS, a shadow that one side lacks grows from nothing. */
export function blendShadow(
  from: ParsedShadow = NO_SHADOW,
  to: ParsedShadow = NO_SHADOW,
  colors: ColorMixer,
): Blend {
  return (progress) => ({
    color: colors(from.color, to.color, progress),
    x: mix(from.x, to.x, progress),
    y: mix(from.y, to.y, progress),
    blur: mixSize(from.blur, to.blur, progress),
    spread: mix(from.spread, to.spread, progress),
    inset: from.inset || to.inset,
  })
}

/** Outer shadows are paired with outer ones, and inset with inset, each in their order. */
export function blendShadows(
  from: readonly ParsedShadow[],
  to: readonly ParsedShadow[],
  colors: ColorMixer,
): Blend {
  const blends = [false, true].flatMap((inset) => {
    const starts = from.filter((shadow) => shadow.inset === inset)
    const ends = to.filter((shadow) => shadow.inset === inset)
    const length = Math.max(starts.length, ends.length)
    return Array.from({ length }, (_, index) => blendShadow(starts[index], ends[index], colors))
  })
  return (progress) => blends.map((blend) => blend(progress))
}

interface Outline {
  color: number
  width: number
}

export function blendOutline(
  from: Outline | undefined,
  to: Outline | undefined,
  colors: ColorMixer,
): Blend | undefined {
  const either = from ?? to
  if (!either) return undefined
  const start = from ?? { color: either.color, width: 0 }
  const end = to ?? { color: either.color, width: 0 }
  return (progress) => ({
    color: colors(start.color, end.color, progress),
    width: mixSize(start.width, end.width, progress),
  })
}

/** A gradient of the same shape in one colour. */
export const flatGradient = (like: ParsedGradient, color: number): ParsedGradient => ({
  ...like,
  stops: like.stops.map(({ offset }) => ({ offset, color })),
})

/** Gradients of two types do not blend. The one with fewer stops repeats its last. */
export function blendGradients(
  from: ParsedGradient,
  to: ParsedGradient,
  colors: ColorMixer,
): Blend | undefined {
  if (from.kind !== to.kind) return undefined
  const length = Math.max(from.stops.length, to.stops.length)
  return (progress): Gradient => {
    const stops = Array.from({ length }, (_, index) => {
      const start = from.stops[index] ?? from.stops.at(-1)!
      const end = to.stops[index] ?? to.stops.at(-1)!
      return {
        color: colors(start.color, end.color, progress),
        offset: mix(start.offset, end.offset, progress),
      }
    })
    const [first, second, third] = mixAll(from.geometry, to.geometry, progress)
    if (from.kind === GradientKind.LINEAR) return { type: 'linear', angle: (first! * 180) / Math.PI, stops }
    if (from.kind === GradientKind.RADIAL)
      return { type: 'radial', center: [first!, second!], radius: third!, stops }
    return { type: 'corners', colors: [stops[0]!.color, stops[1]!.color, stops[2]!.color, stops[3]!.color] }
  }
}

function blendStep(from: FilterStep | undefined, to: FilterStep | undefined): Blend | undefined {
  const { name, pass } = (from ?? to)!
  if (pass.kind === 'renderer') {
    const isKept = from && to?.pass.kind === 'renderer' && to.pass.filter === pass.filter
    return isKept ? () => pass.filter : undefined
  }
  if (from && to && from.name !== to.name) return undefined
  const { neutral, write } = FILTER_FUNCTIONS.get(name)!
  return (progress) => `${name}(${write(mixAll(from?.values ?? neutral, to?.values ?? neutral, progress))})`
}

/** Functions of the same name blend in their order. Otherwise one filter fades out while the other fades in. */
export function blendFilters(from: readonly FilterStep[], to: readonly FilterStep[]): Blend | undefined {
  const length = Math.max(from.length, to.length)
  let blends = Array.from({ length }, (_, index) => blendStep(from[index], to[index]))
  if (blends.includes(undefined))
    blends = [
      ...from.map((step) => blendStep(step, undefined)),
      ...to.map((step) => blendStep(undefined, step)),
    ]
  if (!length || blends.includes(undefined)) return undefined
  return (progress) => blends.map((blend) => blend!(progress))
}
