import type { Rect } from '@solid-hud/nav'
import type { Size } from '../contract/backend'
import type { QuadWriter } from '../contract/quad-writer'
import type { Inherited } from './inherited'

/** What a node shows inside its box. The node owns it, and calls `destroy`. */
export interface Content {
  /** Writes quads in the node's own pixels. */
  paint(out: QuadWriter): void
  /** The node was in the `content` queue: prepare for layout. */
  refresh(): void
  /** Its size, given the room, which may be infinite, and whether each side is already settled. */
  measure(width: number, height: number, fixedWidth: boolean, fixedHeight: boolean): Size
  /** Layout gave the node another size. */
  resized?(): void
  /** The node's matrix, opacity or clip may have changed. */
  placed?(): void
  /** The inherited style changed. */
  restyled?(before: Inherited): void
  /** Whether a point in the node's own pixels counts as on it, in place of its box. */
  covers?(x: number, y: number): boolean
  /** The rectangles in which its background is painted, in place of its box, as a span has one on each line. */
  readonly areas?: readonly Rect[] | undefined
  /** Whether it stops the pointer from reaching the game. */
  readonly solid?: boolean
  readonly textContent?: string
  destroy?(): void
}
