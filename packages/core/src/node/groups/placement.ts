import { NO_ROW } from '../../contract/table'
import { IDENTITY, Matrix, compose } from '../matrix'
import type { Node } from '../node'
import type { Effect } from './effect'

/** The area inside a node's border, to which its descendants are cut. */
export interface Clip {
  readonly node: Node
  /** In the node's own pixels. */
  x: number
  y: number
  width: number
  height: number
  readonly radii: number[]
  /** What is left of the screen, after the clips around it too, as an upright box. */
  left: number
  top: number
  right: number
  bottom: number
}

/** The matrix and the opacity that take a node's own pixels into the group around it. */
export class GroupLink extends Matrix {
  opacity = 1
  /** That group's row in the table. `NO_ROW` is the screen. */
  outer: number = NO_ROW
  /** Whether its edges land on device pixels: nothing scales or turns it on the screen, or in its layer. */
  snaps = true

  /** Makes it the link of something that lies just where its group does. */
  rest(outer: number, snaps: boolean): void {
    compose(this, IDENTITY, 0, 0, IDENTITY)
    this.opacity = 1
    this.outer = outer
    this.snaps = snaps
  }
}

/** Where a node is on the screen: the matrix takes its own pixels to CSS pixels. `place/` writes it. */
export class Placement extends Matrix {
  /** Whether it and all its hosts are displayed and visible. */
  shown = false
  /** Its opacity times those of its hosts. */
  alpha = 0
  /** The scale that styles have added up to, or 0 when there is no scale, rotation or skew. */
  zoom = 0
  /** Device pixels for each layout pixel in the atlas. */
  density = 0
  /** The clip that it is drawn in. */
  clip: Clip | undefined = undefined
  /** The clip that it makes for its content and children. */
  ownClip: Clip | undefined = undefined
  /** What the renderer is given in place of the matrix. */
  readonly link = new GroupLink()
  /** The row of the group that it makes for its descendants. It is freed when the node is detached. */
  group: number = NO_ROW
  /** Its own effect, or else the nearest around it. */
  effect: Effect | undefined = undefined
}
