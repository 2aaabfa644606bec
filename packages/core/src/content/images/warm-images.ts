import type { ImageEntry, ImageStore } from './image-store'

/** Keeps URLs loaded that a node is about to show. Showing one is what reports its failure. */
export class WarmImages {
  private readonly entries = new Map<string, ImageEntry>()

  constructor(
    private readonly images: ImageStore,
    private readonly changed: () => void,
  ) {}

  /** Whether each has loaded or failed. */
  get isSettled(): boolean {
    for (const entry of this.entries.values()) if (!entry.picture && !entry.error) return false
    return true
  }

  /** Holds the URLs among these values, and lets go of any others. */
  set(sources: readonly unknown[]): void {
    for (const source of sources) {
      if (typeof source === 'string' && source && !this.entries.has(source))
        this.entries.set(source, this.images.acquire(source, this.changed))
    }
    for (const [url, entry] of this.entries) {
      if (sources.includes(url)) continue
      this.entries.delete(url)
      this.images.release(entry, this.changed)
    }
  }
}
