import { endWithOwner, withPresentOwner } from '../reactive/index'

/** Each level of components takes some forty calls of Solid's, so the stack holds only so many levels. */
const LEVELS_PER_STACK = 64

/** Counts how deep the components that are creating their children are nested, and keeps that within the stack. */
export class Nesting {
  depth = 0
  /** The depth at which the present stack began. */
  private base = 0
  private readonly postponed: { readonly depth: number; readonly run: () => void }[] = []

  /** Set while a screen is being prepared. It takes the making of each box's children, to do it in a later slice. */
  private putOff: ((run: () => void) => void) | undefined

  /** Runs `make`, and hands `putOff` the making of the children of each box that it makes. */
  withChildrenPutOff(putOff: (run: () => void) => void, make: () => void): void {
    const outer = this.putOff
    this.putOff = putOff
    try {
      make()
    } finally {
      this.putOff = outer
    }
  }

  /** As `whenRoom`, for the children of a box, which can also wait for a later slice. */
  whenDue(run: () => void): void {
    if (!this.putOff) return this.whenRoom(run)
    const { depth } = this
    const runAsOwned = withPresentOwner(run)
    // The box's node ends a little later than its owner, whose values can no longer be read by then.
    let hasEnded = false
    endWithOwner(() => {
      hasEnded = true
    })
    this.putOff(() => {
      const outer = { depth: this.depth, base: this.base }
      this.depth = depth
      this.base = depth
      try {
        if (!hasEnded) runAsOwned()
      } finally {
        Object.assign(this, outer)
      }
    })
  }

  /** Runs `run` now, or if the stack is deep, as soon as the outermost level has ended. */
  whenRoom(run: () => void): void {
    if (this.depth - this.base < LEVELS_PER_STACK) run()
    else this.postponed.push({ depth: this.depth, run: withPresentOwner(run) })
  }

  enter(): void {
    this.depth++
  }

  leave(): void {
    this.depth--
    if (this.depth > 0) return
    for (let next = this.postponed.pop(); next; next = this.postponed.pop()) {
      this.depth = next.depth
      this.base = next.depth
      try {
        next.run()
      } finally {
        this.depth = 0
        this.base = 0
      }
    }
  }
}
