// What a node is waiting for. Each bit up to LAYOUT has a queue in the runtime.
/** Its children changed. */
export const CHILDREN = 1
/** Its style, or the state that picks variants, changed. */
export const STYLE = 2
/** Its content may have another size. */
export const CONTENT = 4
/** Its matrix, opacity, visibility or clip changed, and so did those of its descendants. */
export const PLACE = 8
/** Its quads must be written again. */
export const PAINT = 16
/** Its quads need only the new matrix, opacity and clip. */
export const HEADER = 32
/** Its `onLayout` is due. */
export const NOTIFY = 64
/** Yoga must run from it. */
export const LAYOUT = 128
/** The number or the order of the quads in its subtree changed. */
export const PACK = 256
/** Painting was put off because nobody could see it. */
export const STALE = 512
/** Its children must be sorted by `zIndex`. */
export const ORDER = 1024
/** One of its own text properties changed. */
export const TEXT = 2048
/** It is being attached, as part of a change that has queued layout. */
export const FRESH = 4096
/** It is a box inside text that is cut off, or not yet revealed. */
export const CUT = 8192
/** Its style has never been applied. */
export const UNSTYLED = 16384
/** It shares its `look` with no other node. */
export const OWN_LOOK = 32768
/** Its Yoga node is a child of its host's. */
export const INSERTED = 65536
/** Yoga may lack nodes beneath it that the next layout needs. */
export const RELINK = 131072
/** Yoga has been given its direction. */
export const DIRECTED = 262144

// What a node is. These live in `Node.state`.
export const HOVERED = 1
export const FOCUS_VISIBLE = 2
export const PRESSED = 4
export const DISABLED = 8
export const FOCUSED = 16
export const INERT = 32
