import type { Picture } from '../../contract/backend'
import type { ImageSource } from '../../contract/style'
import type { Node } from '../../node/node'
import { type ImageEntry, type ImageStore, loadProblem } from './image-store'

const isSettled = (entry: ImageEntry | undefined): boolean => !entry || !!entry.picture || !!entry.error

/** One node's hold on one image. Set it to `undefined` to let go. */
export class ImageUse {
  private entry: ImageEntry | undefined
  /** The image before, which stays on show until the new one has loaded or failed. */
  private former: ImageEntry | undefined
  private failed: ImageEntry | undefined

  /** `onChange` returns true if it has dealt with the error that it was given. */
  constructor(
    private readonly node: Node,
    private readonly images: ImageStore,
    private readonly property: string,
    private readonly onChange?: (error: Error | undefined) => boolean,
  ) {}

  /** What to show. */
  get picture(): Picture | undefined {
    return this.entry?.picture ?? this.former?.picture
  }

  /** The picture of the source that was set last. */
  get loaded(): Picture | undefined {
    return this.entry?.picture
  }

  get hasFailed(): boolean {
    return !!this.entry?.error
  }

  set(source: ImageSource | undefined): void {
    const { images, entry: before, former } = this
    if (source === before?.source) return
    this.entry = source ? images.acquire(source, this.changed) : undefined
    this.former = before?.picture ? before : former
    const dropped = before?.picture ? former : before
    if (dropped && dropped !== this.entry) images.release(dropped, this.changed)
    this.changed()
  }

  private readonly changed = (): void => {
    const { node, entry, former } = this
    if (former && isSettled(entry)) {
      this.former = undefined
      if (former !== entry) this.images.release(former, this.changed)
    }
    // A retry that fails again is no news.
    if (node.destroyed || (entry?.error && this.failed === entry)) return
    this.failed = entry?.error ? entry : undefined
    node.runtime.queues.paint.add(node)
    if (!entry?.error) {
      this.onChange?.(undefined)
      return
    }
    const problem = loadProblem(this.property, entry)
    const error = new Error(`solid-hud: ${problem}.`, { cause: entry.error })
    if (!this.onChange?.(error)) node.runtime.complain(node, problem, problem, entry.error)
  }
}
