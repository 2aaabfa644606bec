import type { Insets } from '../../contract/hud'

export const NO_INSETS: Insets = { top: 0, right: 0, bottom: 0, left: 0 }

/** A node's box within its host, in layout pixels. `layout/` writes it. */
export class Box {
  x = 0
  y = 0
  width = 0
  height = 0
  /** The widths of its borders. */
  border = NO_INSETS
  /** The borders and the padding around its content. A node with no content leaves the padding out. */
  insets = NO_INSETS
  /** Whether it is a box inside text that has been cut off, or is not yet revealed. */
  cut = false
  /** Layout's own record of the node, which no other folder can read. */
  state: object | undefined = undefined
}
