/** What a queue needs of a node. Only this file writes the field. */
export interface Queueable {
  /** A bit for each queue that it is waiting in. */
  queued: number
}

/** The nodes that wait for one kind of work. A node waits in it at most once. */
export class Queue<Item extends Queueable> {
  /** It can still list nodes that have since been removed. */
  private readonly items: Item[] = []

  constructor(private readonly bit: number) {}

  get isEmpty(): boolean {
    return this.items.length === 0
  }

  add(item: Item): void {
    if (item.queued & this.bit) return
    item.queued |= this.bit
    this.items.push(item)
  }

  has(item: Item): boolean {
    return (item.queued & this.bit) !== 0
  }

  /** Notes that its work has been done by other means. */
  remove(item: Item): void {
    item.queued &= ~this.bit
  }

  sort(compare: (a: Item, b: Item) => number): void {
    if (this.items.length > 1) this.items.sort(compare)
  }

  /** Removes and visits each waiting node, those that join meanwhile too. `visit` must not throw. */
  drain(visit: (item: Item) => void): void {
    const { items } = this
    if (!items.length) return
    for (let index = 0; index < items.length; index++) {
      const item = items[index]!
      if (!this.has(item)) continue
      this.remove(item)
      visit(item)
    }
    items.length = 0
  }

  /** Removes and returns the nodes that are waiting now. */
  takeAll(): Item[] {
    const taken: Item[] = []
    this.drain((item) => taken.push(item))
    return taken
  }
}

/** A queue for each kind of work, in the order in which a frame does it. */
export class Queues<Item extends Queueable> {
  /** Its children changed. */
  readonly children = new Queue<Item>(1 << 0)
  /** Its style, or the state that picks a variant, changed. */
  readonly style = new Queue<Item>(1 << 1)
  /** Style has changed its layout rules, and Yoga has yet to be told. */
  readonly rules = new Queue<Item>(1 << 2)
  /** Its content may have another size. */
  readonly content = new Queue<Item>(1 << 3)
  /** Yoga must run from it. */
  readonly layout = new Queue<Item>(1 << 4)
  /** Its children must be put in paint order. */
  readonly order = new Queue<Item>(1 << 5)
  /** Its matrix, opacity, visibility or clip changed, and so did those of its descendants. */
  readonly place = new Queue<Item>(1 << 6)
  /** Its `onLayout` is due. */
  readonly notify = new Queue<Item>(1 << 7)
  /** Its quads must be written again. */
  readonly paint = new Queue<Item>(1 << 8)
  /** Its quads may need a new link, and nothing else. */
  readonly link = new Queue<Item>(1 << 9)
  /** Its layer or its backdrop may have come, gone, moved or changed. */
  readonly layer = new Queue<Item>(1 << 10)
  /** What is in its layer has changed. Such a node is in `layer` too. */
  readonly redraw = new Queue<Item>(1 << 11)

  clear(): void {
    for (const queue of Object.values(this) as Queue<Item>[]) queue.takeAll()
  }
}
