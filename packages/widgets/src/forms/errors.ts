import { type Accessor, createMemo, createSignal, onCleanup, watch } from '@solid-hud/core/reactive'
import { type JsonObject, isSame } from '../settings/json'
import { holds } from './conditions'
import { type Field, type Outline, lineage } from './outline'
import { type Judging, type Verdict, judge, rulesOf } from './validation'
import type { Values } from './values'

/** A verdict, and what it was reached on. */
interface Finding {
  readonly field: Field
  readonly basis: unknown
  verdict: Verdict
}

/** The messages of a form. A field is judged once it has been edited, or the form submitted. */
export interface Errors {
  /** By id, in the order of the schema. */
  shown: Accessor<ReadonlyMap<string, string>>
  touch(id: string): void
  /** Hides every message, and abandons a submit that is waiting. */
  clear(): void
  /** Judges every field, and gives `finish` the first at fault. It resolves to false if abandoned. */
  settle(finish: (first: Field | undefined) => boolean): Promise<boolean>
}

const isInPlay = (field: Field, values: JsonObject): boolean =>
  lineage(field).every(({ node }) => holds(node.visible, values) && holds(node.enabled, values))

export function createErrors(outline: Accessor<Outline>, values: Values, judging: () => Judging): Errors {
  const [touched, setTouched] = createSignal<ReadonlySet<string>>(new Set())
  const [findings, setFindings] = createSignal<ReadonlyMap<string, Finding>>(new Map(), { equals: false })
  let submits = 0
  onCleanup(() => submits++)

  function find(field: Field): Finding {
    // A custom rule can read any value.
    const basis = rulesOf(field.node).some(({ rule }) => rule === 'custom') ? values.all() : values.of(field)
    const last = findings().get(field.id)
    if (last?.field === field && isSame(last.basis, basis)) return last
    const finding: Finding = { field, basis, verdict: judge(field.node, values.of(field), judging()) }
    // A late answer goes to its own finding, which a newer value has replaced.
    if (finding.verdict instanceof Promise)
      finding.verdict = finding.verdict.then((message) => {
        finding.verdict = message
        setFindings(findings())
        return message
      })
    return finding
  }
  const inPlay = (): Field[] =>
    [...outline().fields.values()].filter((field) => touched().has(field.id) && isInPlay(field, values.all()))
  const refresh = (fields: Field[]): unknown =>
    setFindings(new Map(fields.map((field) => [field.id, find(field)])))
  watch(() => {
    values.all()
    return inPlay()
  }, refresh)

  const shown = createMemo(() => {
    const messages = new Map<string, string>()
    for (const [id, { verdict }] of findings()) {
      if (typeof verdict === 'string') messages.set(id, verdict)
      else if (values.refused().has(id)) messages.set(id, judging().labels.invalid)
    }
    return messages
  })

  return {
    shown,
    touch: (id) => {
      if (!touched().has(id)) setTouched(new Set(touched()).add(id))
    },
    clear() {
      submits++
      setTouched(new Set<string>())
    },
    async settle(finish) {
      const submit = ++submits
      // The player can edit while an answer is awaited, so this goes round until what is on show has been judged.
      while (submit === submits) {
        setTouched(new Set(outline().fields.keys()))
        refresh(inPlay())
        const all = [...findings().values()]
        const first = all.find(({ verdict }) => verdict !== undefined)
        if (!(first?.verdict instanceof Promise)) return finish(first?.field)
        await first.verdict
      }
      return false
    },
  }
}
