import type { Runtime } from '../hud/runtime'
import { LAYOUT, NOTIFY, PAINT, PLACE } from '../tree/flags'
import { type Node, mark } from '../tree/node'
import { HAS_EDGES } from './invalidate'

/** Yoga's numbers for the top, right, bottom and left edges. */
const SIDES = [1, 2, 3, 0]
export const NO_EDGES = [0, 0, 0, 0, 0, 0, 0, 0]

/** Gives a node a new box, and queues what depends on it. */
export function setBox(
  node: Node,
  x: number,
  y: number,
  width: number,
  height: number,
  resized = false,
): void {
  resized ||= width !== node.width || height !== node.height
  if (!resized && x === node.x && y === node.y) return
  node.x = x
  node.y = y
  node.width = width
  node.height = height
  mark(node, PLACE | (resized ? PAINT : 0) | (node.props.onLayout ? NOTIFY : 0))
  if (resized) node.content?.resized?.()
}

/** Returns whether any changed. */
function readEdges(node: Node): boolean {
  const edges = (node.edges ??= [...NO_EDGES])
  let changed = false
  for (let side = 0; side < 4; side++) {
    const border = node.yoga.getComputedBorder(SIDES[side]!) || 0
    const inset = border + (node.content ? node.yoga.getComputedPadding(SIDES[side]!) || 0 : 0)
    changed ||= edges[side] !== border || edges[side + 4] !== inset
    edges[side] = border
    edges[side + 4] = inset
  }
  return changed
}

/** Reads back the boxes that Yoga has touched. A root keeps its place, which only its parent's layout knows. */
function readBack(node: Node, isRoot: boolean): void {
  const { yoga } = node
  const contents = node.look.display === 'contents'
  if (!isRoot && !contents && !yoga.hasNewLayout()) return
  yoga.markLayoutSeen()
  const x = isRoot ? node.x : yoga.getComputedLeft() || 0
  const y = isRoot ? node.y : yoga.getComputedTop() || 0
  const edgesChanged = (node.traits & HAS_EDGES) !== 0 && readEdges(node)
  setBox(node, x, y, yoga.getComputedWidth() || 0, yoga.getComputedHeight() || 0, edgesChanged)
  if (node.kind !== 'text') for (const child of node.mounted) readBack(child, false)
}

/** Runs Yoga from one node, whose size must not depend on its parent. */
export function layOutFrom(node: Node): void {
  node.runtime.layoutPasses++
  node.runtime.observer?.laidOut(node)
  node.yoga.calculateLayout(undefined, undefined, node.text.direction === 'rtl' ? 2 : 1)
  readBack(node, true)
}

const byDepth = (a: Node, b: Node): number => a.depth - b.depth

/** Lays out from each queued boundary, outermost first, since that may settle those inside it. */
export function runLayout(runtime: Runtime, queue: Node[]): void {
  if (queue.length > 1) queue.sort(byDepth)
  for (const node of queue) {
    node.flags &= ~LAYOUT
    if (node.attached && !node.destroyed && (node === runtime.root || node.yoga.isDirty())) layOutFrom(node)
  }
  queue.length = 0
}
