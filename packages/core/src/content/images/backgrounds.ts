import type { Picture } from '../../contract/backend'
import type { Node } from '../../node/node'
import type { BackgroundSource } from '../../paint/scene'
import type { ImageStore } from './image-store'
import { ImageUse } from './image-use'

/** Holds the background image of each node that has one. */
export class Backgrounds implements BackgroundSource {
  private readonly uses = new Map<Node, ImageUse>()

  constructor(private readonly images: ImageStore) {}

  pictureOf(node: Node): Picture | undefined {
    const source = node.style.look.backgroundImage
    if (!source) {
      if (this.uses.size) this.release(node)
      return undefined
    }
    const use = this.uses.get(node) ?? new ImageUse(node, this.images, 'style.backgroundImage')
    this.uses.set(node, use)
    // The node is being painted, so it needs no news of this change.
    use.set(source)
    node.runtime.queues.paint.remove(node)
    return use.picture
  }

  release(node: Node): void {
    this.uses.get(node)?.set(undefined)
    this.uses.delete(node)
  }
}
