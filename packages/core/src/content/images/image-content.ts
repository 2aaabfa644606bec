import { type Size, remeasure } from '../../layout/measure'
import { NO_EDGES } from '../../layout/run-layout'
import { paintPicture } from '../../paint/picture'
import type { QuadWriter } from '../../paint/quads'
import { CONTENT } from '../../node/flags'
import { type Content, type Node, mark } from '../../node/node'
import type { Rect } from '@solid-hud/nav'
import { ImageUse } from './image-use'

/** The area inside a node's border and padding, in its own pixels. */
export function contentBox(node: Node): Rect {
  const edges = node.edges ?? NO_EDGES
  const x = edges[7]!
  const y = edges[4]!
  return { x, y, width: node.width - x - edges[5]!, height: node.height - y - edges[6]! }
}

/** The size of something whose shape is known: a side that layout has settled scales the other. */
export function keepRatio(
  own: Size,
  width: number,
  height: number,
  fixedWidth: boolean,
  fixedHeight: boolean,
): Size {
  const scale =
    (fixedWidth ? width / own.width : fixedHeight ? height / own.height : Math.min(1, width / own.width)) || 0
  return Number.isFinite(scale) ? { width: own.width * scale, height: own.height * scale } : own
}

/** The picture of an `Image`. */
export class ImageContent implements Content {
  readonly use: ImageUse
  readonly solid = true

  constructor(
    private readonly node: Node,
    onChange: (error: Error | undefined) => boolean,
  ) {
    this.use = new ImageUse(node, 'src', (error) => {
      mark(node, CONTENT)
      return onChange(error)
    })
  }

  measure(width: number, height: number, fixedWidth: boolean, fixedHeight: boolean): Size {
    const { node } = this
    const own = this.use.picture ?? { width: 0, height: 0 }
    // Inside text, an image with no size is as high as the font.
    if (node.inText && !fixedHeight) return keepRatio(own, width, node.text.fontSize, fixedWidth, true)
    return keepRatio(own, width, height, fixedWidth, fixedHeight)
  }

  restyled(): void {
    if (this.node.inText) mark(this.node, CONTENT)
  }

  refresh(): void {
    remeasure(this.node)
  }

  paint(out: QuadWriter): void {
    const { picture } = this.use
    if (picture) paintPicture(this.node, out, picture, contentBox(this.node))
  }

  destroy(): void {
    this.use.set(undefined)
  }
}
