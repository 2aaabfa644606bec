import { layoutStyleChanged, passLimitUp } from '../layout/invalidate'
import { yogaOf } from '../layout/yoga-tree'
import {
  DIRECTED,
  DISABLED,
  INERT,
  ORDER,
  OWN_LOOK,
  PAINT,
  PLACE,
  STYLE,
  TEXT,
  UNSTYLED,
} from '../node/flags'
import { type Node, mark, markUp, setState } from '../node/node'
import { type RawStyle, VARIANTS, isVariant } from './flatten'
import { type Inherited, type InheritedValues, inherit } from './inherited'
import { Look } from './look'

/** Passes a checked value of a layout property on. */
function setRule(node: Node, key: string, value: unknown): void {
  const { memo, properties } = node.runtime
  const property = properties.get(key)!
  if (node.flags & UNSTYLED) node.rules = (node.rules ?? memo).step(property).step(value)
  else {
    property.set!(yogaOf(node), value)
    node.rules = undefined
  }
  layoutStyleChanged(node, key, value)
}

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
  if (property.set && spoils !== TEXT) {
    setRule(node, key, value)
    if (!spoils) return
  }
  if (spoils === TEXT) {
    const own: RawStyle = (node.ownText = { ...node.ownText })
    if (value === undefined) delete own[key]
    else own[key] = value
    node.flags |= TEXT
    return mark(node, STYLE)
  }
  value ??= (runtime.defaultLook as unknown as RawStyle)[key]
  if ((node.look as unknown as RawStyle)[key] === value) return
  if (!(node.flags & OWN_LOOK)) node.look = Object.assign(new Look(), node.look)
  node.flags |= OWN_LOOK
  ;(node.look as unknown as RawStyle)[key] = value
  if (node.inText && (key === 'opacity' || key === 'visibility')) node.content?.restyled?.(node.text)
  if (spoils !== ORDER) mark(node, spoils)
  else if (node.host) markUp(node.host, ORDER)
}

/** Sets a value above the node's style, or with `undefined` gives the property back to the style. */
export function override(node: Node, key: string, value: unknown): void {
  if (node.destroyed) return
  const overrides = (node.overrides ??= {})
  // Thousands of nodes may move or fill in a frame, and named fields are far quicker than keyed ones.
  const { look } = node
  if (Number.isFinite(value) && !node.transitions && node.flags & OWN_LOOK) {
    const to = value as number
    if (key === 'translateX' || key === 'translateY') {
      if (to !== (key === 'translateX' ? look.translateX : look.translateY)) mark(node, PLACE)
      if (key === 'translateX') overrides.translateX = look.translateX = to
      else overrides.translateY = look.translateY = to
      return
    }
    if (key === 'trimRight' && to >= 0 && to <= 1) {
      if (to !== look.trimRight) mark(node, PAINT)
      overrides.trimRight = look.trimRight = to
      return
    }
  }
  if (Object.is(overrides[key], value)) return
  overrides[key] = value
  node.transitions?.delete(key)
  if (!(node.flags & UNSTYLED)) applyValue(node, key, value ?? node.applied[key])
}

function withVariants(node: Node): RawStyle {
  let style = node.style
  for (let bit = 0; bit < 4; bit++) {
    const variant = node.state & (1 << bit) && node.style[VARIANTS[bit]!]
    if (variant) style = { ...style, ...variant }
  }
  return style
}

function change(node: Node, key: string, from: unknown, to: unknown): void {
  if (isVariant(key) || node.overrides?.[key] !== undefined) return
  if (node.look.transition?.start(node, key, from, to)) return
  node.transitions?.delete(key)
  applyValue(node, key, to)
}

/** What a first style leaves in a node. */
type Preset = Pick<Node, 'look' | 'ownText' | 'rules' | 'traits'>

/** Nodes that come in one frame often have equal styles. The first does the work, and the rest take the result. */
function applyFirstStyle(node: Node, style: RawStyle): void {
  let known = node.runtime.memo.step(undefined)
  for (const key in style) if (!isVariant(key)) known = known.step(key).step(style[key])
  const preset = known.value as Preset | undefined
  if (preset) {
    node.look = preset.look
    node.ownText = preset.ownText
    node.rules = preset.rules
    node.traits = preset.traits
    passLimitUp(node)
  } else {
    for (const key in style) if (!isVariant(key)) applyValue(node, key, style[key])
    const { look, ownText, rules, traits } = node
    node.flags &= ~OWN_LOOK
    if (!node.complaints) known.value = { look, ownText, rules, traits } satisfies Preset
  }
  node.applied = style
  const { overrides } = node
  for (const key in overrides) if (overrides[key] != null) applyValue(node, key, overrides[key])
}

function applyStyle(node: Node): void {
  const style = node.state ? withVariants(node) : node.style
  if (node.flags & UNSTYLED) return applyFirstStyle(node, style)
  const before = node.applied
  if (style === before) return
  node.applied = style
  if (style.transition !== before.transition) applyValue(node, 'transition', style.transition)
  for (const key in before) if (style[key] === undefined) change(node, key, before[key], undefined)
  for (const key in style) if (!Object.is(style[key], before[key])) change(node, key, before[key], style[key])
}

function inheritedBy({ flags, runtime }: Node, above: Inherited, own: Partial<InheritedValues>): Inherited {
  if (!(flags & UNSTYLED)) return inherit(above, own, runtime.interned)
  return (runtime.memo.step(own).step(above).value ??= inherit(above, own, runtime.interned)) as Inherited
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
    node.text = node.ownText ? inheritedBy(node, above, node.ownText) : above
    // Yoga passes no direction down through `display: 'contents'`, so from a change on, every node is told.
    if (node.text.direction !== before.direction || (host?.flags ?? 0) & ~node.flags & DIRECTED) {
      node.flags |= DIRECTED
      setRule(node, 'direction', node.text.direction)
    }
    if (node.text !== before) {
      cascade = true
      if (node.used && node.text.color !== before.color) mark(node, PAINT)
      if (!(node.flags & UNSTYLED)) node.content?.restyled?.(before)
    }
  }
  node.flags &= ~(STYLE | TEXT | UNSTYLED)
  if (cascade && node.mounted.length) for (const child of node.mounted) if (child.attached) restyle(child)
}
