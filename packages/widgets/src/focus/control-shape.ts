import type { Hud, HudNode, Length, LengthList, PlainStyle } from '@solid-hud/core'
import type { Rect } from '@solid-hud/nav'
import { anchorRect } from '../overlays/floating'
import { visibleBounds } from '../scroll/geometry'

/** A control as it lies on the screen, in layout pixels: a rectangle that is turned about its middle. */
export interface ControlShape extends Rect {
  /** Degrees, clockwise. */
  rotate: number
}

export const CORNERS = [
  'borderTopLeftRadius',
  'borderTopRightRadius',
  'borderBottomRightRadius',
  'borderBottomLeftRadius',
] as const

/** Under this many degrees, a turn is only an error of rounding. */
const LEAST_TURN = 0.01
/** A bevel's cut grows by about this much for each pixel that its edges move outwards. */
const BEVEL_GROWTH = 0.5

/** How a node and all around it have scaled and turned it. */
function transformOf({ screen }: Hud, node: HudNode): { scaleX: number; scaleY: number; rotate: number } {
  const origin = node.toScreen({ x: 0, y: 0 })
  const across = node.toScreen({ x: 1, y: 0 })
  const down = node.toScreen({ x: 0, y: 1 })
  // A mirrored control has the same outline as one that is not turned at all.
  const radians = Math.atan((across.y - origin.y) / (across.x - origin.x)) || 0
  return {
    scaleX: Math.hypot(across.x - origin.x, across.y - origin.y) / screen.scale,
    scaleY: Math.hypot(down.x - origin.x, down.y - origin.y) / screen.scale,
    rotate: (radians * 180) / Math.PI,
  }
}

/** An upright control is cut to what its `clips` leave of it. One that they hide has no size. */
export function shapeOf(hud: Hud, node: HudNode, clips: HudNode[]): ControlShape {
  const seen = anchorRect(hud, visibleBounds(node, clips))
  const { scaleX, scaleY, rotate } = transformOf(hud, node)
  if (Math.abs(rotate) < LEAST_TURN || !seen.width || !seen.height) return { ...seen, rotate: 0 }
  const whole = anchorRect(hud, node)
  const width = node.layout.width * scaleX
  const height = node.layout.height * scaleY
  return {
    x: whole.x + (whole.width - width) / 2,
    y: whole.y + (whole.height - height) / 2,
    width,
    height,
    rotate,
  }
}

/** A `borderRadius` as one radius for each corner. */
function radiiOf(radius: Length | LengthList): Length[] {
  const words = String(radius).trim().split(/\s+/)
  const radii = words.map((word) => (word.endsWith('%') ? (word as Length) : parseFloat(word)))
  const [first = 0, second = first, third = first, fourth = second] = radii
  return [first, second, third, fourth]
}

/** The corners of an outline that stands `offset` pixels off a control. */
export function cornersOf(hud: Hud, node: HudNode, offset: number): PlainStyle {
  const style = node.computedStyle
  const { scaleX, scaleY } = transformOf(hud, node)
  const shared = radiiOf(style.borderRadius ?? 0)
  const growth = style.cornerShape === 'bevel' ? offset * BEVEL_GROWTH : offset
  const corners: PlainStyle = { cornerShape: style.cornerShape }
  for (const [index, corner] of CORNERS.entries()) {
    const radius = style[corner] ?? shared[index]
    corners[corner] =
      radius && typeof radius === 'number' ? radius * Math.min(scaleX, scaleY) + growth : radius
  }
  return corners
}
