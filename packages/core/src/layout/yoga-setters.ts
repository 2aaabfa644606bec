// How each layout rule reaches Yoga.
import {
  Align,
  BoxSizing,
  Display,
  Edge,
  FlexDirection,
  Gutter,
  Justify,
  Overflow,
  PositionType,
  Wrap,
  type Node as YogaNode,
} from 'yoga-layout/load'
import type { Rules } from '../node/groups/styling'

/** Passes a checked value on, or restores Yoga's default for `undefined`. */
type Setter = (yoga: YogaNode, value: never) => void

/** What Yoga takes for a number that is not set. */
const UNSET = NaN

const setter =
  <Value>(initial: Value, send: (yoga: YogaNode, value: Value) => void): Setter =>
  (yoga, value: Value | undefined) =>
    send(yoga, value ?? initial)

const size = (send: (yoga: YogaNode, value: number | 'auto') => void): Setter =>
  setter<number | 'auto'>('auto', send)

const amount = (send: (yoga: YogaNode, value: number) => void): Setter => setter(UNSET, send)

function choice<Option>(
  options: Record<string, Option>,
  initial: string,
  send: (yoga: YogaNode, option: Option) => void,
): Setter {
  return setter(initial, (yoga, word) => send(yoga, options[word]!))
}

const ALIGNS = {
  auto: Align.Auto,
  'flex-start': Align.FlexStart,
  center: Align.Center,
  'flex-end': Align.FlexEnd,
  stretch: Align.Stretch,
  baseline: Align.Baseline,
  'space-between': Align.SpaceBetween,
  'space-around': Align.SpaceAround,
  'space-evenly': Align.SpaceEvenly,
}
const JUSTIFIES = {
  'flex-start': Justify.FlexStart,
  center: Justify.Center,
  'flex-end': Justify.FlexEnd,
  'space-between': Justify.SpaceBetween,
  'space-around': Justify.SpaceAround,
  'space-evenly': Justify.SpaceEvenly,
}
const FLEX_DIRECTIONS = {
  column: FlexDirection.Column,
  'column-reverse': FlexDirection.ColumnReverse,
  row: FlexDirection.Row,
  'row-reverse': FlexDirection.RowReverse,
}
const WRAPS = { nowrap: Wrap.NoWrap, wrap: Wrap.Wrap, 'wrap-reverse': Wrap.WrapReverse }
const DISPLAYS = { flex: Display.Flex, none: Display.None, contents: Display.Contents }
const OVERFLOWS = { visible: Overflow.Visible, hidden: Overflow.Hidden, scroll: Overflow.Scroll }
const BOX_SIZINGS = { 'border-box': BoxSizing.BorderBox, 'content-box': BoxSizing.ContentBox }
const POSITIONS = {
  static: PositionType.Static,
  relative: PositionType.Relative,
  absolute: PositionType.Absolute,
}

/** The names of the rules for one kind of edge. */
export interface EdgeNames {
  readonly all: string
  readonly inline: string
  readonly block: string
  readonly top: string
  readonly right: string
  readonly bottom: string
  readonly left: string
  readonly start: string
  readonly end: string
}

const edgeNames = (prefix: string, suffix = ''): EdgeNames => ({
  all: `${prefix}${suffix}`,
  inline: `${prefix}Inline${suffix}`,
  block: `${prefix}Block${suffix}`,
  top: `${prefix}Top${suffix}`,
  right: `${prefix}Right${suffix}`,
  bottom: `${prefix}Bottom${suffix}`,
  left: `${prefix}Left${suffix}`,
  start: `${prefix}InlineStart${suffix}`,
  end: `${prefix}InlineEnd${suffix}`,
})

export const MARGIN = edgeNames('margin')
export const PADDING = edgeNames('padding')
export const BORDER = edgeNames('border', 'Width')
export const INSET: EdgeNames = {
  ...edgeNames('inset'),
  top: 'top',
  right: 'right',
  bottom: 'bottom',
  left: 'left',
}

const YOGA_EDGES: Record<keyof EdgeNames, Edge> = {
  all: Edge.All,
  inline: Edge.Horizontal,
  block: Edge.Vertical,
  top: Edge.Top,
  right: Edge.Right,
  bottom: Edge.Bottom,
  left: Edge.Left,
  start: Edge.Start,
  end: Edge.End,
}

function edges(
  names: EdgeNames,
  send: (yoga: YogaNode, edge: Edge, value: number) => void,
): Record<string, Setter> {
  const setters: Record<string, Setter> = {}
  for (const [part, edge] of Object.entries(YOGA_EDGES)) {
    setters[names[part as keyof EdgeNames]] = amount((yoga, value) => send(yoga, edge, value))
  }
  return setters
}

const SETTERS: Record<string, Setter> = {
  width: size((yoga, value) => yoga.setWidth(value)),
  height: size((yoga, value) => yoga.setHeight(value)),
  minWidth: amount((yoga, value) => yoga.setMinWidth(value)),
  minHeight: amount((yoga, value) => yoga.setMinHeight(value)),
  maxWidth: amount((yoga, value) => yoga.setMaxWidth(value)),
  maxHeight: amount((yoga, value) => yoga.setMaxHeight(value)),
  aspectRatio: amount((yoga, value) => yoga.setAspectRatio(value)),
  boxSizing: choice(BOX_SIZINGS, 'border-box', (yoga, option) => yoga.setBoxSizing(option)),

  flex: amount((yoga, value) => yoga.setFlex(value)),
  flexGrow: amount((yoga, value) => yoga.setFlexGrow(value)),
  flexShrink: amount((yoga, value) => yoga.setFlexShrink(value)),
  flexBasis: size((yoga, value) => yoga.setFlexBasis(value)),
  flexDirection: choice(FLEX_DIRECTIONS, 'column', (yoga, option) => yoga.setFlexDirection(option)),
  flexWrap: choice(WRAPS, 'nowrap', (yoga, option) => yoga.setFlexWrap(option)),
  justifyContent: choice(JUSTIFIES, 'flex-start', (yoga, option) => yoga.setJustifyContent(option)),
  alignItems: choice(ALIGNS, 'stretch', (yoga, option) => yoga.setAlignItems(option)),
  alignSelf: choice(ALIGNS, 'auto', (yoga, option) => yoga.setAlignSelf(option)),
  alignContent: choice(ALIGNS, 'flex-start', (yoga, option) => yoga.setAlignContent(option)),
  gap: amount((yoga, value) => yoga.setGap(Gutter.All, value)),
  rowGap: amount((yoga, value) => yoga.setGap(Gutter.Row, value)),
  columnGap: amount((yoga, value) => yoga.setGap(Gutter.Column, value)),

  ...edges(MARGIN, (yoga, edge, value) => yoga.setMargin(edge, value)),
  ...edges(PADDING, (yoga, edge, value) => yoga.setPadding(edge, value)),
  ...edges(BORDER, (yoga, edge, value) => yoga.setBorder(edge, value)),
  ...edges(INSET, (yoga, edge, value) => yoga.setPosition(edge, value)),

  position: choice(POSITIONS, 'relative', (yoga, option) => yoga.setPositionType(option)),
  display: choice(DISPLAYS, 'flex', (yoga, option) => yoga.setDisplay(option)),
  overflow: choice(OVERFLOWS, 'visible', (yoga, option) => yoga.setOverflow(option)),
}

/** Changes a Yoga node that has the rules `before` into one that has `after`. */
export function sendRules(yoga: YogaNode, before: Rules, after: Rules): void {
  for (const name in before) if (!(name in after)) SETTERS[name]!(yoga, undefined as never)
  for (const name in after) if (after[name] !== before[name]) SETTERS[name]!(yoga, after[name] as never)
}
