import type { StandardSchemaV1 } from '@standard-schema/spec'
import { type JsonObject, isObject, valueAt } from '../settings/json'
import { columnsOf, itemOf } from './field-values'
import type { FormLabels } from '../locale/catalogue'
import type { FormNode, FormRule, FormValidator } from './schema'

/** A message, or nothing for a good value. It is a promise only where a rule is asynchronous. */
export type Verdict = string | undefined | Promise<string | undefined>

export interface Judging {
  values: JsonObject
  validators: Readonly<Record<string, FormValidator>>
  labels: FormLabels
  numbers: Intl.NumberFormat
  report(error: unknown): void
}

export const isStandard = (value: unknown): value is StandardSchemaV1 => '~standard' in Object(value)

/** Brings each way of writing a rule to `{ rule, ... }` with a name or a Standard Schema. */
function plainRule(entry: FormRule | StandardSchemaV1): FormRule {
  if (isStandard(entry)) return { rule: entry }
  const rule: unknown = entry?.rule
  if (!isObject(rule) || isStandard(rule)) return entry
  const { type, ...details } = rule
  return { ...entry, ...details, rule: type as FormRule['rule'] }
}

export const rulesOf = ({ validation = [] }: FormNode): FormRule[] => [validation].flat().map(plainRule)

function after<T>(result: T | PromiseLike<T>, next: (result: T) => Verdict): Verdict {
  return 'then' in Object(result) ? Promise.resolve(result).then(next) : next(result as T)
}

function isEmpty(value: unknown): boolean {
  if (typeof value === 'string') return !value.trim()
  return value === null || value === false || (Array.isArray(value) && !value.length)
}

function applyRule(
  entry: FormRule,
  node: FormNode,
  value: unknown,
  { values, validators, labels, numbers }: Judging,
): Verdict {
  const { rule, message, validator = node.id!, min = node.props?.min, max = node.props?.max } = entry
  if (isStandard(rule))
    return after(
      rule['~standard'].validate(value),
      ({ issues }) => issues && (message || issues[0]?.message || labels.invalid),
    )
  if (rule === 'required') return isEmpty(value) ? message || labels.required : undefined
  if (rule === 'custom') {
    const test = typeof validator === 'function' ? validator : validators[validator]!
    return after(test(value, values), (result) =>
      result === true ? undefined : result || message || labels.invalid,
    )
  }
  const size = typeof value === 'string' || Array.isArray(value) ? value.length : value
  if (typeof size !== 'number') return undefined
  if (min !== undefined && size < min)
    return message || labels.atLeast.replace('{limit}', numbers.format(min))
  if (max !== undefined && size > max) return message || labels.atMost.replace('{limit}', numbers.format(max))
  return undefined
}

/** A field, and then the entries of a list or the edited cells of a table. */
function partsOf(node: FormNode, value: unknown): [FormNode, unknown][] {
  const { type, props = {} } = node
  const items = type === 'list' || type === 'table' ? (value as JsonObject[]) : []
  const inner = items.flatMap((item): [FormNode, unknown][] =>
    type === 'list'
      ? [[itemOf(props), item]]
      : columnsOf(props).flatMap(({ key, component }) =>
          component ? [[component, valueAt(item, [key])]] : [],
        ),
  )
  return [[node, value], ...inner]
}

/** The first rule that a value breaks. A rule that throws is reported, and counts as broken. */
export function judge(node: FormNode, value: unknown, judging: Judging): Verdict {
  const steps = partsOf(node, value).flatMap(([part, held]) =>
    rulesOf(part).map((rule) => () => applyRule(rule, part, held, judging)),
  )
  function failed(error: unknown): string {
    judging.report(error)
    return judging.labels.invalid
  }
  function from(start: number): Verdict {
    for (let index = start; index < steps.length; index++) {
      const verdict = steps[index]!()
      if (verdict instanceof Promise) return verdict.then((message) => message ?? from(index + 1))
      if (verdict) return verdict
    }
    return undefined
  }
  try {
    const verdict = from(0)
    return verdict instanceof Promise ? verdict.catch(failed) : verdict
  } catch (error) {
    return failed(error)
  }
}
