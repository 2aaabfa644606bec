import type { Easer } from '../animation/transitions'
import type { Backdrop } from '../content/images/background'
import type { ParsedGradient } from '../paint/gradient'
import { CURRENT_COLOR, WHITE } from './color'
import type { ParsedShadow } from './parse'
import type { Length } from '../contract/style'

/** A node's paint properties in parsed form. A new one holds the defaults. */
export class Look {
  opacity = 1
  translateX: Length = 0
  translateY: Length = 0
  scale = 1
  scaleX = 1
  scaleY = 1
  rotate = 0
  transformOrigin: number[] | undefined = undefined
  scrollX = 0
  scrollY = 0
  zIndex = 0
  visibility = 'visible'
  display = 'flex'
  overflow = 'visible'
  pointerEvents = 'auto'
  cursor = ''
  backgroundColor = 0
  backgroundGradient: ParsedGradient | undefined = undefined
  backgroundImage: Backdrop | undefined = undefined
  backgroundSlice: number[] | undefined = undefined
  borderColor = CURRENT_COLOR
  borderRadius: Length = 0
  borderTopLeftRadius: Length | undefined = undefined
  borderTopRightRadius: Length | undefined = undefined
  borderBottomRightRadius: Length | undefined = undefined
  borderBottomLeftRadius: Length | undefined = undefined
  cornerShape = 'round'
  boxShadow: ParsedShadow[] | undefined = undefined
  tint = WHITE
  objectFit = 'fill'
  trimTop = 0
  trimRight = 0
  trimBottom = 0
  trimLeft = 0
  sweep = 1
  sweepStart = 0
  transition: Easer | undefined = undefined
}
