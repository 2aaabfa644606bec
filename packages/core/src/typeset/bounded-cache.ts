/**
 * Keeps what was used lately, in two generations of at most `limit` each. An entry costs 1, plus the
 * length of its key if that is a string.
 */
export class BoundedCache<Value> {
  private young = new Map<string | number, Value>()
  private old: Map<string | number, Value> | undefined
  private cost = 0

  constructor(private readonly limit: number) {}

  get(key: string | number): Value | undefined {
    const recent = this.young.get(key)
    if (recent !== undefined) return recent
    const value = this.old?.get(key)
    if (value !== undefined) this.set(key, value)
    return value
  }

  set(key: string | number, value: Value): Value {
    const isText = typeof key === 'string'
    const cost = isText ? key.length + 1 : 1
    if (cost > this.limit) return value
    this.cost += cost
    if (this.cost > this.limit) {
      this.old = this.young
      this.young = new Map()
      this.cost = cost
    }
    // The key is copied, because a slice keeps alive the whole text that it was cut from.
    this.young.set(isText ? ` ${key}`.slice(1) : key, value)
    return value
  }
}
