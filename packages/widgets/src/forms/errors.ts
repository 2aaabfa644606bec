import {
  type Accessor,
  createMemo,
  createSignal,
  createTrigger,
  mapArray,
  onCleanup,
  watch,
} from '@solid-hud/core/reactive'
import { isSame, valueAt } from '../settings/json'
import { type ValueReader, holds } from './conditions'
import { type Field, type Outline, lineage } from './outline'
import { type Judging, type Verdict, judge, rulesOf } from './validation'
import type { Values } from './values'

/** A verdict, and what it was reached on. */
interface Finding {
  readonly field: Field
  readonly basis: unknown
  /** The words that it was given in, which change with the language. */
  readonly labels: Judging['labels']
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

const isInPlay = (field: Field, read: ValueReader): boolean =>
  lineage(field).every(({ node }) => holds(node.visible, read) && holds(node.enabled, read))

const sameMessages = (a: ReadonlyMap<string, string>, b: ReadonlyMap<string, string>): boolean =>
  a.size === b.size && [...a].every(([id, message]) => b.get(id) === message)

export function createErrors(
  outline: Accessor<Outline>,
  values: Values,
  labels: Accessor<Judging['labels']>,
  judging: () => Judging,
): Errors {
  const [touched, setTouched] = createSignal<ReadonlySet<string>>(new Set())
  const findings = new Map<string, Finding>()
  /** Fires when a message comes, goes or changes, and not for an edit that leaves them all as they were. */
  const { track: trackVerdicts, notify: verdictsChanged } = createTrigger()
  let submits = 0
  onCleanup(() => submits++)

  /** A custom rule can read any value, so every edit may change its verdict. */
  const readsAll = (field: Field): boolean => rulesOf(field.node).some(({ rule }) => rule === 'custom')

  function find(field: Field): Finding {
    const value = valueAt(values.all(), field.keys)
    const basis = readsAll(field) ? values.all() : value
    const last = findings.get(field.id)
    if (last?.field === field && isSame(last.basis, basis) && isSame(last.labels, labels())) return last
    const finding: Finding = { field, basis, labels: labels(), verdict: judge(field.node, value, judging()) }
    // A late answer goes to its own finding, which a newer value has replaced.
    if (finding.verdict instanceof Promise)
      finding.verdict = finding.verdict.then((message) => {
        finding.verdict = message
        verdictsChanged()
        return message
      })
    findings.set(field.id, finding)
    if (finding.verdict !== last?.verdict) verdictsChanged()
    return finding
  }

  const judged = createMemo(() =>
    [...touched()]
      .flatMap((id) => outline().fields.get(id) ?? [])
      .filter((field) => isInPlay(field, values.read)),
  )
  // Each field follows its own value, so that an edit judges one field however many have been touched.
  const followers = mapArray(judged, (field) =>
    watch(
      () => [readsAll(field) ? values.all() : values.of(field), labels()],
      () => find(field),
    ),
  )
  watch(followers, () => {})

  const shown = createMemo(
    () => {
      trackVerdicts()
      const messages = new Map<string, string>()
      for (const { id } of judged()) {
        const verdict = findings.get(id)?.verdict
        if (typeof verdict === 'string') messages.set(id, verdict)
        else if (values.refused().has(id)) messages.set(id, judging().labels.invalid)
      }
      if (messages.size < 2) return messages
      return new Map(
        [...outline().fields.keys()].filter((id) => messages.has(id)).map((id) => [id, messages.get(id)!]),
      )
    },
    new Map<string, string>(),
    { equals: sameMessages },
  )

  return {
    shown,
    touch: (id) => {
      if (!touched().has(id)) setTouched(new Set(touched()).add(id))
    },
    clear() {
      submits++
      findings.clear()
      setTouched(new Set<string>())
    },
    async settle(finish) {
      const submit = ++submits
      // The player can edit while an answer is awaited, so this goes round until what is on show has been judged.
      while (submit === submits) {
        setTouched(new Set(outline().fields.keys()))
        const all = [...outline().fields.values()].filter((field) => isInPlay(field, values.read)).map(find)
        const first = all.find(({ verdict }) => verdict !== undefined)
        if (!(first?.verdict instanceof Promise)) return finish(first?.field)
        await first.verdict
      }
      return false
    },
  }
}
