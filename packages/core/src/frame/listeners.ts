/** Callbacks that can come and go while they are being called. Calling them allocates nothing. */
export class Listeners<T> {
  private readonly entries: { call: ((value: T) => void) | undefined }[] = []
  private removed = 0
  private depth = 0

  constructor(private readonly onError: (error: unknown) => void) {}

  /** Returns the function that removes it. */
  add(call: (value: T) => void): () => void {
    const entry: (typeof this.entries)[number] = { call }
    this.entries.push(entry)
    return () => {
      if (!entry.call) return
      entry.call = undefined
      if (++this.removed * 2 > this.entries.length) this.compact()
    }
  }

  emit(value: T): void {
    const { entries } = this
    this.depth++
    for (let index = 0, count = entries.length; index < count; index++) {
      try {
        entries[index]!.call?.(value)
      } catch (error) {
        this.onError(error)
      }
    }
    this.depth--
    if (this.removed) this.compact()
  }

  private compact(): void {
    if (this.depth) return
    let kept = 0
    for (const entry of this.entries) if (entry.call) this.entries[kept++] = entry
    this.entries.length = kept
    this.removed = 0
  }
}
