import { type Json, withChanges } from '../settings/json'
import type { SettingRule } from '../settings/types'
import { choicesOf, isOffered, isValueType } from './field-values'
import type { FormValues } from './infer'
import { type Field, outlineOf } from './outline'
import type { FormSchema } from './schema'

function fieldsOf(schema: FormSchema): Field[] {
  const { fields, problems } = outlineOf(schema, {})
  if (problems.length) throw new Error(problems[0])
  return [...fields.values()]
}

/** A schema's default values, as `createSettings` takes them. It throws for a bad schema. */
export function formDefaults<const Schema extends FormSchema>(schema: Schema): FormValues<Schema> {
  return withChanges(
    {},
    fieldsOf(schema).map(({ keys, fallback }) => [keys, fallback as Json]),
  ) as FormValues<Schema>
}

/** A schema's options and limits as the `validate` of `createSettings`, so that no file can go beyond them. */
export function formRules(schema: FormSchema): Record<never, SettingRule<unknown>> {
  const ruleOf = ({ node, fallback }: Field): SettingRule<unknown> =>
    node.type === 'select'
      ? [...choicesOf(node.props!), ...(fallback === null ? [null] : [])]
      : (value: unknown) => isOffered(node, value)
  return Object.fromEntries(
    fieldsOf(schema).flatMap((field) => (isValueType(field.node.type) ? [[field.id, ruleOf(field)]] : [])),
  )
}
