import type { FocusScope, Rect } from '@solid-hud/nav'
import type { Node as YogaNode } from 'yoga-layout/load'
import type { Transition } from '../animation/transitions'
import type { Runtime } from '../frame/runtime'
import type { ImageUse } from '../content/images/image-use'
import type { Size } from '../layout/measure'
import type { Tiles } from '../layout/tiles'
import type { Clip } from '../place/clip'
import { boundsOf, toLocal, toScreen } from '../paint/matrix'
import type { QuadWriter } from '../paint/quads'
import { createTrigger } from '../reactive/index'
import { override } from '../style/apply'
import type { RawStyle } from '../style/flatten'
import type { Inherited, InheritedValues } from '../style/inherited'
import type { Look } from '../style/look'
import type { Trie } from '../style/trie'
import type { PlainStyle } from '../contract/style'
import { DISABLED, FOCUSED, FOCUS_VISIBLE, HOVERED, INERT, PACK, PRESSED, STYLE, UNSTYLED } from './flags'
import type { Accessible, HudNode, NodeProps, Point } from '../contract/node'

/** What a node shows inside its box. The node owns it, and calls `destroy`. */
export interface Content {
  /** Writes quads in the node's own pixels. */
  paint(out: QuadWriter): void
  /** The node was marked `CONTENT`: prepare for layout. */
  refresh(): void
  /** Its size, given the room, which may be infinite, and whether each side is already settled. */
  measure(width: number, height: number, fixedWidth: boolean, fixedHeight: boolean): Size
  /** Layout gave the node another size. */
  resized?(): void
  /** The node's matrix, opacity or clip may have changed. */
  placed?(): void
  /** The inherited style changed. */
  restyled?(before: Inherited): void
  /** Whether a point in the node's own pixels counts as on it, in place of its box. */
  covers?(x: number, y: number): boolean
  /** Whether it stops the pointer from reaching the game. */
  readonly solid?: boolean
  readonly textContent?: string
  destroy?(): void
}

export const NO_NODES: Node[] = []
const NOTHING = {}

/** A node is data: style, layout, paint, the pointer and focus each keep their part of it here. */
export class Node implements HudNode {
  flags = UNSTYLED
  state = 0
  destroyed = false
  props: NodeProps = NOTHING
  content: Content | undefined = undefined

  /** `parent` and `children` follow the components at once; `host` and `mounted` catch up in the update. */
  parent: Node | undefined = undefined
  children = NO_NODES
  host: Node | undefined = undefined
  /** Whether its host is a `Text`. */
  inText = false
  mounted = NO_NODES
  /** `mounted` in paint order. */
  ordered = NO_NODES
  /** The nodes that it made for bare text, which end with it. */
  labels: Node[] | undefined = undefined
  attached = false
  depth = 0

  style: RawStyle = NOTHING
  applied: RawStyle = NOTHING
  overrides: RawStyle | undefined = undefined
  transitions: Map<string, Transition> | undefined = undefined
  /** Nodes of equal style share these two, so a change must copy them. */
  look: Look
  ownText: Partial<InheritedValues> | undefined = undefined
  textAbove: Inherited | undefined = undefined
  text: Inherited

  /** Made by `yogaOf`, and freed by the update after the node is destroyed. */
  yoga: YogaNode | undefined = undefined
  /** What Yoga holds in place of most of its children, until the next layout that finds a change in it. */
  tiles: Tiles | undefined = undefined
  /** The layout properties and values of its first style, in turn, for as long as they are all that it has. */
  rules: Trie | undefined = undefined
  /** What Yoga has asked about its content, as six numbers each: each side with its mode, and the answer. */
  questions: number[] | undefined = undefined
  /** Bits that say which kinds of layout property are set. */
  traits = 0
  x = 0
  y = 0
  width = 0
  height = 0
  /** Border widths, then those plus padding: top, right, bottom, left. */
  edges: readonly number[] | undefined = undefined

  /** The matrix to screen CSS pixels. */
  a = 1
  b = 0
  c = 0
  d = 1
  e = 0
  f = 0
  alpha = 0
  shown = false
  /** The scale that styles have added up to, or 0 when there is no scale or rotation and edges snap to pixels. */
  zoom = 0
  /** Device pixels for each layout pixel in the atlas. */
  density = 0
  /** The clip that it is drawn in, and the one that it makes for its content and children. */
  clip: Clip | undefined = undefined
  ownClip: Clip | undefined = undefined

  /** Its first quad, counted from its host's; -1 until it has a place in the buffer. */
  offset = -1
  /** Its first quad in the whole buffer, and the packing for which that holds. */
  found = 0
  foundAt = -1
  /** Its own slots: reserved, reserved at the last packing, and filled. */
  capacity = 0
  packed = 0
  used = 0
  /** The slots of its whole subtree. */
  span = 0
  /** Its gradient's row in the data table, or 0. */
  gradient = 0
  background: ImageUse | undefined = undefined

  /** How many devices are holding it down. */
  holders = 0
  scope: FocusScope<Node> | undefined = undefined
  trigger: [track: () => void, notify: () => void] | undefined = undefined
  /** The properties already reported as bad. */
  complaints: Set<string> | undefined = undefined

  constructor(
    readonly runtime: Runtime,
    readonly kind: string,
  ) {
    this.look = runtime.defaultLook
    this.text = runtime.defaultText
    runtime.nodes++
  }

  get id(): string | undefined {
    return this.props.id
  }
  get accessible(): Accessible | undefined {
    return this.props.accessible
  }
  get bounds(): Rect {
    return boundsOf(this, 0, 0, this.width, this.height)
  }
  get layout(): Rect {
    return { x: this.x, y: this.y, width: this.width, height: this.height }
  }
  get computedStyle(): PlainStyle {
    const style = { ...this.applied }
    for (const [key, { value }] of this.transitions ?? []) style[key] = value
    for (const key in this.overrides) if (this.overrides[key] != null) style[key] = this.overrides[key]
    return style
  }
  get textContent(): string {
    return (
      this.content?.textContent ??
      this.children
        .map((child) => child.textContent)
        .filter(Boolean)
        .join(' ')
    )
  }
  get visible(): boolean {
    return this.shown && !this.destroyed
  }
  get focusable(): boolean {
    return this.runtime.focus.canFocus(this)
  }
  get hovered(): boolean {
    return hasState(this, HOVERED)
  }
  get pressed(): boolean {
    return hasState(this, PRESSED)
  }
  get focused(): boolean {
    return hasState(this, FOCUSED)
  }
  get focusVisible(): boolean {
    return hasState(this, FOCUS_VISIBLE)
  }
  get disabled(): boolean {
    return hasState(this, DISABLED)
  }
  get inert(): boolean {
    return hasState(this, INERT)
  }
  focus(player = 0): void {
    this.runtime.focus.request(this, player)
  }
  set(key: string, value: unknown): void {
    override(this, key, value)
  }
  toLocal(point: Point): Point {
    return toLocal(this, point.x, point.y, { x: 0, y: 0 })
  }
  toScreen(point: Point): Point {
    return toScreen(this, point.x, point.y)
  }
  contains(node: HudNode | undefined): boolean {
    while (node && node !== this) node = node.parent
    return !!node
  }
}

function hasState(node: Node, bit: number): boolean {
  ;(node.trigger ??= createTrigger())[0]()
  return (node.state & bit) !== 0
}

/** Replaces the bits of `mask` in a node's state with those of `bits`. */
export function setState(node: Node, mask: number, bits: number): void {
  const state = (node.state & ~mask) | bits
  if (state === node.state) return
  node.state = state
  mark(node, STYLE)
  if (node.trigger) node.runtime.guard(node.trigger[1])
}

/** Queues a node for each kind of work in `flags`. */
export function mark(node: Node, flags: number): void {
  let added = flags & ~node.flags
  node.flags |= added
  for (; added; added &= added - 1) node.runtime.queues[31 - Math.clz32(added & -added)]!.push(node)
}

/** Notes that the quads beneath a node must be packed again. */
export function markUp(node: Node, flags = 0): void {
  node.flags |= flags
  for (let at: Node | undefined = node; at && !(at.flags & PACK); at = at.host) at.flags |= PACK
}
