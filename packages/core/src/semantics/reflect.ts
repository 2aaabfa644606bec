// What the HUD means, in ARIA's terms, for screen readers.
import type { Node } from '../node/node'

/** Roles that a screen reader presents as one thing, whose name is their text. */
const LEAVES =
  /^(button|checkbox|switch|radio|tab|option|menuitem\w*|slider|spinbutton|textbox|combobox|progressbar|meter|img|heading|link|separator|columnheader|timer)$/
/** Roles that take their name from what is in them. */
const NAMED_BY_CONTENT =
  /^(button|checkbox|switch|radio|tab|option|menuitem\w*|heading|link|columnheader|timer)$/
const RANGES = /^(slider|spinbutton|progressbar|meter)$/

/** What one element of the mirror should be. */
export interface Reflection {
  node: Node
  attributes: Record<string, string | number | boolean | undefined>
  text: string
  children: Reflection[]
}

/** The text that can be seen in a node. */
export function spokenText(node: Node): string {
  if (!node.placement.shown || node.accessible?.hidden) return ''
  if (node.kind === 'text') return node.textContent
  return node.mount.children
    .map(
      (child) =>
        (child.placement.shown && child.accessible?.role === 'img' && child.accessible.label) ||
        spokenText(child),
    )
    .filter(Boolean)
    .join(' ')
}

const holdsControl = (node: Node): boolean =>
  node.mount.children.some((child) => child.focusable || holdsControl(child))

/** A node's own role, or the one that follows from what it does. */
export function roleOf({ props, mount, focusable }: Node): string | undefined {
  if (props.accessible?.role) return props.accessible.role
  if (props.onPress) return mount.inText ? 'link' : 'button'
  if (focusable) return 'group'
  if (props.accessible?.label) return mount.children.length ? 'group' : 'img'
  return undefined
}

/** The elements for a node. One that means nothing by itself gives those of its children. */
export function reflect(node: Node): Reflection[] {
  const { props } = node
  const given = props.accessible ?? {}
  if (!node.placement.shown || node.destroyed || given.hidden || props.inert) return []
  const inside = (): Reflection[] => node.mount.children.flatMap(reflect)
  const role = roleOf(node)
  if (!role || (role === 'group' && !given.label && !node.focusable)) {
    if (node.kind !== 'text') return inside()
    const words = node.mount.inText ? '' : node.textContent
    return [...(words.trim() ? [{ node, attributes: {}, text: words, children: [] }] : []), ...inside()]
  }

  const isLeaf = LEAVES.test(role) && !holdsControl(node)
  const isRange = RANGES.test(role)
  const { value } = given
  const words = isLeaf || node.kind === 'text' ? spokenText(node) : ''
  const showsValue = !isRange && value !== undefined
  const attributes = {
    role,
    tabindex: node.focusable ? -1 : undefined,
    'aria-label':
      given.label ??
      (isLeaf && !NAMED_BY_CONTENT.test(role) && role !== 'textbox' ? words || undefined : undefined),
    'aria-valuenow': isRange && typeof value === 'number' ? value : undefined,
    'aria-valuetext': isRange && typeof value === 'string' ? value : undefined,
    'aria-valuemin': isRange ? given.min : undefined,
    'aria-valuemax': isRange ? given.max : undefined,
    'aria-checked': given.checked,
    'aria-selected': given.selected,
    'aria-expanded': given.expanded,
    'aria-invalid': given.invalid,
    'aria-disabled': node.disabled || undefined,
    'aria-modal': /dialog/.test(role) || undefined,
    'aria-level': role === 'heading' ? 2 : undefined,
  }
  const text = showsValue ? String(value) : role === 'textbox' || isRange ? '' : words
  return [{ node, attributes, text, children: isLeaf || node.kind === 'text' ? [] : inside() }]
}
