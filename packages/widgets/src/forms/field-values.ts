// What each built-in field can hold.
import { clamp } from '@solid-hud/nav/common'
import { toHsva } from '../controls/hsv'
import { listOptions } from '../controls/options'
import { type JsonObject, isObject, valueAt } from '../settings/json'
import type { FormColumn, FormNode, FormNodeProps, ValueType } from './schema'

interface Kind {
  /** The value where the schema gives no default. */
  empty(props: FormNodeProps): unknown
  /** Whether its control can show a value. */
  accepts(value: unknown, props: FormNodeProps): boolean
}

const isText = (value: unknown): boolean => typeof value === 'string'
const nearestToZero = ({ min = -Infinity, max = Infinity }: FormNodeProps): number => clamp(0, min, max)

function isColor(value: unknown): boolean {
  try {
    return isText(value) && !!toHsva(value as string)
  } catch {
    return false
  }
}

export const itemOf = (props: FormNodeProps): FormNode => props.item ?? { type: 'text' }
export const columnsOf = (props: FormNodeProps): readonly FormColumn[] => props.columns as FormColumn[]
export const choicesOf = (props: FormNodeProps): unknown[] =>
  listOptions(props.options!).map(({ value }) => value)

/** The keys that have been worked out for tables that name none. It takes a pass over all the rows. */
const impliedKeys = new WeakMap<FormNodeProps, readonly string[]>()

/** The properties that identify a table's rows. */
export function keysOf(props: FormNodeProps): readonly string[] {
  if (props.keys) return props.keys
  if (!impliedKeys.has(props)) {
    const fixed = columnsOf(props).flatMap(({ key, component }) => (component ? [] : key))
    const { data = [] } = props
    const hasIds = data.every((row) => isObject(row) && row.id != null)
    impliedKeys.set(props, hasIds ? ['id'] : fixed)
  }
  return impliedKeys.get(props)!
}

/** What identifies a table's row. It also takes the bare value of a table's only key. */
export const rowKey = (props: FormNodeProps, row: unknown): string =>
  JSON.stringify(isObject(row) ? keysOf(props).map((key) => valueAt(row, [key])) : [row])

/** The rows that a table's schema selects, as a list. */
export const selectedOf = ({ selected = [] }: FormNodeProps): unknown[] => [selected].flat()

/** A row as a table's value holds it, with a value for each column that can be edited. */
export function editableRow(props: FormNodeProps, row: object): JsonObject {
  const cells = columnsOf(props).flatMap(({ key, component }) =>
    component ? [[key, valueOrDefault(component, valueAt(row as JsonObject, [key]))]] : [],
  )
  return { ...row, ...Object.fromEntries(cells) }
}

function selectedRows(props: FormNodeProps): JsonObject[] {
  const wanted = new Set(selectedOf(props).map((row) => rowKey(props, row)))
  return (props.data ?? [])
    .filter((row) => wanted.has(rowKey(props, row)))
    .map((row) => editableRow(props, row))
}

const KINDS: Record<ValueType, Kind> = {
  text: { empty: () => '', accepts: isText },
  keybind: { empty: () => '', accepts: isText },
  color: { empty: () => '#ffffff', accepts: isColor },
  number: { empty: nearestToZero, accepts: (value) => Number.isFinite(value) },
  slider: { empty: ({ min = 0 }) => min, accepts: (value) => Number.isFinite(value) },
  checkbox: { empty: () => false, accepts: (value) => typeof value === 'boolean' },
  select: { empty: () => null, accepts: (value) => value === null || typeof value !== 'object' },
  multi_select: { empty: () => [], accepts: (value) => Array.isArray(value) },
  list: {
    empty: ({ items = [] }) => items,
    accepts: (value, props) => Array.isArray(value) && value.every((item) => accepts(itemOf(props), item)),
  },
  table: { empty: selectedRows, accepts: (value) => Array.isArray(value) && value.every(isObject) },
}

export const isValueType = (type: string): type is ValueType => Object.hasOwn(KINDS, type)

export const accepts = ({ type, props = {} }: FormNode, value: unknown): boolean =>
  value !== undefined && (!isValueType(type) || KINDS[type].accepts(value, props))

export function defaultOf({ type, props = {} }: FormNode): unknown {
  if (props.default !== undefined) return props.default
  return isValueType(type) ? KINDS[type].empty(props) : null
}

export const valueOrDefault = (node: FormNode, value: unknown): unknown =>
  accepts(node, value) ? value : defaultOf(node)

/** Whether a value is one that the field's own control could have given. */
export function isOffered(node: FormNode, value: unknown): boolean {
  const { type, props = {} } = node
  if (!accepts(node, value)) return false
  const { min = type === 'slider' ? 0 : -Infinity, max = type === 'slider' ? 100 : Infinity } = props
  if (type === 'slider' || type === 'number') return (value as number) >= min && (value as number) <= max
  if (type === 'select') return value === null || choicesOf(props).includes(value)
  if (type === 'multi_select' && !(value as unknown[]).every((item) => choicesOf(props).includes(item)))
    return false
  return !['text', 'list', 'multi_select'].includes(type) || (value as string).length <= max
}
