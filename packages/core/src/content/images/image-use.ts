import type { Picture } from '../../contract/backend'
import type { ImageSource } from '../../contract/style'
import type { Node } from '../../node/node'
import type { ImageEntry, ImageStore } from './image-store'

/** How much of a URL an error quotes. */
const MAX_QUOTED = 200

/** One node's hold on one image. Set it to `undefined` to let go. */
export class ImageUse {
  private entry: ImageEntry | undefined
  private failed: ImageEntry | undefined

  /** `onChange` returns true if it has dealt with the error that it was given. */
  constructor(
    private readonly node: Node,
    private readonly images: ImageStore,
    private readonly property: string,
    private readonly onChange?: (error: Error | undefined) => boolean,
  ) {}

  get picture(): Picture | undefined {
    return this.entry?.picture
  }

  set(source: ImageSource | undefined): void {
    const { images } = this
    const before = this.entry
    if (source === before?.source) return
    this.entry = source ? images.acquire(source, this.changed) : undefined
    if (before) images.release(before, this.changed)
    this.changed()
  }

  private readonly changed = (): void => {
    const { node, entry } = this
    // A retry that fails again is no news.
    if (node.destroyed || (entry?.error && this.failed === entry)) return
    this.failed = entry?.error ? entry : undefined
    node.runtime.queues.paint.add(node)
    const name = typeof entry?.source === 'string' ? ` "${entry.source.slice(0, MAX_QUOTED)}"` : ''
    const problem = `${this.property}${name} could not be loaded`
    const error = entry?.error ? new Error(`solid-hud: ${problem}.`, { cause: entry.error }) : undefined
    if (!this.onChange?.(error) && error) node.runtime.complain(node, problem, problem, entry!.error)
  }
}
