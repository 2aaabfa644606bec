import type { ComputedStyle } from '../contract/style'
import type { RawStyle, Styling } from '../node/groups/styling'
import { DEFAULT_TEXT, type Sizing } from '../node/inherited'
import type { Node } from '../node/node'
import { applyValue, checkVariants } from './apply'
import { isVariant, plainValue } from './flatten'
import { TextStyles } from './inherited'
import { Trie } from './trie'

/** What eases a change of style over time, in place of applying it at once. */
export interface Easer {
  /** Takes a change over, if the node's `transition` covers it. */
  start(node: Node, key: string, from: unknown, to: unknown): boolean
  /** Leaves a property where it is, since something else is about to set it. */
  cancel(node: Node, key: string): void
  /** The present value of each property that is on its way. */
  running(node: Node): ReadonlyMap<string, { readonly value: unknown }> | undefined
}

/** What a first style leaves in a node. */
type Resolved = Pick<Styling, 'rules' | 'look' | 'ownText'>

/** The node's style with its active variants laid over it. */
function activeStyle({ style, interaction }: Node): RawStyle {
  const { given } = style
  const hovered = interaction.hovered && given.hovered
  const focused = interaction.focusVisible && given.focused
  const pressed = interaction.holders > 0 && given.pressed
  const disabled = style.disabled && given.disabled
  if (!hovered && !focused && !pressed && !disabled) return given
  return Object.assign({}, given, hovered, focused, pressed, disabled)
}

/** The style pass. It resolves each node's style, and queues the layout, placing and painting that a change needs. */
export class Styler {
  readonly textStyles = new TextStyles()
  /** What the root inherits. */
  private rootText = DEFAULT_TEXT
  /** The first styles of this frame, by their keys and values. */
  private readonly firstStyles = new Trie<Resolved>()

  constructor(private readonly easer: Easer) {}

  /** Brings a mounted node's style up to date, and then that of the descendants that inherit from it. */
  restyle(node: Node): void {
    const isFirst = !node.style.applied
    checkVariants(node)
    const blockChanged = this.inheritBlocks(node)
    if (isFirst) this.applyFirstStyle(node)
    else this.applyChanges(node)
    const { direction, lang } = node.style.text
    const textChanged = this.inheritText(node, isFirst)
    // The steps above queue the node again for work that has now been done.
    node.runtime.queues.style.remove(node)
    // Readers are told only now, since a style that one of them gives this node must stay in the queue.
    if (blockChanged) node.stateChanged()
    else if (node.style.text.direction !== direction || node.style.text.lang !== lang) node.tellReaders()
    if (!blockChanged && !textChanged) return
    for (const child of node.mount.children) if (child.mount.attached) this.restyle(child)
  }

  /** Changes the size of every font beneath the root. */
  resizeText(root: Node, sizing: Sizing): void {
    const { scale, least, inMultiples } = this.rootText.sizing
    if (sizing.scale === scale && sizing.least === least && sizing.inMultiples === inMultiples) return
    this.rootText = this.textStyles.inherit({ ...DEFAULT_TEXT, sizing }, {})
    root.runtime.queues.style.add(root)
  }

  /** Sets a value above the node's style, or with `undefined` gives the property back to the style. */
  override(node: Node, key: string, value: unknown): void {
    if (node.destroyed) return
    const style: Styling = node.style
    style.overrides ??= {}
    if (Object.is(style.overrides[key], value)) return
    style.overrides[key] = value
    this.easer.cancel(node, key)
    // Until then, the first style will pick it up.
    if (style.applied) applyValue(node, key, value ?? style.applied[key])
  }

  computedStyle(node: Node): ComputedStyle {
    const { applied, overrides } = node.style
    const computed: RawStyle = {}
    for (const key in applied) computed[key] = plainValue(key, applied[key])
    for (const [key, { value }] of this.easer.running(node) ?? []) computed[key] = plainValue(key, value)
    for (const key in overrides) if (overrides[key] != null) computed[key] = plainValue(key, overrides[key])
    return computed
  }

  /** Forgets what only the nodes of one frame share. */
  endFrame(): void {
    this.firstStyles.clear()
    this.textStyles.endFrame()
  }

  /** `disabled`, `inert` and `focusableWhenDisabled` hold for a whole subtree. Returns whether any changed. */
  private inheritBlocks(node: Node): boolean {
    const style: Styling = node.style
    const above = node.mount.host?.style
    const disabled = !!(node.props.disabled || above?.disabled)
    const inert = !!(node.props.inert || above?.inert)
    const focusable = !!(node.props.focusableWhenDisabled ?? above?.focusableWhenDisabled)
    if (disabled === style.disabled && inert === style.inert && focusable === style.focusableWhenDisabled)
      return false
    style.focusableWhenDisabled = focusable
    style.disabled = disabled
    style.inert = inert
    node.runtime.inputChanged()
    return true
  }

  /** The rows of a list have equal styles. The first of them does the parsing, and the rest share the result. */
  private applyFirstStyle(node: Node): void {
    const style: Styling = node.style
    const active = activeStyle(node)
    let known = this.firstStyles
    for (const key in active) if (!isVariant(key)) known = known.step(key).step(active[key])

    if (known.value) {
      style.rules = known.value.rules
      style.look = known.value.look
      style.ownText = known.value.ownText
    } else {
      let isValid = true
      for (const key in active) if (!isVariant(key) && !applyValue(node, key, active[key])) isValid = false
      style.ownsLook = false
      // A bad style is not shared, so that each node that has it is reported.
      if (isValid) known.value = { rules: style.rules, look: style.look, ownText: style.ownText }
    }
    style.applied = active
    const { overrides } = style
    for (const key in overrides) if (overrides[key] != null) applyValue(node, key, overrides[key])
  }

  private applyChanges(node: Node): void {
    const style: Styling = node.style
    const before = style.applied!
    const active = activeStyle(node)
    if (active === before) return
    style.applied = active
    // A new `transition` governs the changes that come with it, so it goes first.
    if (active.transition !== before.transition) this.change(node, 'transition', undefined, active.transition)
    for (const key in before) if (active[key] === undefined) this.change(node, key, before[key], undefined)
    for (const key in active) {
      const isChanged = !Object.is(active[key], before[key])
      if (isChanged && key !== 'transition') this.change(node, key, before[key], active[key])
    }
  }

  private change(node: Node, key: string, from: unknown, to: unknown): void {
    if (isVariant(key) || node.style.overrides?.[key] != null) return
    if (this.easer.start(node, key, from, to)) return
    this.easer.cancel(node, key)
    applyValue(node, key, to)
  }

  /** Lays the node's own text properties over its host's. Returns whether the result changed. */
  private inheritText(node: Node, isFirst: boolean): boolean {
    const style: Styling = node.style
    const above = node.mount.host?.style.text ?? this.rootText
    if (above === style.textAbove) return false
    const before = style.text
    style.textAbove = above
    style.text = style.ownText ? this.textStyles.inherit(above, style.ownText) : above
    if (style.text === before) return false

    const { queues } = node.runtime
    if (style.text.direction !== before.direction) queues.rules.add(node)
    // Borders, shadows and shapes can be in the text's colour.
    if (style.text.color !== before.color && node.slots.used) queues.paint.add(node)
    if (!isFirst) node.content?.restyled?.(before)
    return true
  }
}
