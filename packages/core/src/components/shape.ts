import { type JSX, bind } from '../reactive/index'
import { type ShapeGeometry, checkGeometry, isClosed } from '../content/shapes/outline'
import { type Drawing, ShapeContent } from '../content/shapes/shape-content'
import { CURRENT_COLOR } from '../node/look'
import type { Node } from '../node/node'
import type { ColorParser } from '../node/runtime'
import type { Color } from '../contract/style'
import { setContent } from '../node/tree'
import type { NodeProps } from '../contract/node'
import { bindProps, createNode, finishNode } from './bind'

/** How a `Shape` is drawn. Given no colour, a closed one is filled and an open one stroked, in the text colour. */
export interface ShapePaint {
  /** The colour inside it. */
  fill?: Color | undefined
  /** In place of `fill`: a colour for each point, or any number spread along a curve. */
  fillColors?: readonly Color[] | undefined
  /** The colour of its outline. */
  stroke?: Color | undefined
  /** In place of `stroke`, as `fillColors`. */
  strokeColors?: readonly Color[] | undefined
  /** The outline's width in layout pixels; 1 by default. */
  strokeWidth?: number | undefined
  /** How an open outline ends; `butt` by default. */
  lineCap?: 'butt' | 'round' | undefined
}

/** The props of `Shape`. */
export type ShapeProps = NodeProps & ShapeGeometry & ShapePaint

function pack(parseColor: ColorParser, one: Color | undefined, many: readonly Color[] | undefined): number[] {
  return (many ?? (one === undefined ? [] : [one])).map((color) => {
    const packed = parseColor(color)
    if (packed === undefined) throw new Error(`${JSON.stringify(color)} is not a colour`)
    return packed
  })
}

/** Reads and checks a shape's props. A bad one is reported, and nothing is drawn. */
function readDrawing(node: Node, props: ShapeProps): Drawing | undefined {
  const { type, points, radius, center, start, end } = props as Record<string, unknown> & ShapeProps
  const geometry = { type, points, radius, center, start, end } as ShapeGeometry
  const { fill, fillColors, stroke, strokeColors, strokeWidth: width = 1, lineCap } = props
  try {
    checkGeometry(geometry)
    const drawing = {
      geometry,
      fill: pack(node.runtime.colors, fill, fillColors),
      stroke: pack(node.runtime.colors, stroke, strokeColors),
      width,
      round: lineCap === 'round',
    }
    const hasColor = drawing.fill.length || drawing.stroke.length
    if (!hasColor) drawing[isClosed(geometry) && type !== 'arc' ? 'fill' : 'stroke'].push(CURRENT_COLOR)
    return drawing
  } catch (error) {
    node.runtime.complain(node, 'shape', 'it cannot be drawn', error)
    return undefined
  }
}

/** A line, a curve or a polygon, in the node's own pixels. With a handler, it takes the pointer only where it is drawn. */
export function Shape(props: ShapeProps): JSX.Element {
  const node = createNode('<Shape>', 'shape')
  const content = setContent(node, new ShapeContent(node))
  bindProps(node, props)
  bind(
    () => readDrawing(node, props),
    (drawing) => content.setDrawing(drawing),
  )
  return finishNode(node, props)
}
