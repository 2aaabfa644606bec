import { NO_ROW } from '../../contract/table'
import { Matrix } from '../matrix'
import type { Node } from '../node'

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
}

/** Where a node is on the screen: the matrix takes its own pixels to CSS pixels. `place/` writes it. */
export class Placement extends Matrix {
  /** Whether it and all its hosts are displayed and visible. */
  shown = false
  /** Its opacity times those of its hosts. */
  alpha = 0
  /** The scale that styles have added up to, or 0 when there is no scale or rotation and edges snap to pixels. */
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
}
