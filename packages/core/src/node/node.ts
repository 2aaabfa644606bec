import type { Rect } from '@solid-hud/nav'
import type { Accessible, HudNode, NodeProps, Point } from '../contract/node'
import type { ComputedStyle } from '../contract/style'
import { type Trigger, createTrigger } from '../reactive/index'
import type { Content } from './content'
import { Box } from './groups/box'
import { Interaction } from './groups/interaction'
import { Mount, NO_NODES } from './groups/mount'
import { Placement } from './groups/placement'
import { Slots } from './groups/slots'
import { Styling } from './groups/styling'
import { boundsOf, toLocal, toScreen } from './matrix'
import type { NodeRuntime } from './runtime'

const NO_PROPS: NodeProps = {}

/**
 * A node is data. Each pass keeps its part in a group of fields, which every folder can read and only one writes:
 * the one that may import the group's class.
 */
export class Node implements HudNode {
  // What its component gave it. The functions of `tree.ts` write these.
  readonly props = NO_PROPS
  readonly content: Content | undefined = undefined
  readonly parent: Node | undefined = undefined
  readonly children = NO_NODES
  readonly destroyed: boolean = false

  readonly mount: Readonly<Mount> = new Mount()
  readonly style: Readonly<Styling> = new Styling()
  readonly box: Readonly<Box> = new Box()
  readonly placement: Readonly<Placement> = new Placement()
  readonly slots: Readonly<Slots> = new Slots()
  readonly interaction: Readonly<Interaction> = new Interaction()

  queued = 0
  /** Made when something first reads a reactive state. */
  private stateTrigger: Trigger | undefined = undefined

  constructor(
    readonly runtime: NodeRuntime,
    readonly kind: string,
  ) {
    runtime.nodeCount++
  }

  get id(): string | undefined {
    return this.props.id
  }
  get accessible(): Accessible | undefined {
    return this.props.accessible
  }
  get bounds(): Rect {
    return boundsOf(this.placement, 0, 0, this.box.width, this.box.height)
  }
  get layout(): Rect {
    const { x, y, width, height } = this.box
    return { x, y, width, height }
  }
  get computedStyle(): ComputedStyle {
    return this.runtime.computedStyle(this)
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
    return this.placement.shown && !this.destroyed
  }
  get focusable(): boolean {
    return this.runtime.canFocus(this)
  }
  get hovered(): boolean {
    return this.tracked(this.interaction.hovered)
  }
  get pressed(): boolean {
    return this.tracked(this.interaction.holders > 0)
  }
  get focused(): boolean {
    return this.tracked(this.interaction.focused)
  }
  get focusVisible(): boolean {
    return this.tracked(this.interaction.focusVisible)
  }
  get disabled(): boolean {
    return this.tracked(this.style.disabled)
  }
  get inert(): boolean {
    return this.tracked(this.style.inert)
  }

  get direction(): 'ltr' | 'rtl' {
    return this.tracked(this.style.text.direction === 'rtl') ? 'rtl' : 'ltr'
  }

  get lang(): string {
    return this.tracked(this.style.text.lang)
  }

  focus(player?: number): void {
    this.runtime.requestFocus(this, player)
  }
  set(key: string, value: unknown): void {
    this.runtime.override(this, key, value)
  }
  toLocal(point: Point): Point {
    return toLocal(this.placement, point.x, point.y, { x: 0, y: 0 })
  }
  toScreen(point: Point): Point {
    return toScreen(this.placement, point.x, point.y)
  }
  contains(node: HudNode | undefined): boolean {
    while (node && node !== this) node = node.parent
    return !!node
  }

  /** Tells its style, and whatever reads them, that one of its reactive states has changed. */
  stateChanged(): void {
    this.runtime.queues.style.add(this)
    this.tellReaders()
  }

  /** Tells whatever reads its reactive states that one has changed. */
  tellReaders(): void {
    if (this.stateTrigger) this.runtime.guard(this.stateTrigger.notify)
  }

  private tracked<State>(state: State): State {
    this.stateTrigger ??= createTrigger()
    this.stateTrigger.track()
    return state
  }
}
