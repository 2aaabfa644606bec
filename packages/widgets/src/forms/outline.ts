import { messageOf } from '@solid-hud/nav/common'
import { type Identity, matchItems } from '../identity/match-items'
import { type Keys, isObject } from '../settings/json'
import { type Registered, checkNode, isDisplay, isLayout, need } from './check-node'
import { defaultOf, isValueType } from './field-values'
import { unknownProps } from './known-props'
import type { FormNode } from './schema'

const MOST_NODES = 2000
const MOST_DEPTH = 16

/** A sound node, and its place. */
export interface Entry {
  readonly node: FormNode
  /** What identifies it from one schema to the next. */
  readonly key: string
  /** Where it is written, for messages. */
  readonly path: string
  readonly parent: Entry | undefined
  readonly children: Entry[]
}

/** An entry that has a value. */
export interface Field extends Entry {
  readonly id: string
  readonly keys: Keys
  readonly fallback: unknown
}

/** What can be used of a schema, and what is wrong with the rest. */
export interface Outline {
  readonly roots: Entry[]
  readonly entries: Map<string, Entry>
  /** By id, in the order written. */
  readonly fields: Map<string, Field>
  readonly problems: string[]
  /** Faults that cost nothing, such as a prop that no field reads. */
  readonly warnings: string[]
  /** The `tabs` at the root. */
  readonly tabs: Entry | undefined
  /** The number in the newest key that was made up for a node with no id. */
  readonly lastKey: number
}

/** The values that tabs at the root report. */
export const TAB_KEYS: readonly string[] = ['active_tab', 'active_tab_index']

export const lineage = (entry: Entry | undefined): Entry[] => (entry ? [entry, ...lineage(entry.parent)] : [])

/** What a node with no id is known by among its siblings. */
const captionOf = (node: unknown): { type: unknown; label: string } | undefined =>
  isObject(node) && !node.id ? { type: node.type, label: JSON.stringify([node.type, node.label]) } : undefined

const BY_CAPTION: Identity<unknown> = {
  clues: [(node) => (isObject(node) && node.id ? node.id : undefined), (node) => captionOf(node)?.label],
  couldBecome: (before, after) => !!captionOf(before) && captionOf(before)?.type === captionOf(after)?.type,
}

/**
 * Reads a schema, and never throws. A bad node costs only itself and its children.
 * Nodes with no id take their keys from the `previous` outline, so that they keep their state when others come or go.
 */
export function outlineOf(schema: unknown, registered: Registered, previous?: Outline): Outline {
  const entries = new Map<string, Entry>()
  const fields = new Map<string, Field>()
  const groups = new Set<string>()
  const problems: string[] = []
  const warnings: string[] = []
  let lastKey = previous?.lastKey ?? 0
  let count = 0

  function attempt(step: () => void): void {
    try {
      step()
    } catch (error) {
      problems.push(`solid-hud: Bad form schema at ${messageOf(error)}`)
    }
  }

  function asField(entry: Entry, id: string): Field {
    const keys = id.split('.')
    const at = `${entry.path}.id`
    need(keys.length <= MOST_DEPTH, at, `It has more than ${MOST_DEPTH} parts.`)
    need(!TAB_KEYS.includes(keys[0]!), at, `"${keys[0]}" is kept for tabs.`)
    const above = keys.slice(1).map((_, index) => keys.slice(0, index + 1).join('.'))
    need(
      !groups.has(id) && !above.some((group) => fields.has(group)),
      at,
      `"${id}" overlaps another field's value.`,
    )
    const field = Object.assign(entry, { id, keys, fallback: defaultOf(entry.node) })
    for (const group of above) groups.add(group)
    fields.set(id, field)
    return field
  }

  function read(
    nodes: readonly unknown[],
    pathOf: (index: number) => string,
    into: Entry[],
    parent?: Entry,
  ): void {
    const siblings = (parent ? previous?.entries.get(parent.key)?.children : previous?.roots) ?? []
    const sources = matchItems(
      siblings.map(({ node }) => node),
      nodes.slice(0, MOST_NODES),
      BY_CAPTION,
    )
    for (let index = 0; index < nodes.length && count++ <= MOST_NODES; index++) {
      attempt(() => {
        const [node, path] = [nodes[index], pathOf(index)]
        need(count <= MOST_NODES, path, `The schema has more than ${MOST_NODES} nodes.`)
        need(lineage(parent).length < MOST_DEPTH, path, `It is nested more than ${MOST_DEPTH} deep.`)
        checkNode(node, path, registered)
        const { type, id, children = [] } = node
        need(id || !isValueType(type), `${path}.id`, `A ${type} needs an id.`)
        let key = isLayout(type) ? `${parent?.key ?? ''}/${type}:${id}` : `#${id}`
        if (!id) key = siblings[sources[index] ?? -1]?.key ?? `.${++lastKey}`
        need(!entries.has(key), `${path}.id`, `"${id}" is also the id at ${entries.get(key)?.path}.`)
        const entry: Entry = { node, key, path, parent, children: [] }
        into.push(id && !isLayout(type) && !isDisplay(type) ? asField(entry, id) : entry)
        entries.set(key, entry)
        for (const fault of unknownProps(node, path, registered.types))
          warnings.push(`solid-hud: Bad form schema at ${fault}`)
        read(children, (child) => `${path}.children[${child}]`, entry.children, entry)
      })
    }
  }

  const roots: Entry[] = []
  attempt(() => {
    need(isObject(schema), 'its root', 'Expected { version, layout }.')
    const { version, layout } = schema
    attempt(() => need(/string|number/.test(typeof version), 'version', 'Expected a number or text.'))
    if (Array.isArray(layout)) read(layout, (index) => `layout[${index}]`, roots)
    else read([layout], () => 'layout', roots)
  })
  const tabs = roots.find(({ node }) => node.type === 'tabs')
  for (const { node, path } of entries.values()) {
    for (const name of ['visible', 'enabled'] as const) {
      const condition = node[name]
      if (typeof condition !== 'object' || (tabs && TAB_KEYS.includes(condition.field))) continue
      attempt(() =>
        need(
          fields.has(condition.field),
          `${path}.${name}.field`,
          `No field has the id "${condition.field}".`,
        ),
      )
    }
    const table = node.type === 'button' ? node.props?.data_component_id : undefined
    if (table !== undefined)
      attempt(() =>
        need(
          fields.get(table)?.node.type === 'table',
          `${path}.props.data_component_id`,
          `No table has the id "${table}".`,
        ),
      )
  }
  return { roots, entries, fields, problems, warnings, tabs, lastKey }
}
