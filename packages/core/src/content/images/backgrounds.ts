import type { Picture } from '../../contract/backend'
import type { ImageSource } from '../../contract/style'
import type { Node } from '../../node/node'
import type { MaskPicture } from '../../paint/effect-quads'
import type { StylePictures } from '../../paint/scene'
import { stateUrls } from '../../style/state-urls'
import type { ImageStore } from './image-store'
import { ImageUse } from './image-use'
import { WarmImages } from './warm-images'

/** Holds the pictures that styles ask for: backgrounds, masks, and those of states that have yet to be entered. */
export class Backgrounds implements StylePictures {
  private readonly backgrounds = new Map<Node, ImageUse>()
  private readonly masks = new Map<Node, ImageUse>()
  private readonly states = new Map<Node, WarmImages>()

  constructor(private readonly images: ImageStore) {}

  backgroundOf(node: Node): Picture | undefined {
    this.warm(node, node.style.hasVariants ? stateUrls(node) : undefined)
    const { backgroundImage } = node.style.look
    return this.use(this.backgrounds, node, 'style.backgroundImage', backgroundImage)?.picture
  }

  maskOf(node: Node): MaskPicture | undefined {
    const use = this.use(this.masks, node, 'style.maskImage', node.style.look.maskImage?.source)
    return use && (use.picture ?? (use.hasFailed ? 'failed' : 'loading'))
  }

  release(node: Node): void {
    this.drop(this.backgrounds, node)
    this.drop(this.masks, node)
    this.warm(node, undefined)
  }

  private use(
    uses: Map<Node, ImageUse>,
    node: Node,
    property: string,
    source: ImageSource | undefined,
  ): ImageUse | undefined {
    if (!source && !uses.size) return undefined
    const use = source ? (uses.get(node) ?? new ImageUse(node, this.images, property)) : undefined
    if (use) uses.set(node, use)
    else this.drop(uses, node)
    use?.set(source)
    // The node is being painted, so it needs no news of this change.
    node.runtime.queues.paint.remove(node)
    return use
  }

  private drop(uses: Map<Node, ImageUse>, node: Node): void {
    uses.get(node)?.set(undefined)
    uses.delete(node)
  }

  private warm(node: Node, urls: readonly string[] | undefined): void {
    if (!urls && !this.states.size) return
    const warm = this.states.get(node) ?? (urls && new WarmImages(this.images, () => {}))
    warm?.set(urls ?? [])
    if (urls) this.states.set(node, warm!)
    else this.states.delete(node)
  }
}
