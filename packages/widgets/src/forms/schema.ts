import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { JSX } from '@solid-hud/core/reactive'
import type { Options } from '../controls/options'

/** A test of another field's value. */
export interface FormCondition {
  /** That field's id. */
  readonly field: string
  /** `contains` looks for `value` in the field's text or list, and `in` looks for the field's value in a list. */
  readonly operator: 'equals' | 'not_equals' | 'contains' | 'greater_than' | 'less_than' | 'in'
  /** What the field's value is compared with. For `in`, it is a list. */
  readonly value: unknown
}

/** Gives true for a good value, and false or a message for a bad one. */
export type FormValidator<Values = unknown> = {
  // As a method, it lets the game annotate a narrower `value`.
  check(value: unknown, values: Values): boolean | string | PromiseLike<boolean | string>
}['check']

type RuleName = 'required' | 'range' | 'custom'

/** One demand on a field's value. */
export interface FormRule {
  /** A name, `{ type }` with that name and its limits, or a Standard Schema. */
  readonly rule:
    | RuleName
    | { readonly type: RuleName; readonly min?: number; readonly max?: number }
    | StandardSchemaV1
  /** Shown when it is not met. */
  readonly message?: string
  /** For `range`, in place of the field's own. Text and lists are measured by length. */
  readonly min?: number
  /** For `range`, the upper limit, in place of the field's own. */
  readonly max?: number
  /** For `custom`: a function, or its name among the form's `validators`. The field's id by default. */
  readonly validator?: string | FormValidator
}

/** One column of a `table` field. */
export interface FormColumn {
  /** The property of a row that it shows. */
  readonly key: string
  /** Its heading. */
  readonly label?: string
  /** A fixed width, in layout pixels. */
  readonly width?: number
  /** Whether a press on its header sorts by it. */
  readonly sortable?: boolean
  /** A field that edits the cell, in selected rows. */
  readonly component?: FormNode
}

/** What a node's type takes. A registered type can take anything. */
export interface FormNodeProps {
  /** The value until the player changes it. */
  readonly default?: unknown
  /** Shown while the field is empty. */
  readonly placeholder?: string
  /** Limits a number. `max` also limits the length of text, a `list` or a `multi_select`. */
  readonly min?: number
  /** The upper limit, as for `min`. */
  readonly max?: number
  /** How much a number changes by at a time. */
  readonly step?: number
  /** The choices: strings, numbers, or `{ value, label, disabled }`. */
  readonly options?: Options<string | number | boolean>
  /** A count for a `grid`, and a list for a `table`. */
  readonly columns?: number | readonly FormColumn[]
  /** A table's rows. They are never changed. */
  readonly data?: readonly object[]
  /** The columns that identify a row. By default that is `id`, or else all the columns that cannot be edited. */
  readonly keys?: readonly string[]
  /** The rows selected at first, each given by its `keys`, or by the value of the only one. A lone row needs no list. */
  readonly selected?: readonly unknown[] | object
  /** `multiple` by default. */
  readonly selection_mode?: 'none' | 'single' | 'multiple'
  /** Whether a press on a `table`'s heading sorts it. */
  readonly sortable?: boolean
  /** For a `button`: the id of the table whose value it clears. */
  readonly data_component_id?: string
  /** For a `button`: what it does to the form. */
  readonly action?: 'submit' | 'apply' | 'revert' | 'reset'
  /** For a `list`: the field of each entry; `text` by default. */
  readonly item?: FormNode
  /** For a `list`: the entries that it starts with, in place of `default`. */
  readonly items?: unknown
  readonly [other: string]: unknown
}

export type LayoutType = 'section' | 'tabs' | 'grid' | 'vstack' | 'hstack'
export type DisplayType = 'button' | 'text_display' | 'image'
export type ValueType =
  | 'text'
  | 'number'
  | 'checkbox'
  | 'select'
  | 'multi_select'
  | 'slider'
  | 'color'
  | 'keybind'
  | 'list'
  | 'table'

/** A layout or a field. */
export interface FormNode {
  /** A built-in type, or a name among the form's `types`. */
  readonly type: LayoutType | DisplayType | ValueType | (string & {})
  /** Where a field's value goes. Dots nest it. */
  readonly id?: string
  /** The name of a field, the title of a section or a tab, or the text of a button. */
  readonly label?: string
  /** A note that is shown with it. */
  readonly description?: string
  /** Whether it and its children show. What is hidden is not validated. True by default. */
  readonly visible?: boolean | FormCondition
  /** Whether it and its children can be used. What is disabled is not validated. True by default. */
  readonly enabled?: boolean | FormCondition
  /** What a field's value must meet. */
  readonly validation?: FormRule | StandardSchemaV1 | readonly (FormRule | StandardSchemaV1)[]
  /** The settings of its type, such as `default`, `min` and `options`. */
  readonly props?: FormNodeProps
  /** The nodes in a layout, in order. */
  readonly children?: readonly FormNode[]
}

/** A whole form, as data. */
export interface FormSchema {
  /** The game's own version of this schema. */
  readonly version: number | string
  /** The top node, or a list of nodes. */
  readonly layout: FormNode | readonly FormNode[]
}

/** What the component of a registered type is given. All of it is reactive. */
export interface FormFieldProps<Value = unknown> {
  /** The node's `id`, which is also the key of its value. */
  readonly id: string | undefined
  /** The node's `label`. */
  readonly label: string | undefined
  /** The node's `props`. */
  readonly props: FormNodeProps
  /** Its present value, or else its default. */
  readonly value: Value
  /** Gives the form a new value. */
  onChange(value: Value): void
  /** The message that the form is showing beneath it. */
  readonly error: string | undefined
}

/** The components of the game's own field types, by name. */
export type FormTypes = Readonly<Record<string, { render(field: FormFieldProps): JSX.Element }['render']>>
