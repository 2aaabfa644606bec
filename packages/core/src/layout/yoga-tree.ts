// Calls into Yoga are slow, so a node gets a Yoga node only once a layout needs it.
import type { Node as YogaNode } from 'yoga-layout/load'
import { Trie } from '../style/trie'
import { INSERTED, RELINK } from '../node/flags'
import type { Node } from '../node/node'
import {
  BASELINE_ITEMS,
  BASELINE_SELF,
  HAS_BASIS,
  HOLDS_UNCACHED,
  UNCACHED,
  hasFixedSize,
  isBoundary,
} from './invalidate'
import { canTile, tile, untile } from './tiles'
import type { YogaProperty } from './yoga-properties'

/** The most nodes in a panel that is compared with others. */
const MAX_TWIN_NODES = 64

const isOnBaseline = (node: Node): number => node.traits & BASELINE_SELF

function replay(rules: Trie, yoga: YogaNode): void {
  if (!rules.parent) return
  replay(rules.parent.parent!, yoga)
  ;(rules.parent.key as YogaProperty).set(yoga, rules.key)
}

/** The node's Yoga node, which is made at the first call. */
export function yogaOf(node: Node): YogaNode {
  if (node.yoga) return node.yoga
  const { rules, runtime } = node
  const yoga = (node.yoga = runtime.createYogaNode())
  if (rules) {
    const known = runtime.memo.step(rules)
    const sample = known.value as Node | undefined
    if (sample?.yoga && sample.rules === rules) yoga.copyStyle(sample.yoga)
    else {
      replay(rules, yoga)
      known.value = node
    }
  }
  return yoga
}

/**
 * Brings Yoga's tree up to date for one layout. Panels of fixed size with the same rules throughout, and nothing
 * to measure, must come out the same. Yoga gets the insides of the first only, and the rest are its twins.
 */
export class Linker {
  /** Each twin after its model, with those inside a model before that model's own. */
  readonly twins: Node[] = []
  private readonly shapes = new Trie()
  private room = 0

  /** Yoga adds the last layout's positions to a baseline, so everything `onBaseline` must start afresh. */
  link(node: Node, onBaseline = false): void {
    node.flags &= ~RELINK
    // What is inside text is placed by the paragraph.
    if (node.kind === 'text') return
    const { mounted } = node
    onBaseline ||= !!(node.traits & BASELINE_ITEMS) || mounted.some(isOnBaseline)
    untile(node)
    if (!onBaseline && canTile(node) && this.areTwins(mounted) && (node.tiles = tile(node))) return
    // Rows are many, and their width is seldom open, so they keep Yoga's cache for a basis.
    const isRow = (node.applied.flexDirection as string | undefined)?.[0] === 'r'
    const uncached = isRow ? UNCACHED : UNCACHED | HAS_BASIS
    for (let index = 0; index < mounted.length; index++) {
      const child = mounted[index]!
      const isStale = onBaseline || child.traits & uncached
      if (!(child.flags & INSERTED) || isStale) {
        // Removing a child is the one way to wipe its layout.
        if (child.flags & INSERTED) node.yoga!.removeChild(child.yoga!)
        else if (!onBaseline) this.pair(child)
        yogaOf(node).insertChild(yogaOf(child), index)
        child.flags |= INSERTED
      }
      const holdsStale = child.traits & HOLDS_UNCACHED && !isBoundary(child)
      if ((child.flags & RELINK || holdsStale || onBaseline) && child.look.display !== 'none')
        this.link(child, onBaseline)
      if (child.traits & (uncached | HOLDS_UNCACHED)) node.traits |= HOLDS_UNCACHED
    }
    if (onBaseline) node.traits |= HOLDS_UNCACHED
  }

  private areTwins(nodes: Node[]): boolean {
    const shape = this.panelShape(nodes[0]!)
    return !!shape && nodes.every((node) => this.panelShape(node) === shape)
  }

  private pair(node: Node): void {
    const shape = node.mounted.length ? this.panelShape(node) : undefined
    if (shape?.value) {
      this.twins.push(shape.value as Node, node)
      node.flags &= ~RELINK
    } else if (shape) shape.value = node
  }

  /** The same object for panels that must come out the same, and nothing for any other node. */
  private panelShape(node: Node): Trie | undefined {
    this.room = MAX_TWIN_NODES
    return isBoundary(node) ? this.shapeOf(node, this.shapes) : undefined
  }

  private shapeOf(node: Node, before: Trie): Trie | undefined {
    const { mounted, content } = node
    if (node.yoga || !this.room-- || (content && (mounted.length || !hasFixedSize(node)))) return undefined
    let shape: Trie | undefined = before.step(node.rules).step(content ? -1 : mounted.length)
    for (let index = 0; shape && index < mounted.length; index++) shape = this.shapeOf(mounted[index]!, shape)
    return shape
  }
}
