import type { Rect } from '@solid-hud/nav'
import { paintNineSlice, paintPicture } from '../../paint/picture'
import type { QuadWriter } from '../../paint/quads'
import type { ImageSource, StyleImage } from '../../contract/style'
import type { Node } from '../../node/node'
import { ImageUse } from './image-use'

/** What `image` makes. The value brings the code that loads and paints it, so a HUD with no images bundles none. */
export interface Backdrop extends StyleImage {
  /** Makes it the node's background. */
  holdFor(node: Node): void
  paintOn(node: Node, out: QuadWriter, box: Rect): void
}

function holdFor(this: Backdrop, node: Node): void {
  node.background ??= new ImageUse(node, 'style.backgroundImage')
  node.background.set(this.source)
}

function paintOn(node: Node, out: QuadWriter, box: Rect): void {
  const { picture } = node.background!
  if (picture && node.look.backgroundSlice) paintNineSlice(node, out, picture, box)
  else if (picture) paintPicture(node, out, picture, box)
}

/** A value for `style.backgroundImage`, from a URL or a texture. */
export function image(source: ImageSource): StyleImage {
  return { kind: 'image', source, holdFor, paintOn } satisfies Backdrop as StyleImage
}
