// The checks of one node. Each throws a message that starts with the rest of the path to the fault.
import { isObject } from '../settings/json'
import { OPERATORS } from './conditions'
import { columnsOf, isOffered, isValueType, keysOf, rowKey, selectedOf } from './field-values'
import type { FormNode, FormNodeProps } from './schema'
import { isStandard, rulesOf } from './validation'

/** The names that the game has registered. Where one is left out, every name is taken on trust. */
export interface Registered {
  types?: object
  validators?: object
}

const KEYS = ['type', 'id', 'label', 'description', 'visible', 'enabled', 'validation', 'props', 'children']
const CHOICES = {
  selection_mode: ['none', 'single', 'multiple'],
  action: ['submit', 'apply', 'revert', 'reset'],
}
const MOST_OPTIONS = 1000
const MOST_ROWS = 100_000
const MOST_COLUMNS = 64

export const isLayout = (type: string): boolean =>
  ['section', 'tabs', 'grid', 'vstack', 'hstack'].includes(type)
export const isDisplay = (type: string): boolean => ['button', 'text_display', 'image'].includes(type)
const isBuiltIn = (type: string): boolean => isLayout(type) || isDisplay(type) || isValueType(type)
const isOptional = (value: unknown, type: string): boolean => value === undefined || typeof value === type
const isList = (value: unknown, most: number, test: (item: unknown) => boolean): boolean =>
  Array.isArray(value) && value.length <= most && Array.from(value).every(test)

export function need(isMet: unknown, path: string, message: string): asserts isMet {
  if (!isMet) throw new Error(`${path}: ${message}`)
}

function checkCondition(condition: unknown, at: string): void {
  if (isOptional(condition, 'boolean')) return
  need(
    isObject(condition) && typeof condition.field === 'string',
    at,
    'Expected a boolean or { field, operator, value }.',
  )
  const { operator, value } = condition
  const names = Object.keys(OPERATORS)
  need(names.includes(operator as string), `${at}.operator`, `Expected one of ${names.join(', ')}.`)
  need(value !== undefined, `${at}.value`, 'Expected a value.')
  need(operator !== 'in' || Array.isArray(value), `${at}.value`, 'Expected a list.')
  need(!String(operator).endsWith('_than') || typeof value === 'number', `${at}.value`, 'Expected a number.')
}

function checkRules(node: FormNode, at: string, { validators }: Registered): void {
  for (const entry of rulesOf(node)) {
    need(isObject(entry), at, 'Expected { rule, message } or a Standard Schema.')
    const { rule, message, validator = node.id, min = node.props?.min, max = node.props?.max } = entry
    need(isOptional(message, 'string'), `${at}.message`, 'Expected text.')
    if (isStandard(rule) || rule === 'required') continue
    need(
      rule === 'range' || rule === 'custom',
      `${at}.rule`,
      'Expected required, range, custom or a Standard Schema.',
    )
    if (rule === 'range')
      need(
        (min ?? max) !== undefined && isOptional(min, 'number') && isOptional(max, 'number'),
        at,
        'A range needs a number as its min or max.',
      )
    else if (typeof validator !== 'function')
      need(
        !validators || Object.hasOwn(validators, String(validator)),
        at,
        `The form has no validator "${String(validator)}".`,
      )
  }
}

function checkInner(node: unknown, at: string, registered: Registered): void {
  const type = isObject(node) ? String(node.type) : ''
  need(!isLayout(type) && type !== 'table' && type !== 'list', at, 'Expected a field of a single value.')
  checkNode(node, at, registered)
}

function checkTable(props: FormNodeProps, at: string, registered: Registered): void {
  const { columns, data = [], selected = [] } = props
  need(
    isList(columns, MOST_COLUMNS, (column) => isObject(column) && typeof column.key === 'string'),
    `${at}.columns`,
    `Expected at most ${MOST_COLUMNS} of { key, label }.`,
  )
  need(isList(data, MOST_ROWS, isObject), `${at}.data`, `Expected at most ${MOST_ROWS} objects.`)
  const keys = keysOf(props)
  need(
    isList(keys, MOST_COLUMNS, (key) => typeof key === 'string') && keys.length,
    `${at}.keys`,
    'Expected the columns that identify a row.',
  )
  need(Array.isArray(selected) || isObject(selected), `${at}.selected`, 'Expected a row or a list of rows.')
  need(
    props.selection_mode !== 'single' || selectedOf(props).length < 2,
    `${at}.selected`,
    'Expected at most one row.',
  )
  columnsOf(props).forEach(({ key, component }, index) => {
    if (component === undefined) return
    const path = `${at}.columns[${index}].component`
    need(!keys.includes(key), path, 'A column that identifies rows cannot be edited.')
    checkInner(component, path, registered)
  })
  const seen = new Set<string>()
  data.forEach((row, index) => {
    need(
      !props.keys || keys.every((key) => Object.hasOwn(row, key)),
      `${at}.data[${index}]`,
      `Expected ${keys.join(' and ')}.`,
    )
    need(
      seen.size < seen.add(rowKey(props, row)).size,
      `${at}.data[${index}]`,
      'An earlier row has the same keys.',
    )
  })
}

function checkProps(node: FormNode, at: string, registered: Registered): void {
  const { type, props = {} } = node
  for (const name of ['min', 'max', 'step', 'width', 'height', 'rows'])
    need(props[name] === undefined || Number.isFinite(props[name]), `${at}.${name}`, 'Expected a number.')
  for (const name of ['placeholder', 'text', 'unit', 'data_component_id'])
    need(isOptional(props[name], 'string'), `${at}.${name}`, 'Expected text.')
  for (const [name, choices] of Object.entries(CHOICES))
    need(
      props[name] === undefined || choices.includes(props[name] as string),
      `${at}.${name}`,
      `Expected one of ${choices.join(', ')}.`,
    )
  const {
    min = type === 'slider' ? 0 : -Infinity,
    max = type === 'slider' ? 100 : Infinity,
    step = 1,
    columns = 2,
  } = props
  need(min <= max, `${at}.min`, `It is above the max, ${max}.`)
  need(step > 0, `${at}.step`, 'Expected a number above 0.')
  if (type === 'grid')
    need(
      Number.isInteger(columns) && Number(columns) > 0,
      `${at}.columns`,
      'Expected a whole number above 0.',
    )
  if (type === 'select' || type === 'multi_select') {
    const isOption = (option: unknown): boolean =>
      isObject(option)
        ? /string|number|boolean/.test(typeof option.value) && isOptional(option.label, 'string')
        : /string|number/.test(typeof option)
    need(
      isList(props.options, MOST_OPTIONS, isOption),
      `${at}.options`,
      `Expected at most ${MOST_OPTIONS} of { value, label }.`,
    )
  }
  if (type === 'image') need(props.src ?? props.url, `${at}.src`, 'Expected a picture.')
  if (type === 'list' && props.item !== undefined) checkInner(props.item, `${at}.item`, registered)
  if (type === 'list' && props.items !== undefined)
    need(isOffered(node, props.items), `${at}.items`, 'Expected a list of entries that it can hold.')
  if (type === 'table') checkTable(props, at, registered)
  need(
    props.default === undefined || isOffered(node, props.default),
    `${at}.default`,
    `This ${type} cannot hold it.`,
  )
}

/** Throws unless a node is sound, its children aside. */
export function checkNode(given: unknown, at: string, registered: Registered): asserts given is FormNode {
  need(isObject(given) && typeof given.type === 'string', at, 'Expected an object with a type.')
  const node = given as unknown as FormNode
  const { type, id, props = {}, children } = node
  need(
    isBuiltIn(type) || !registered.types || Object.hasOwn(registered.types, type),
    `${at}.type`,
    `Unknown type "${type}".`,
  )
  for (const key of Object.keys(node))
    need(KEYS.includes(key), `${at}.${key}`, `A node has only ${KEYS.join(', ')}.`)
  for (const key of ['id', 'label', 'description'] as const)
    need(isOptional(node[key], 'string'), `${at}.${key}`, 'Expected text.')
  need(!id?.split('.').some((key) => !key || key === '__proto__'), `${at}.id`, `"${id}" cannot be an id.`)
  need(isObject(props), `${at}.props`, 'Expected an object.')
  need(
    children === undefined || (isLayout(type) && Array.isArray(children)),
    `${at}.children`,
    'Only a layout has children, as a list.',
  )
  checkCondition(node.visible, `${at}.visible`)
  checkCondition(node.enabled, `${at}.enabled`)
  checkRules(node, `${at}.validation`, registered)
  if (isBuiltIn(type)) checkProps(node, `${at}.props`, registered)
}
