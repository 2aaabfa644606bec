import type { ColorParser } from '../style/color'
import { color, expected, number, numbers } from '../style/parse'
import type { Gradient, GradientStop, StyleGradient } from '../contract/style'
import type { Node } from '../node/node'
import { resolveColor } from './box'
import { ROW_WORDS } from './table'

const MAX_STOPS = 12

/** What `gradient` makes. The value brings the code that checks and paints it, so a HUD with none bundles none. */
export interface GradientValue extends StyleGradient {
  parseFill: typeof parseFill
}

export interface ParsedGradient {
  kind: number
  /** The angle in radians, or the centre and the radius. */
  geometry: number[]
  offsets: number[]
  colors: number[]
  /** Writes it to the node's row of the table. */
  writeRow: typeof writeRow
}

/** A value for `style.backgroundGradient`. */
export function gradient(fill: Gradient): StyleGradient {
  return { kind: 'gradient', fill, parseFill } satisfies GradientValue as StyleGradient
}

function parseFill(this: GradientValue, colors: ColorParser): ParsedGradient {
  const source = this.fill
  const kind = ['linear', 'radial', 'corners'].indexOf(source.type)
  const stops: readonly GradientStop[] = source.type === 'corners' ? source.colors : source.stops
  if (kind < 0) expected('an object whose type is linear, radial or corners')
  if (
    !Array.isArray(stops) ||
    stops.length < 2 ||
    stops.length > MAX_STOPS ||
    (kind === 2 && stops.length !== 4)
  )
    expected(`a gradient of 2 to ${MAX_STOPS} stops, or of 4 corners`)
  const placed = stops.map((stop: GradientStop, index) =>
    typeof stop === 'object' && stop && 'offset' in stop
      ? stop
      : { color: stop, offset: index / (stops.length - 1) },
  )
  let geometry: number[] = []
  if (source.type === 'linear') geometry = [(number(source.angle ?? 180) * Math.PI) / 180]
  if (source.type === 'radial')
    geometry = [...numbers(source.center ?? [0.5, 0.5], 2), number(source.radius ?? 0.5)]
  return {
    kind,
    writeRow,
    geometry,
    offsets: placed.map((stop) => number(stop.offset)),
    colors: placed.map((stop) => color(stop.color, colors)),
  }
}

function writeRow(node: Node, parsed: ParsedGradient, width: number, height: number): void {
  const { table } = node.runtime
  const row = (node.gradient ||= table.allocate())
  let { geometry } = parsed
  if (parsed.kind === 0) {
    // As in CSS, the line is just long enough for its ends to reach the corners.
    const x = Math.sin(geometry[0]!) * width
    const y = -Math.cos(geometry[0]!) * height
    const reach = Math.abs(x) + Math.abs(y) || 1
    geometry = [x / reach, y / reach]
  }
  table.write(row, [parsed.kind, parsed.colors.length, 0, 0, ...geometry])
  parsed.colors.forEach((packed, stop) => {
    const at = row * ROW_WORDS + 8 + stop * 2
    table.floats[at] = parsed.offsets[stop]!
    table.integers[at + 1] = resolveColor(node, packed)
  })
}
