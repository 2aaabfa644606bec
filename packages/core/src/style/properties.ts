// The table of every style property: how its value is checked, and how it is put into effect.
import type { Styling } from '../node/groups/styling'
import { DEFAULT_LOOK, Look } from '../node/look'
import type { Node } from '../node/node'
import { BORDER_WIDTHS, LAYOUT_PROPERTIES, MARGINS, PADDINGS } from './layout-properties'
import { type LookProperty, lookProperties } from './look-properties'
import { TEXT_PROPERTIES } from './text-properties'
import type { ValueType } from './values'

export interface Property {
  readonly name: string
  readonly type: ValueType
  /** Which pass reads it. Text properties are inherited. */
  readonly group: 'layout' | 'look' | 'text'
  /** Stores a parsed value, or the default for `undefined`, and queues the work that follows from it. */
  set(node: Node, value: unknown): void
}

/** A copy of a record, with one value changed or, for `undefined`, left out. */
function withValue(record: object | undefined, name: string, value: unknown): Record<string, unknown> {
  const copy: Record<string, unknown> = { ...record, [name]: value }
  if (value === undefined) delete copy[name]
  return copy
}

function layoutProperty(name: string, type: ValueType): Property {
  function set(node: Node, value: unknown): void {
    const style: Styling = node.style
    if (style.rules[name] === value) return
    style.rules = withValue(style.rules, name, value)
    node.runtime.queues.rules.add(node)
  }
  return { name, type, group: 'layout', set }
}

function textProperty(name: string, type: ValueType): Property {
  function set(node: Node, value: unknown): void {
    const style: Styling = node.style
    style.ownText = withValue(style.ownText, name, value)
    style.textAbove = undefined
    node.runtime.queues.style.add(node)
  }
  return { name, type, group: 'text', set }
}

/** The node's look, copied first if other nodes share it. */
function ownLook(node: Node): Look {
  const style: Styling = node.style
  if (!style.ownsLook) {
    style.look = Object.assign(new Look(), style.look)
    style.ownsLook = true
  }
  return style.look
}

function lookProperty(name: string, { type, write, spoil }: LookProperty<unknown>): Property {
  const initial = DEFAULT_LOOK[name as keyof Look]
  function set(node: Node, value: unknown): void {
    const look = ownLook(node)
    write(look, value ?? initial)
    spoil?.(node, look)
  }
  return { name, type, group: 'look', set }
}

/** `display` and `overflow` are read by layout, and by placing too. */
function layoutAndLook(layout: Property, look: Property): Property {
  function set(node: Node, value: unknown): void {
    layout.set(node, value)
    look.set(node, value)
  }
  return { ...layout, set }
}

function createProperties(): Map<string, Property> {
  const all = new Map<string, Property>()
  for (const [name, type] of Object.entries(LAYOUT_PROPERTIES)) all.set(name, layoutProperty(name, type))
  for (const [name, type] of Object.entries(TEXT_PROPERTIES)) all.set(name, textProperty(name, type))
  for (const [name, entry] of Object.entries(lookProperties((other) => all.has(other)))) {
    const layout = all.get(name)
    const look = lookProperty(name, entry as LookProperty<unknown>)
    all.set(name, layout ? layoutAndLook(layout, look) : look)
  }
  return all
}

export const PROPERTIES: ReadonlyMap<string, Property> = createProperties()

/** What each shorthand replaces when it comes in a later style of a list. */
export const LONGHANDS: ReadonlyMap<string, readonly string[]> = new Map([
  ['margin', Object.keys(MARGINS)],
  ['padding', Object.keys(PADDINGS)],
  ['borderWidth', Object.keys(BORDER_WIDTHS)],
  [
    'borderRadius',
    ['borderTopLeftRadius', 'borderTopRightRadius', 'borderBottomRightRadius', 'borderBottomLeftRadius'],
  ],
])
