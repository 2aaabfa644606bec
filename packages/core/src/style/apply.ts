import { startTransition } from '../animation/transitions'
import { layoutStyleChanged } from '../layout/invalidate'
import { DISABLED, INERT, ORDER, PAINT, PLACE, STYLE, TEXT } from '../tree/flags'
import { type Node, mark, markUp, setState } from '../tree/node'
import { type RawStyle, VARIANTS, isVariant } from './flatten'
import { inherit } from './inherited'
import { Look } from './look'

/** Puts one value into effect. `undefined`, or a value that is refused, restores the default. */
export function applyValue(node: Node, key: string, raw: unknown): void {
  const { runtime } = node
  const property = runtime.properties.get(key)
  if (!property) {
    if (raw !== undefined) runtime.complain(node, key, `"${key}" is not a style property`)
    return
  }
  let value: unknown
  try {
    if (raw !== undefined) value = property.parse(raw, runtime.colors)
  } catch (wanted) {
    const given =
      typeof raw === 'string'
        ? `"${raw.slice(0, 80)}"`
        : typeof raw === 'object'
          ? 'this object'
          : String(raw)
    runtime.complain(
      node,
      key,
      `style.${key} cannot be ${given}; it must be ${typeof wanted === 'string' ? wanted : 'valid'}`,
    )
  }
  const { spoils } = property
  if (property.set) {
    property.set(node.yoga, value)
    layoutStyleChanged(node, key, value)
    if (!spoils) return
  }
  if (spoils === TEXT) {
    const own = (node.ownText ??= {}) as RawStyle
    if (value === undefined) delete own[key]
    else own[key] = value
    node.flags |= TEXT
    return mark(node, STYLE)
  }
  value ??= (runtime.defaultLook as unknown as RawStyle)[key]
  if ((node.look as unknown as RawStyle)[key] === value) return
  if (node.look === runtime.defaultLook) node.look = new Look()
  ;(node.look as unknown as RawStyle)[key] = value
  if (node.host?.kind === 'text' && (key === 'opacity' || key === 'visibility'))
    node.content?.restyled?.(node.text)
  if (spoils !== ORDER) mark(node, spoils)
  else if (node.host) markUp(node.host, ORDER)
}

/** Sets a value above the node's style, or with `undefined` gives the property back to the style. */
export function override(node: Node, key: string, value: unknown): void {
  if (node.destroyed) return
  const overrides = (node.overrides ??= {})
  // Thousands of nodes may move in a frame, and named fields are far quicker than keyed ones.
  const { look } = node
  const isMove = (key === 'translateX' || key === 'translateY') && Number.isFinite(value)
  if (isMove && !node.transitions && look !== node.runtime.defaultLook) {
    if (value !== (key === 'translateX' ? look.translateX : look.translateY)) mark(node, PLACE)
    if (key === 'translateX') overrides.translateX = look.translateX = value as number
    else overrides.translateY = look.translateY = value as number
    return
  }
  if (Object.is(overrides[key], value)) return
  overrides[key] = value
  node.transitions?.delete(key)
  applyValue(node, key, value ?? node.applied[key])
}

function withVariants(node: Node): RawStyle {
  let style = node.style
  for (let bit = 0; bit < 4 && node.state; bit++) {
    const variant = node.state & (1 << bit) && node.style[VARIANTS[bit]!]
    if (variant) style = { ...style, ...variant }
  }
  return style
}

function change(node: Node, key: string, from: unknown, to: unknown): void {
  if (isVariant(key) || node.overrides?.[key] !== undefined) return
  const eases = (node.look.transition || node.transitions) && startTransition(node, key, from, to)
  if (!eases) applyValue(node, key, to)
}

function applyStyle(node: Node): void {
  const style = withVariants(node)
  const before = node.applied
  if (style === before) return
  node.applied = style
  if (style.transition !== before.transition) applyValue(node, 'transition', style.transition)
  for (const key in before) if (style[key] === undefined) change(node, key, before[key], undefined)
  for (const key in style) if (!Object.is(style[key], before[key])) change(node, key, before[key], style[key])
}

/** Brings a mounted node's style up to date, and then that of the descendants that inherit from it. */
export function restyle(node: Node): void {
  const { host, props, runtime } = node
  const blocked =
    ((host?.state ?? 0) & (DISABLED | INERT)) | (props.disabled ? DISABLED : 0) | (props.inert ? INERT : 0)
  let cascade = blocked !== (node.state & (DISABLED | INERT))
  // Holding the flag keeps what follows from queueing the node again.
  node.flags |= STYLE
  if (cascade) {
    setState(node, DISABLED | INERT, blocked)
    runtime.focusChanged()
  }
  applyStyle(node)

  const above = host?.text ?? runtime.defaultText
  if (node.flags & TEXT || above !== node.textAbove) {
    const before = node.text
    node.textAbove = above
    node.text = node.ownText ? inherit(above, node.ownText, runtime.interned) : above
    if (node.text !== before) {
      cascade = true
      if (node.used && node.text.color !== before.color) mark(node, PAINT)
      node.content?.restyled?.(before)
    }
  }
  node.flags &= ~(STYLE | TEXT)
  if (cascade) for (const child of node.mounted) if (child.attached) restyle(child)
}
