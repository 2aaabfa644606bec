import type { DisplayType, FormNode, FormSchema, LayoutType } from './schema'

type Widen<T> = T extends string
  ? string
  : T extends number
    ? number
    : T extends boolean
      ? boolean
      : T extends readonly (infer Item)[]
        ? readonly ([Item] extends [never] ? unknown : Widen<Item>)[]
        : T extends object
          ? { -readonly [Key in keyof T]: Widen<T[Key]> }
          : unknown

type Prop<Node, Name extends string, Otherwise = never> = Node extends { props: Record<Name, infer Value> }
  ? Value
  : Otherwise

type Choice<Option> = Option extends { value: infer Value } ? Value : Option
type ItemOf<List> = List extends readonly (infer Item)[] ? Item : never
type Edits<Column> = {
  [
    Each in Column as Each extends { key: infer Key extends string; component: object } ? Key : never
  ]: ValueOf<Each['component' & keyof Each]>
}
type TableRow<Data, Edited> = Data extends unknown ? Omit<Data, keyof Edited> & Edited : never

type ValueOf<Node> = Node extends { type: 'text' | 'color' | 'keybind' }
  ? string
  : Node extends { type: 'number' | 'slider' }
    ? number
    : Node extends { type: 'checkbox' }
      ? boolean
      : Node extends { type: 'select' }
        ? Choice<ItemOf<Prop<Node, 'options'>>> | Extract<Prop<Node, 'default', null>, null>
        : Node extends { type: 'multi_select' }
          ? readonly Choice<ItemOf<Prop<Node, 'options'>>>[]
          : Node extends { type: 'list' }
            ? readonly ValueOf<Prop<Node, 'item', { type: 'text' }>>[]
            : Node extends { type: 'table' }
              ? readonly TableRow<Widen<ItemOf<Prop<Node, 'data'>>>, Edits<ItemOf<Prop<Node, 'columns'>>>>[]
              : Widen<Prop<Node, 'default', null>>

/** The union of a tree's fields, each as its id and the type of its value. */
type Fields<Node> = FormNode extends Node
  ? never
  : Node extends readonly (infer Item)[]
    ? Fields<Item>
    : Node extends { type: LayoutType | DisplayType }
      ? Node extends { children: infer Children }
        ? Fields<Children>
        : never
      : Node extends { id: infer Id extends string }
        ? { id: Id; value: ValueOf<Node> }
        : never

type Field = { id: string; value: unknown }
type Head<Id> = Id extends `${infer Key}.${string}` ? Key : Id
type Under<Each, Key extends string> = Each extends { id: `${Key}.${infer Rest}`; value: infer Value }
  ? { id: Rest; value: Value }
  : never

type Nest<All extends Field> = {
  [Key in Head<All['id']> & string]: Key extends All['id']
    ? Extract<All, { id: Key }>['value']
    : Nest<Under<All, Key>>
}

/** The values of a schema that is declared `as const`. Those of any other are unknown. */
export type FormValues<Schema extends FormSchema> = FormSchema['layout'] extends Schema['layout']
  ? Record<string, unknown>
  : Nest<Extract<Fields<Schema['layout']>, Field>>

/** What a form reports: its values, and the open tab if its root is `tabs`. */
export type FormReport<Schema extends FormSchema> = FormValues<Schema> &
  (Schema['layout'] extends { type: 'tabs' } | readonly [{ type: 'tabs' }]
    ? { active_tab: string; active_tab_index: number }
    : unknown)
