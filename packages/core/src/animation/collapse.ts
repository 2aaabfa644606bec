import type { PlainStyle } from '../contract/style'
import { type Edges, readEdgesOf } from '../layout/boxes'
import type { Node } from '../node/node'

/** The names that belong to one axis. */
const AXES = {
  height: { least: 'minHeight', most: 'maxHeight', gap: 'rowGap', flow: 'column', sides: ['Top', 'Bottom'] },
  width: { least: 'minWidth', most: 'maxWidth', gap: 'columnGap', flow: 'row', sides: ['Left', 'Right'] },
} as const

type Axis = keyof typeof AXES
type Side = (typeof AXES)[Axis]['sides'][number]

const sideOf = (edges: Edges[keyof Edges], side: Side): number => edges[side.toLowerCase() as Lowercase<Side>]

/** The gap that a node's host puts beside it along an axis. */
function gapBeside({ mount: { host } }: Node, axis: Axis): number {
  if (!host || host.mount.children.length < 2) return 0
  const { rules } = host.style
  const gap = rules[AXES[axis].gap] ?? rules.gap
  const amount = Array.isArray(gap) ? gap[axis === 'height' ? 0 : 1] : gap
  return typeof amount === 'number' ? amount : 0
}

const flowsAlong = (node: Node, axis: Axis): boolean =>
  String(node.mount.host?.style.rules.flexDirection ?? 'column').startsWith(AXES[axis].flow)

/** Eases a node between a size in pixels and whatever size layout gives it. */
export class Collapse {
  /** The properties of the look that it takes care of. */
  readonly keys: readonly string[]
  private full: (Edges & { size: number; gap: number }) | undefined
  private readonly overridden = new Set<string>()

  constructor(
    private readonly node: Node,
    private readonly axis: Axis,
    private readonly least: number,
  ) {
    this.keys = [axis, AXES[axis].most]
  }

  /** One for each axis on which the look `away` has a size in pixels. */
  static of(node: Node, away: PlainStyle): Collapse[] {
    return (['height', 'width'] as const).flatMap((axis) => {
      const least = away[axis] ?? away[AXES[axis].most]
      return typeof least === 'number' ? [new Collapse(node, axis, least)] : []
    })
  }

  /** Notes the node's own size, which layout must just have given it. */
  measure(): void {
    const { node, axis } = this
    if (this.full || !node.visible) return
    const gap = flowsAlong(node, axis) ? gapBeside(node, axis) : 0
    this.full = { ...readEdgesOf(node), size: node.box[axis], gap }
  }

  /** At 0 it has the size that it was given, and at 1 its own. */
  show(progress: number): void {
    const { axis, least, full } = this
    if (!full) return
    const size = Math.max(0, least + (full.size - least) * progress)
    this.set(axis, size)
    this.set(AXES[axis].least, 0)
    this.set('boxSizing', 'border-box')
    if (least < full.size) this.set('overflow', 'hidden')
    if (flowsAlong(this.node, axis)) {
      for (const key of ['flex', 'flexGrow', 'flexShrink']) this.set(key, 0)
      this.set('flexBasis', 'auto')
    }
    if (least === 0) this.closeEdges(full, Math.max(0, progress))
  }

  /** Gives the node back to its style. */
  end(): void {
    for (const key of this.overridden) this.node.set(key, undefined)
    this.overridden.clear()
  }

  /** A box of no size would still take up its padding, borders and margins, and a gap. */
  private closeEdges(full: Edges & { gap: number }, share: number): void {
    const [start, end] = AXES[this.axis].sides
    for (const side of [start, end]) {
      this.set(`padding${side}`, sideOf(full.padding, side) * share)
      this.set(`border${side}Width`, sideOf(full.border, side) * share)
    }
    this.set(`margin${start}`, sideOf(full.margin, start) * share)
    this.set(`margin${end}`, sideOf(full.margin, end) * share - full.gap * (1 - share))
  }

  private set(key: string, value: unknown): void {
    this.overridden.add(key)
    this.node.set(key, value)
  }
}
