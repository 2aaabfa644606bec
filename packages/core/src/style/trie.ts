/** Gives each sequence of keys one object, so that equal sequences are found with no text to compare. */
export class Trie<Value> {
  /** Whatever is kept for this sequence. */
  value: Value | undefined = undefined
  private next: Map<unknown, Trie<Value>> | undefined = undefined

  /** This sequence with one more key. */
  step(key: unknown): Trie<Value> {
    this.next ??= new Map()
    let next = this.next.get(key)
    if (!next) {
      next = new Trie()
      this.next.set(key, next)
    }
    return next
  }

  /** Forgets every longer sequence. */
  clear(): void {
    this.next = undefined
  }
}
