import { useHud } from '@solid-hud/core'
import {
  $PROXY,
  type Accessor,
  batch,
  createMemo,
  createSignal,
  peek,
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
import { ReactiveValues } from '../settings/reactive-values'
import { type ValueReader, holds } from './conditions'
import { accepts, valueOrDefault } from './field-values'
import type { FormProps } from './form-types'
import type { Entry, Field, Outline } from './outline'
import type { Places } from './places'

type ById = ReadonlyMap<string, unknown>

/** A form's values, and the ways in which they change. */
export interface Values {
  /** All that is on show. Whatever reads this runs again for every edit. */
  all: Accessor<JsonObject>
  /** One value. Whatever reads it runs again only when that value changes. */
  read: ValueReader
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
  /** The values that the game was last handed, which need no second look when it hands them back. */
  let handed: { values: JsonObject; outline: Outline } | undefined
  /** What the game holds, with a value for every field. */
  const whole = createMemo(() => {
    if (given() === handed?.values && outline() === handed.outline) return given()
    const repairs: Change[] = []
    for (const field of outline().fields.values()) {
      const value = held(field) as Json
      if (value !== valueAt(given(), field.keys)) repairs.push([field.keys, value])
    }
    return withChanges(snapshot(given()) as JsonObject, repairs)
  })
  function merged(edits: ById): JsonObject {
    const changes = [...edits].flatMap(([id, value]): Change[] => {
      const field = outline().fields.get(id)
      return field && accepts(field.node, value) ? [[field.keys, value as Json]] : []
    })
    return changes.length ? withChanges(whole(), changes) : whole()
  }
  function pickTab(tabs: Entry, read: ValueReader): Entry | undefined {
    const open = tabs.children.filter(({ node }) => holds(node.visible, read) && holds(node.enabled, read))
    return open.find(({ key }) => key === places.chosenTab(tabs)) ?? open[0]
  }
  function withTab(values: JsonObject): JsonObject {
    const { tabs } = outline()
    const tab = tabs && pickTab(tabs, (keys) => valueAt(values, keys))
    if (!tab) return values
    const [name, index] = [nameOf(tab), tabs.children.indexOf(tab)]
    if (values.active_tab === name && values.active_tab_index === index) return values
    return { ...values, active_tab: name, active_tab_index: index }
  }
  const all = createMemo(() => withTab(merged(draft())))
  const shown = new ReactiveValues(peek(all) ?? {})
  watch(all, (values) => shown.replace(values))
  const read: ValueReader = (keys) => shown.read(keys)
  // A new schema's field can ask before its value has been passed on.
  const of = (field: Field): unknown => valueOrDefault(field.node, read(field.keys))

  watch(
    createMemo(() => given().active_tab),
    (name) => {
      const tab = peek(outline)?.tabs?.children.find((each) => nameOf(each) === name)
      if (tab) places.openTab(tab)
    },
  )

  function hand(edits: ById): boolean {
    const values = withTab(merged(edits))
    handed = { values, outline: outline() }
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
        ([id, value]) =>
          outline().fields.has(id) && !isSame(value, valueAt(all(), outline().fields.get(id)!.keys)),
      ),
    )

  function edit(wanted: ById): void {
    const edits = changing(wanted)
    if (!edits.size) return
    batch(() => {
      const without = <T>(all: Iterable<T>, idOf: (item: T) => string): T[] =>
        [...all].filter((item) => !edits.has(idOf(item)))
      if (refused().size) setRefused(new Set(without(refused(), (id) => id)))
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
    read,
    of,
    refused,
    edit,
    isDirty: createMemo(() => differs(draft()) || differs(before())),
    tabOf: (tabs) => pickTab(tabs, read),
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
