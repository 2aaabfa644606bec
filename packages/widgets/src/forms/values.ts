import { useHud } from '@solid-hud/core'
import {
  $PROXY,
  type Accessor,
  batch,
  createMemo,
  createSignal,
  untrack,
  watch,
} from '@solid-hud/core/reactive'
import {
  type Change,
  type Json,
  type JsonObject,
  isObject,
  isSame,
  valueAt,
  withChanges,
} from '../settings/json'
import { holds } from './conditions'
import { accepts } from './field-values'
import type { FormProps } from './form-types'
import type { Entry, Field, Outline } from './outline'
import type { Places } from './places'

type ById = ReadonlyMap<string, unknown>

/** A form's values, and the ways in which they change. */
export interface Values {
  /** All that is on show. */
  all: Accessor<JsonObject>
  of(field: Field): unknown
  /** The ids of the edits that `onChange` threw for. */
  refused: Accessor<ReadonlySet<string>>
  isDirty: Accessor<boolean>
  /** The tab on show among some `tabs`. */
  tabOf(tabs: Entry): Entry | undefined
  openTab(tab: Entry): void
  edit(edits: ById): void
  /** Hands the edits to the game, and says whether it took them. */
  apply(): boolean
  revert(): void
}

const nameOf = ({ node, parent }: Entry): string =>
  node.id ?? node.label ?? String(parent!.children.findIndex((tab) => tab.node === node))

/** A store changes in place, and would take with it the old values that a form keeps. */
function snapshot(value: unknown): unknown {
  if (typeof value !== 'object' || !value || !($PROXY in value)) return value
  if (Array.isArray(value)) return value.map(snapshot)
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, snapshot(part)]))
}

export function createValues(props: FormProps, outline: Accessor<Outline>, places: Places): Values {
  const hud = useHud()
  const [own, setOwn] = createSignal<unknown>(untrack(() => props.defaultValue))
  /** Edits that the game has not taken. */
  const [draft, setDraft] = createSignal<ById>(new Map())
  /** In a live form, what each edited field held before. */
  const [before, setBefore] = createSignal<ById>(new Map())
  const [refused, setRefused] = createSignal<ReadonlySet<string>>(new Set())
  const isLive = (): boolean => props.mode !== 'apply'
  const given = createMemo(() => {
    const values = props.value ?? own()
    return isObject(values) ? values : {}
  })
  function held(field: Field): unknown {
    const value = valueAt(given(), field.keys)
    return accepts(field.node, value) ? snapshot(value) : field.fallback
  }
  function merged(edits: ById): JsonObject {
    const changes = [...outline().fields.values()].map((field): Change => {
      const edited = edits.get(field.id)
      return [field.keys, (accepts(field.node, edited) ? edited : held(field)) as Json]
    })
    return withChanges(given(), changes)
  }
  function pickTab(tabs: Entry, values: JsonObject): Entry | undefined {
    const shown = tabs.children.filter(({ node }) => holds(node.visible, values))
    const open = shown.filter(({ node }) => holds(node.enabled, values))
    return open.find(({ key }) => key === places.chosenTab(tabs)) ?? open[0]
  }
  function withTab(values: JsonObject): JsonObject {
    const { tabs } = outline()
    const tab = tabs && pickTab(tabs, values)
    return tab ? { ...values, active_tab: nameOf(tab), active_tab_index: tabs.children.indexOf(tab) } : values
  }
  const all = createMemo(() => withTab(merged(draft())), {}, { equals: isSame })
  const of = (field: Field): unknown => valueAt(all(), field.keys)

  watch(
    createMemo(() => given().active_tab),
    (name) => {
      const tab = outline().tabs?.children.find((each) => nameOf(each) === name)
      if (tab) places.openTab(tab)
    },
  )

  function hand(edits: ById): boolean {
    const values = withTab(merged(edits))
    try {
      props.onChange?.(values)
    } catch (error) {
      hud.report(error)
      setRefused(new Set([...refused(), ...edits.keys()]))
      return false
    }
    setOwn(values)
    return true
  }
  function forget(): void {
    setDraft(new Map())
    setBefore(new Map())
    setRefused(new Set<string>())
  }
  const differs = (edits: ById): boolean =>
    [...edits].some(
      ([id, value]) => outline().fields.has(id) && !isSame(value, held(outline().fields.get(id)!)),
    )
  const changing = (edits: ById): ById =>
    new Map(
      [...edits].filter(
        ([id, value]) => outline().fields.has(id) && !isSame(value, of(outline().fields.get(id)!)),
      ),
    )

  function edit(wanted: ById): void {
    const edits = changing(wanted)
    if (!edits.size) return
    batch(() => {
      const without = <T>(all: Iterable<T>, idOf: (item: T) => string): T[] =>
        [...all].filter((item) => !edits.has(idOf(item)))
      setRefused(new Set(without(refused(), (id) => id)))
      if (isLive()) {
        const old = [...edits.keys()].map((id) => [id, held(outline().fields.get(id)!)] as const)
        setBefore(new Map([...old, ...before()]))
      }
      const isTaken = isLive() && hand(edits)
      setDraft(new Map([...without(draft(), ([id]) => id), ...(isTaken ? [] : edits)]))
    })
    for (const [id, value] of edits) props.onFieldChange?.(id, value)
  }

  return {
    all,
    of,
    refused,
    edit,
    isDirty: createMemo(() => differs(draft()) || differs(before())),
    tabOf: (tabs) => pickTab(tabs, all()),
    openTab(tab) {
      places.openTab(tab)
      if (isLive() && tab.parent === outline().tabs) hand(new Map())
    },
    apply: () =>
      batch(() => {
        if (differs(draft()) && !hand(draft())) return false
        forget()
        return true
      }),
    revert() {
      const unapplied = [...draft().keys()].flatMap((id) => outline().fields.get(id) ?? [])
      edit(new Map([...unapplied.map((field) => [field.id, held(field)] as const), ...before()]))
      batch(forget)
    },
  }
}
