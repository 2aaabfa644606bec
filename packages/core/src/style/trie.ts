/** Gives each sequence of keys one object, so that equal sequences are found with no text to compare. */
export class Trie {
  /** Whatever the user of a sequence keeps for it. */
  value: unknown = undefined
  next: Map<unknown, Trie> | undefined = undefined

  constructor(
    readonly parent?: Trie,
    readonly key?: unknown,
  ) {}

  /** This sequence with one more key. */
  step(key: unknown): Trie {
    let next = (this.next ??= new Map<unknown, Trie>()).get(key)
    if (!next) this.next.set(key, (next = new Trie(this, key)))
    return next
  }
}
