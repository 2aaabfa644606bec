import type { Size } from '../../contract/backend'
import type { QuadWriter } from '../../contract/quad-writer'
import { remeasure } from '../../layout/measure'
import type { Content } from '../../node/content'
import type { Node } from '../../node/node'
import { resolveColor } from '../../paint/shape-quad'
import { meshInto, paintFill, paintStroke } from './mesh'
import { PixelMesh } from './pixel-mesh'
import { type ShapeGeometry, encloses, isClosed, isNear, outlineOf } from './outline'

/** A thin line is still this easy to hit, in layout pixels to either side. */
const LEAST_REACH = 4

/** A checked shape, with packed colours. An empty list of colours draws nothing. */
export interface Drawing {
  geometry: ShapeGeometry
  fill: number[]
  stroke: number[]
  width: number
  round: boolean
}

/** The content of a `Shape`. */
export class ShapeContent implements Content {
  private drawing: Drawing | undefined

  constructor(private readonly node: Node) {}

  setDrawing(drawing: Drawing | undefined): void {
    const { node } = this
    this.drawing = drawing
    node.runtime.queues.content.add(node)
    node.runtime.queues.paint.add(node)
  }

  measure(): Size {
    const size = { width: 0, height: 0 }
    for (const { x, y } of this.drawing ? outlineOf(this.drawing.geometry, 1, true) : []) {
      size.width = Math.max(size.width, Math.round(x))
      size.height = Math.max(size.height, Math.round(y))
    }
    return size
  }

  refresh(): void {
    remeasure(this.node)
  }

  paint(out: QuadWriter): void {
    if (!this.drawing) return
    const { node } = this
    const { density } = node.placement
    const { geometry, fill, stroke, width, round } = this.drawing
    const resolve = (colors: number[]): number[] => colors.map((color) => resolveColor(node, color))
    const outline = outlineOf(geometry, density, fill.length > 0)
    const closed = isClosed(geometry) || (geometry.type === 'arc' && fill.length > 0)
    const pixels = node.runtime.screen.pixelArt ? new PixelMesh() : undefined
    const quad = pixels?.add ?? meshInto(out)
    if (fill.length) paintFill(quad, outline, resolve(fill), 1 / density)
    if (stroke.length) paintStroke(quad, outline, resolve(stroke), 1 / density, { width, round, closed })
    pixels?.paint(out)
  }

  covers(x: number, y: number): boolean {
    if (!this.drawing) return false
    const { geometry, fill, stroke, width } = this.drawing
    const outline = outlineOf(geometry, 1, fill.length > 0)
    if (fill.length && encloses(outline, x, y)) return true
    return stroke.length > 0 && isNear(outline, isClosed(geometry), x, y, Math.max(width / 2, LEAST_REACH))
  }
}
