import type { AutoLength, Length, LengthList, Pixels } from './lengths'

type Align = 'flex-start' | 'center' | 'flex-end' | 'stretch' | 'baseline'
type Spread = 'space-between' | 'space-around' | 'space-evenly'

/** What reaches Yoga. The names are those of CSS; the defaults are Yoga's. */
export interface LayoutStyle {
  /** In layout pixels, or a percentage of the parent's width; `auto` by default. */
  width: AutoLength
  /** In layout pixels, or a percentage of the parent's height; `auto` by default. */
  height: AutoLength
  /** The least width, in layout pixels or percent. Unlike in CSS, the content sets no minimum. */
  minWidth: Length
  /** The least height, in layout pixels or percent. To fill a column, prefer `flexGrow` to `'100%'`. */
  minHeight: Length
  /** The greatest width, in layout pixels or percent. */
  maxWidth: Length
  /** The greatest height, in layout pixels or percent. To fit in a column, prefer `flexShrink` to `'100%'`. */
  maxHeight: Length
  /** The width divided by the height, such as `16 / 9`. It gives whichever of the two is not set. */
  aspectRatio: number
  /** Whether sizes include the padding and the border. Unlike in CSS, it is `border-box` by default. */
  boxSizing: 'border-box' | 'content-box'

  /** The main axis, along which the children are laid out. Unlike in CSS, it is `column` by default. */
  flexDirection: 'column' | 'column-reverse' | 'row' | 'row-reverse'
  /** Whether children that do not fit start a new line; `nowrap` by default. */
  flexWrap: 'nowrap' | 'wrap' | 'wrap-reverse'
  /** A positive number is a `flexGrow` with a `flexBasis` of 0. A negative one is a `flexShrink` of that size. */
  flex: number
  /** Its share of the spare room along the parent's main axis, weighed against its siblings'; 0 by default. */
  flexGrow: number
  /** How readily it gives way when its parent is too small. Unlike in CSS, it is 0 by default: it never shrinks. */
  flexShrink: number
  /** Its size along the parent's main axis before it grows or shrinks; `auto` by default. */
  flexBasis: AutoLength
  /** Where the children lie along the main axis; `flex-start` by default. */
  justifyContent: 'flex-start' | 'center' | 'flex-end' | Spread
  /** Where the children lie across the main axis; `stretch` by default, which stretches pictures too. */
  alignItems: Align
  /** Takes the place of the parent's `alignItems` for this node; `auto` by default. */
  alignSelf: Align | 'auto'
  /** Where wrapped lines lie across the main axis. Unlike in CSS, it is `flex-start` by default. */
  alignContent: Align | Spread
  /** The room between children: one length, or those of rows and of columns, as in `'4px 8px'`; 0 by default. */
  gap: Length | LengthList
  /** The room between a child and the one below it, in place of that from `gap`. */
  rowGap: Length
  /** The room between a child and the one beside it, in place of that from `gap`. */
  columnGap: Length

  /** The room outside the border: one length, or up to four clockwise from the top; 0 by default. */
  margin: AutoLength | LengthList
  /** The left and right margins: one length, or the start's and the end's. `auto` centres the node. */
  marginInline: AutoLength | LengthList
  /** The top and bottom margins: one length, or one for each. Unlike in CSS, margins never collapse. */
  marginBlock: AutoLength | LengthList
  /** The room outside the border at the top. `auto` takes all that is spare. */
  marginTop: AutoLength
  /** The room outside the border at the right. `auto` takes all that is spare. */
  marginRight: AutoLength
  /** The room outside the border at the bottom. `auto` takes all that is spare. */
  marginBottom: AutoLength
  /** The room outside the border at the left. `auto` takes all that is spare. */
  marginLeft: AutoLength
  /** The room outside the border at the left, or at the right under `rtl`. `auto` takes all that is spare. */
  marginInlineStart: AutoLength
  /** The room outside the border at the right, or at the left under `rtl`. `auto` takes all that is spare. */
  marginInlineEnd: AutoLength

  /** The room inside the border: one length, or up to four clockwise from the top; 0 by default. */
  padding: Length | LengthList
  /** The left and right padding: one length, or the start's and the end's. */
  paddingInline: Length | LengthList
  /** The top and bottom padding: one length, or one for each. */
  paddingBlock: Length | LengthList
  /** The room inside the border at the top. It wins over `padding`. */
  paddingTop: Length
  /** The room inside the border at the right. It wins over `padding`. */
  paddingRight: Length
  /** The room inside the border at the bottom. It wins over `padding`. */
  paddingBottom: Length
  /** The room inside the border at the left. It wins over `padding`. */
  paddingLeft: Length
  /** The room inside the border at the left, or at the right under `rtl`. It wins over `padding`. */
  paddingInlineStart: Length
  /** The room inside the border at the right, or at the left under `rtl`. It wins over `padding`. */
  paddingInlineEnd: Length

  /** In layout pixels: one width, or up to four clockwise from the top; 0 by default. */
  borderWidth: Pixels | LengthList
  /** The border's layout pixels at the top. It wins over `borderWidth`. */
  borderTopWidth: Pixels
  /** The border's layout pixels at the right. It wins over `borderWidth`. */
  borderRightWidth: Pixels
  /** The border's layout pixels at the bottom. It wins over `borderWidth`. */
  borderBottomWidth: Pixels
  /** The border's layout pixels at the left. It wins over `borderWidth`. */
  borderLeftWidth: Pixels
  /** The border's layout pixels at the left, or at the right under `rtl`. It wins over `borderWidth`. */
  borderInlineStartWidth: Pixels
  /** The border's layout pixels at the right, or at the left under `rtl`. It wins over `borderWidth`. */
  borderInlineEndWidth: Pixels

  /** `absolute` leaves the flow, and `static` ignores offsets. Unlike in CSS, it is `relative` by default. */
  position: 'relative' | 'absolute' | 'static'
  /** An absolute node's distance from its parent's top edge. It moves a relative node down. */
  top: AutoLength
  /** An absolute node's distance from its parent's right edge. It moves a relative node left. */
  right: AutoLength
  /** An absolute node's distance from its parent's bottom edge. It moves a relative node up. */
  bottom: AutoLength
  /** An absolute node's distance from its parent's left edge. It moves a relative node right. */
  left: AutoLength
  /** Sets `top`, `right`, `bottom` and `left`. With 0, an absolute node covers its parent. */
  inset: AutoLength | LengthList
  /** Sets `insetInlineStart` and `insetInlineEnd`: one length, or one for each. */
  insetInline: AutoLength | LengthList
  /** Sets `top` and `bottom`: one length, or one for each. */
  insetBlock: AutoLength | LengthList
  /** As `left`, or as `right` under `rtl`. */
  insetInlineStart: AutoLength
  /** As `right`, or as `left` under `rtl`. */
  insetInlineEnd: AutoLength

  /** `none` hides the node and frees its room, and `contents` lays its children out as its parent's; `flex` by default. */
  display: 'flex' | 'none' | 'contents'
  /** The way that text and rows run, and so which side is the start. It is inherited. */
  direction: 'ltr' | 'rtl'
  /** `hidden` and `scroll` both clip, and only a `ScrollView` scrolls; `visible` by default. */
  overflow: 'visible' | 'hidden' | 'scroll'
}
