import type { LayoutStyle } from '../contract/style'
import {
  HUGE,
  type ValueType,
  autoLength,
  between,
  inPixels,
  length,
  number,
  oneOf,
  oneOrTwo,
  oneToFour,
} from './values'

const SIDES = ['Top', 'Right', 'Bottom', 'Left', 'InlineStart', 'InlineEnd']
const AXES = ['Inline', 'Block']
const ALIGNS = ['auto', 'flex-start', 'center', 'flex-end', 'stretch', 'baseline']
const SPREADS = ['space-between', 'space-around', 'space-evenly']

const factor = between(0, HUGE)

/** The properties of one kind of edge: the whole, each axis and each side. */
function edges(type: ValueType, nameOf: (part: string) => string): Record<string, ValueType> {
  return Object.fromEntries([
    [nameOf(''), oneToFour(type)],
    ...AXES.map((axis) => [nameOf(axis), oneOrTwo(type)]),
    ...SIDES.map((side) => [nameOf(side), type]),
  ])
}

export const MARGINS = edges(autoLength, (part) => `margin${part}`)
export const PADDINGS = edges(length, (part) => `padding${part}`)
export const BORDER_WIDTHS = edges(inPixels(factor), (part) => `border${part}Width`)

/** The kind of value of each property that layout reads. `direction` is inherited, and is listed with text. */
export const LAYOUT_PROPERTIES = {
  width: autoLength,
  height: autoLength,
  minWidth: length,
  minHeight: length,
  maxWidth: length,
  maxHeight: length,
  aspectRatio: factor,
  boxSizing: oneOf('border-box', 'content-box'),

  flex: number,
  flexGrow: factor,
  flexShrink: factor,
  flexBasis: autoLength,
  flexDirection: oneOf('column', 'column-reverse', 'row', 'row-reverse'),
  flexWrap: oneOf('nowrap', 'wrap', 'wrap-reverse'),
  justifyContent: oneOf('flex-start', 'center', 'flex-end', ...SPREADS),
  alignItems: oneOf(...ALIGNS),
  alignSelf: oneOf(...ALIGNS),
  alignContent: oneOf(...ALIGNS, ...SPREADS),
  gap: oneOrTwo(length),
  rowGap: length,
  columnGap: length,

  ...MARGINS,
  ...PADDINGS,
  ...BORDER_WIDTHS,

  position: oneOf('static', 'relative', 'absolute'),
  top: autoLength,
  right: autoLength,
  bottom: autoLength,
  left: autoLength,
  inset: oneToFour(autoLength),
  insetInline: oneOrTwo(autoLength),
  insetBlock: oneOrTwo(autoLength),
  insetInlineStart: autoLength,
  insetInlineEnd: autoLength,

  display: oneOf('flex', 'none', 'contents'),
  overflow: oneOf('visible', 'hidden', 'scroll'),
} satisfies { [Name in keyof LayoutStyle]?: ValueType }
