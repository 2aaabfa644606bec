import type { Point } from '../contract/node'
import type { Node } from '../node/node'
import type { ScreenState } from '../node/runtime'
import type { Glider } from '../place/place'
import { progressAt } from './easing'

/** What is known of a node that has a `layoutTransition`. */
class Glide {
  /** Where it is drawn, counting from its box. */
  readonly offset: Point = { x: 0, y: 0 }
  /** The offset from which it set out. */
  readonly from: Point = { x: 0, y: 0 }
  elapsed = 0
  /** Its last place in its host, and in the nearest ancestor that glides or clips. */
  readonly own: Point = { x: 0, y: 0 }
  readonly far: Point = { x: 0, y: 0 }
  /** The sum of the sizes of the ancestors between, by which it notices that one has changed. */
  sizes = 0
  /** The screen that those places were on. A node that is new in this frame has none. */
  screen: ScreenState | undefined = undefined
}

/** The layout transitions of one HUD. A node's box moves at once, and an offset that shrinks hides the jump. */
export class Glides implements Glider {
  private readonly glides = new Map<Node, Glide>()
  private readonly moving = new Set<Node>()
  private readonly arrivals: Node[] = []

  get isIdle(): boolean {
    return this.moving.size === 0
  }

  offsetOf(node: Node): Readonly<Point> {
    const glide = this.glides.get(node) ?? this.add(node)
    const { box, runtime } = node
    let { x, y } = box
    let sizes = 0
    for (
      let at = node.mount.host;
      at && !at.style.look.layoutTransition && !at.placement.ownClip;
      at = at.mount.host
    ) {
      x += at.box.x
      y += at.box.y
      sizes += at.box.width + at.box.height
    }
    // A centred row moves when it loses a child, and the rest glide. A window that is dragged takes them with it.
    const isRearranged = box.x !== glide.own.x || box.y !== glide.own.y || sizes !== glide.sizes
    const hasMoved = x !== glide.far.x || y !== glide.far.y
    if (isRearranged && hasMoved && glide.screen === runtime.screen) this.start(node, glide, x, y)
    if (glide.screen) glide.screen = runtime.screen
    glide.own.x = box.x
    glide.own.y = box.y
    glide.far.x = x
    glide.far.y = y
    glide.sizes = sizes
    return glide.offset
  }

  forget(node: Node): void {
    if (this.glides.size && this.glides.delete(node)) this.moving.delete(node)
  }

  /** Moves every glide on. */
  step(deltaMs: number): void {
    for (const node of this.moving) {
      const { runtime } = node
      const glide = this.glides.get(node)!
      const timing = node.style.look.layoutTransition
      glide.elapsed += runtime.screen.reducedMotion ? Infinity : deltaMs
      let left = 0
      let hasArrived = !timing || glide.elapsed >= timing.duration + (timing.delay ?? 0)
      try {
        if (!hasArrived) left = 1 - progressAt(timing!, glide.elapsed) || 0
      } catch (error) {
        runtime.report(error)
        hasArrived = true
      }
      glide.offset.x = glide.from.x * left
      glide.offset.y = glide.from.y * left
      runtime.queues.place.add(node)
      if (!hasArrived) continue
      this.moving.delete(node)
      runtime.guard(node.props.onTransitionEnd, 'layout')
    }
  }

  /** From now on, the nodes that came in this frame have a place to glide from. */
  endFrame(): void {
    while (this.arrivals.length) {
      const node = this.arrivals.pop()!
      const glide = this.glides.get(node)
      if (glide) glide.screen = node.runtime.screen
    }
  }

  private add(node: Node): Glide {
    const glide = new Glide()
    this.glides.set(node, glide)
    this.arrivals.push(node)
    return glide
  }

  private start(node: Node, glide: Glide, x: number, y: number): void {
    if (node.runtime.screen.reducedMotion) return
    glide.offset.x += glide.far.x - x
    glide.offset.y += glide.far.y - y
    glide.from.x = glide.offset.x
    glide.from.y = glide.offset.y
    glide.elapsed = 0
    this.moving.add(node)
  }
}
