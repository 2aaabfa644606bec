import type { Size } from '../../contract/backend'
import type { QuadWriter } from '../../contract/quad-writer'
import { contentBox } from '../../layout/boxes'
import { remeasure } from '../../layout/measure'
import type { Content } from '../../node/content'
import type { Node } from '../../node/node'
import { contentEdgesOf, paintPicture } from '../../paint/picture'
import type { ImageStore } from './image-store'
import { ImageUse } from './image-use'

const NO_SIZE: Size = { width: 0, height: 0 }

/** The size of something whose shape is known: a side that layout has settled scales the other. */
function keepRatio(
  own: Size,
  width: number,
  height: number,
  fixedWidth: boolean,
  fixedHeight: boolean,
): Size {
  let scale = Math.min(1, width / own.width)
  if (fixedWidth) scale = width / own.width
  else if (fixedHeight) scale = height / own.height
  return Number.isFinite(scale) ? { width: own.width * scale, height: own.height * scale } : own
}

/** The picture of an `Image`. */
export class ImageContent implements Content {
  readonly use: ImageUse
  readonly solid = true
  /** Set while it plays frames. */
  stopPlaying: (() => void) | undefined

  /** `onChange` returns true if it has dealt with the error that it was given. */
  constructor(
    private readonly node: Node,
    images: ImageStore,
    onChange: (error: Error | undefined) => boolean,
  ) {
    this.use = new ImageUse(node, images, 'src', (error) => {
      node.runtime.queues.content.add(node)
      return onChange(error)
    })
  }

  measure(width: number, height: number, fixedWidth: boolean, fixedHeight: boolean): Size {
    const { mount, style } = this.node
    const own = this.use.picture ?? NO_SIZE
    // Inside text, an image with no size is as high as the font.
    if (mount.inText && !fixedHeight) return keepRatio(own, width, style.text.fontSize, fixedWidth, true)
    return keepRatio(own, width, height, fixedWidth, fixedHeight)
  }

  restyled(): void {
    const { node } = this
    if (node.mount.inText) node.runtime.queues.content.add(node)
  }

  refresh(): void {
    remeasure(this.node)
  }

  paint(out: QuadWriter): void {
    const { picture } = this.use
    const { node } = this
    if (picture) paintPicture(node, out, picture, contentBox(node), contentEdgesOf(node.style.look))
  }

  destroy(): void {
    this.stopPlaying?.()
    this.use.set(undefined)
  }
}
