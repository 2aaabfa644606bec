// The values that have parts: shadows, gradients and pictures.
import type { Gradient, GradientStop, ImageSource, StyleGradient, StyleImage } from '../contract/style'
import { GradientKind, MAX_STOPS } from '../contract/table'
import type { Four, ParsedGradient, ParsedMask, ParsedShadow } from '../node/look'
import type { ColorParser } from '../node/runtime'
import {
  type ValueType,
  between,
  color,
  expected,
  inPixels,
  isObject,
  oneToFour,
  pixels,
  toNumber,
  toNumbers,
} from './values'

const blurRadius = inPixels(between(0, 1000))
const outlineWidth = inPixels(between(0, 100))

export const shadow: ValueType<ParsedShadow> = {
  blend: 'shadow',
  parse(value, colors) {
    if (!isObject(value)) return expected('an object such as { color, x, y, blur }')
    return {
      x: pixels.parse(value.x ?? 0),
      y: pixels.parse(value.y ?? 0),
      blur: blurRadius.parse(value.blur ?? 0),
      spread: pixels.parse(value.spread ?? 0),
      inset: !!value.inset,
      color: color.parse(value.color, colors),
    }
  },
}

export const shadows: ValueType<ParsedShadow[]> = {
  blend: 'shadows',
  parse: (value, colors) => [value].flat().map((one) => shadow.parse(one, colors)),
}

export const outline: ValueType<{ color: number; width: number }> = {
  blend: 'outline',
  parse(value, colors) {
    if (!isObject(value)) return expected('an object such as { color, width }')
    return { color: color.parse(value.color, colors), width: outlineWidth.parse(value.width) }
  },
}

export const point: ValueType<readonly [number, number]> = {
  blend: 'numbers',
  parse: (value) => toNumbers(value, 2) as [number, number],
}

export const slice: ValueType<Four<number>> = {
  blend: 'widths',
  takesPixels: true,
  parse(value, colors) {
    const given = Array.isArray(value)
      ? (toNumbers(value, 4) as [number, number, number, number])
      : oneToFour(pixels).parse(value, colors)
    const edges: Four<number> = typeof given === 'number' ? [given, given, given, given] : given
    return Math.min(...edges) >= 0 ? edges : expected('widths from 0 up')
  },
}

/** A value for `style.backgroundImage`, which also takes the source as it is. */
export function image(source: ImageSource): StyleImage {
  return { kind: 'image', source }
}

export const imageSource: ValueType<ImageSource> = {
  parse(value) {
    const isWrapped = isObject(value) && value.kind === 'image'
    // Whatever is wrapped is left to loading, which says why it cannot be shown.
    if (isWrapped) return value.source as ImageSource
    const isSource = typeof value === 'string' || (isObject(value) && 'width' in value)
    return isSource ? (value as ImageSource) : expected('a URL or a texture')
  },
}

/** A value for `style.backgroundGradient`, which also takes the fill as it is. */
export function gradient(fill: Gradient): StyleGradient {
  return { kind: 'gradient', fill }
}

function parseStops(stops: readonly GradientStop[], colors: ColorParser): ParsedGradient['stops'] {
  if (!Array.isArray(stops) || stops.length < 2 || stops.length > MAX_STOPS)
    expected(`a gradient of 2 to ${MAX_STOPS} stops, or of 4 corners`)
  return stops.map((stop: unknown, index) =>
    isObject(stop) && 'offset' in stop
      ? { color: color.parse(stop.color, colors), offset: toNumber(stop.offset) }
      : { color: color.parse(stop, colors), offset: index / (stops.length - 1) },
  )
}

export const gradientFill: ValueType<ParsedGradient> = {
  blend: 'gradient',
  parse(value, colors) {
    const fill = (isObject(value) && value.kind === 'gradient' ? value.fill : value) as Gradient | null
    switch (fill?.type) {
      case 'linear': {
        const radians = (toNumber(fill.angle ?? 180) * Math.PI) / 180
        return { kind: GradientKind.LINEAR, geometry: [radians], stops: parseStops(fill.stops, colors) }
      }
      case 'radial': {
        const geometry = [...toNumbers(fill.center ?? [0.5, 0.5], 2), toNumber(fill.radius ?? 0.5)]
        return { kind: GradientKind.RADIAL, geometry, stops: parseStops(fill.stops, colors) }
      }
      case 'corners':
        if (fill.colors?.length !== 4) expected('a gradient whose colors are those of 4 corners')
        return { kind: GradientKind.CORNERS, geometry: [], stops: parseStops(fill.colors, colors) }
      default:
        return expected(
          "an object whose type is linear, radial or corners, such as { type: 'linear', stops }",
        )
    }
  },
}

/** The value of `maskImage`. */
export const mask: ValueType<ParsedMask> = {
  blend: 'mask',
  parse(value, colors) {
    if (isObject(value) && (value.kind === 'gradient' || 'stops' in value || 'colors' in value))
      return { gradient: gradientFill.parse(value, colors) }
    const isSource =
      typeof value === 'string' || (isObject(value) && (value.kind === 'image' || 'width' in value))
    return isSource
      ? { source: imageSource.parse(value, colors) }
      : expected('a URL, a texture or a gradient')
  },
}
