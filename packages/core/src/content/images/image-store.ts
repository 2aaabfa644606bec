import type { Backend, Picture } from '../../contract/backend'
import type { ImageSource } from '../../contract/style'
import { loadPicture } from './loaded-picture'

/** How many URLs load at a time. */
export const MAX_LOADS = 6
/** The waits before each further try of a failed URL, in milliseconds of the HUD's clock. */
export const RETRY_DELAYS = [1000, 4000]
/** How many pictures are kept after their last use. */
export const MAX_IDLE = 256

/** One source, shared by all that show it. */
export interface ImageEntry {
  readonly source: ImageSource
  readonly users: Set<() => void>
  picture?: Picture | undefined
  /** Why the last try failed. */
  error?: unknown
  failures: number
  retryAt: number
  loading?: AbortController | undefined
}

/** How much of a URL an error quotes. */
const MAX_QUOTED = 200

/** Says that an entry failed. `subject` is the prop or the style that asked for it. */
export function loadProblem(subject: string, { source }: ImageEntry): string {
  const name = typeof source === 'string' ? ` "${source.slice(0, MAX_QUOTED)}"` : ''
  return `${subject}${name} could not be loaded`
}

/** Loads each source once, and keeps it while it is shown and for a while after. */
export class ImageStore {
  private readonly entries = new Map<ImageSource, ImageEntry>()
  private readonly waiting = new Set<ImageEntry>()
  /** Oldest first. */
  private readonly idle = new Set<ImageEntry>()
  /** The holds that preloading has taken, each with the function that ends it. */
  readonly pins = new Set<() => void>()
  private loads = 0
  private time = 0

  constructor(private readonly backend: Backend) {}

  /** `changed` is called when the entry's picture or error changes, until `release`. */
  acquire(source: ImageSource, changed: () => void): ImageEntry {
    const entry = this.entries.get(source) ?? this.open(source)
    this.idle.delete(entry)
    entry.users.add(changed)
    return entry
  }

  release(entry: ImageEntry, changed: () => void): void {
    entry.users.delete(changed)
    if (entry.users.size) return
    entry.picture?.release()
    this.waiting.delete(entry)
    entry.loading?.abort()
    if (typeof entry.source !== 'string' || !entry.picture) return this.forget(entry)
    this.idle.add(entry)
    for (const oldest of this.idle) {
      if (this.idle.size <= MAX_IDLE) break
      this.forget(oldest)
    }
  }

  /** Forgets what is not shown, and tries again what has failed. */
  clear(): void {
    for (const unpin of this.pins) unpin()
    for (const entry of this.entries.values()) {
      if (!entry.users.size) this.forget(entry)
      else if (entry.error && !entry.loading && typeof entry.source === 'string') {
        entry.failures = 0
        entry.retryAt = 0
        this.waiting.add(entry)
      }
    }
  }

  /** Starts the loads that are due. */
  update(deltaMs: number): void {
    this.time += deltaMs
    if (!this.waiting.size) return
    for (const entry of this.waiting) {
      if (this.loads >= MAX_LOADS) break
      if (entry.retryAt <= this.time) void this.load(entry)
    }
  }

  private open(source: ImageSource): ImageEntry {
    const entry: ImageEntry = { source, users: new Set(), failures: 0, retryAt: 0 }
    this.entries.set(source, entry)
    try {
      if (typeof source === 'string') this.waiting.add(entry)
      else entry.picture = this.backend.openTexture(source, () => this.notify(entry))
    } catch (error) {
      entry.error = error
    }
    return entry
  }

  private forget(entry: ImageEntry): void {
    this.idle.delete(entry)
    this.entries.delete(entry.source)
  }

  private notify(entry: ImageEntry): void {
    for (const changed of Array.from(entry.users)) changed()
  }

  private async load(entry: ImageEntry): Promise<void> {
    entry.loading = new AbortController()
    const { signal } = entry.loading
    this.waiting.delete(entry)
    this.loads++
    try {
      entry.picture = await loadPicture(this.backend, entry.source as string, signal)
      entry.error = undefined
    } catch (error) {
      entry.error = error
      entry.retryAt = this.time + (RETRY_DELAYS[entry.failures++] ?? Infinity)
      if (entry.retryAt < Infinity && !signal.aborted) this.waiting.add(entry)
    }
    entry.loading = undefined
    this.loads--
    if (!signal.aborted) this.notify(entry)
    this.update(0)
  }
}
