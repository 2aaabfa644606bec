import { columnsOf } from './field-values'
import type { DisplayType, FormNode, ValueType } from './schema'

/** The `props` of each built-in field, besides `default`. A `range` rule reads `min` and `max` wherever it applies. */
const KNOWN: Record<ValueType | DisplayType, readonly string[]> = {
  text: ['placeholder', 'min', 'max', 'password', 'rows'],
  number: ['min', 'max', 'step'],
  slider: ['min', 'max', 'step', 'unit', 'format'],
  checkbox: ['variant'],
  select: ['options', 'placeholder', 'variant', 'min', 'max'],
  multi_select: ['options', 'placeholder', 'min', 'max'],
  color: ['alpha', 'swatches'],
  keybind: ['placeholder'],
  list: ['item', 'items', 'placeholder', 'min', 'max'],
  table: [
    'columns',
    'data',
    'keys',
    'selected',
    'selection_mode',
    'sortable',
    'height',
    'placeholder',
    'min',
    'max',
  ],
  button: ['action', 'data_component_id', 'variant'],
  text_display: ['text'],
  image: ['src', 'url', 'width', 'height'],
}

/** Names the keys in a sound node's `props` that nothing reads. A type of the game's own may read any. */
export function unknownProps({ type, props = {} }: FormNode, at: string, ownTypes: object = {}): string[] {
  if (!Object.hasOwn(KNOWN, type) || Object.hasOwn(ownTypes, type)) return []
  const known = ['default', ...KNOWN[type as ValueType]]
  const found = Object.keys(props)
    .filter((key) => !known.includes(key))
    .map(
      (key) =>
        `${at}.props.${key}: A ${type} has no such prop, so it is ignored. It has ${known.join(', ')}.`,
    )
  if (type === 'list' && props.item) found.push(...unknownProps(props.item, `${at}.props.item`, ownTypes))
  if (type === 'table')
    columnsOf(props).forEach(({ component }, index) => {
      if (component)
        found.push(...unknownProps(component, `${at}.props.columns[${index}].component`, ownTypes))
    })
  return found
}
