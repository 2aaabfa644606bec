import type { BlendMode, FilterPass } from '../contract/effects'
import type { ImageSource } from '../contract/style'
import type { Timing } from '../contract/timing'

// A packed colour is one unsigned word, with red in the low byte and alpha not multiplied in.
/** Stands for the inherited text colour. */
export const CURRENT_COLOR = -1
export const TRANSPARENT = 0
export const WHITE = 0xffffffff

/** A length in parsed form: pixels, or a percentage. */
export type Measure = number | `${number}%`

/** A length in pixels, given what 100% is. */
export const toPixels = (value: Measure, whole: number): number =>
  typeof value === 'number' ? value : (parseFloat(value) * whole) / 100

/** Values for the top, right, bottom and left sides, or for the corners clockwise from the top left. */
export type Four<T> = readonly [T, T, T, T]

export interface ParsedShadow {
  readonly color: number
  readonly x: number
  readonly y: number
  readonly blur: number
  readonly spread: number
  readonly inset: boolean
}

export interface ParsedGradient {
  /** A `GradientKind`. */
  readonly kind: number
  /** The angle in radians, or the centre and the radius. */
  readonly geometry: readonly number[]
  readonly stops: readonly { readonly offset: number; readonly color: number }[]
}

/** One function of a filter, with its numbers. A filter of the renderer's has no name. */
export interface FilterStep {
  readonly name: string
  readonly values: readonly number[]
  readonly pass: FilterPass
}

/** A mask is one or the other. */
export interface ParsedMask {
  readonly source?: ImageSource
  readonly gradient?: ParsedGradient
}

/** One timing for all that needs no layout, or a timing for each property that is named. */
export type ParsedTransition = Timing | ReadonlyMap<string, Timing>

/** A node's paint properties in parsed form. A new one holds the defaults. */
export class Look {
  opacity = 1
  translateX: Measure = 0
  translateY: Measure = 0
  scale = 1
  scaleX = 1
  scaleY = 1
  rotate = 0
  skewX = 0
  skewY = 0
  transformOrigin: readonly [x: number, y: number] = CENTER
  scrollX = 0
  scrollY = 0
  zIndex = 0
  visibility = 'visible'
  display = 'flex'
  overflow = 'visible'
  pointerEvents = 'auto'
  cursor = ''
  backgroundColor = TRANSPARENT
  backgroundGradient: ParsedGradient | undefined = undefined
  backgroundImage: ImageSource | undefined = undefined
  backgroundSlice: Four<number> | undefined = undefined
  backgroundRepeat = 'stretch'
  borderColor = CURRENT_COLOR
  borderRadius: Measure | Four<Measure> = 0
  borderTopLeftRadius: Measure | undefined = undefined
  borderTopRightRadius: Measure | undefined = undefined
  borderBottomRightRadius: Measure | undefined = undefined
  borderBottomLeftRadius: Measure | undefined = undefined
  cornerShape = 'round'
  boxShadow: readonly ParsedShadow[] | undefined = undefined
  tint = WHITE
  objectFit = 'fill'
  trimTop = 0
  trimRight = 0
  trimBottom = 0
  trimLeft = 0
  sweep = 1
  sweepStart = 0
  isolation = 'auto'
  filter = NO_STEPS
  backdropFilter = NO_STEPS
  mixBlendMode: BlendMode = 'normal'
  maskImage: ParsedMask | undefined = undefined
  transition: ParsedTransition | undefined = undefined
  layoutTransition: Timing | undefined = undefined
  /** Whether its style has ever had a filter, a blend mode, a mask or isolation. */
  hasEffects = false
  /** Whether its style has ever had a transform, an opacity or a scroll, which makes it likely to move or fade. */
  moves = false
}

const CENTER = [0.5, 0.5] as const
const NO_STEPS: readonly FilterStep[] = []

export const DEFAULT_LOOK: Readonly<Look> = new Look()

export const hasPicture = (look: Readonly<Look>): boolean =>
  !!(look.backgroundImage ?? look.maskImage?.source)
