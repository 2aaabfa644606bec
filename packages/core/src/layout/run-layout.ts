import type { Node as YogaNode } from 'yoga-layout/load'
import { INSERTED, LAYOUT, NOTIFY, PAINT, PLACE, RELINK } from '../node/flags'
import { type Node, mark } from '../node/node'
import { HAS_BORDER, HAS_PADDING } from './invalidate'
import { Linker, yogaOf } from './yoga-tree'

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
  edges = node.edges,
): void {
  const resized = width !== node.width || height !== node.height || edges !== node.edges
  if (!resized && x === node.x && y === node.y) return
  node.x = x
  node.y = y
  node.width = width
  node.height = height
  node.edges = edges
  mark(node, PLACE | (resized ? PAINT : 0) | (node.props.onLayout ? NOTIFY : 0))
  if (resized) node.content?.resized?.()
}

/** The same array as before, if nothing in it changed. */
function readEdges(node: Node, yoga: YogaNode): readonly number[] | undefined {
  const padded = node.content && node.traits & HAS_PADDING
  if (!padded && !(node.traits & HAS_BORDER)) return undefined
  const edges = SIDES.map((side) => yoga.getComputedBorder(side) || 0)
  SIDES.forEach((side, at) => edges.push(edges[at]! + ((padded && yoga.getComputedPadding(side)) || 0)))
  return node.edges?.every((edge, at) => edge === edges[at]) ? node.edges : edges
}

/** Reads back the boxes that Yoga has touched. A root keeps its place, which only its parent's layout knows. */
function readBack(node: Node, isRoot: boolean): void {
  const { mounted } = node
  const yoga = node.yoga!
  if (!isRoot && node.look.display !== 'contents' && !yoga.hasNewLayout()) return
  yoga.markLayoutSeen()
  const x = isRoot ? node.x : yoga.getComputedLeft() || 0
  const y = isRoot ? node.y : yoga.getComputedTop() || 0
  const edges = node.traits & (HAS_BORDER | HAS_PADDING) ? readEdges(node, yoga) : undefined
  setBox(node, x, y, yoga.getComputedWidth() || 0, yoga.getComputedHeight() || 0, edges)
  for (let index = 0; index < mounted.length; index++)
    if (mounted[index]!.flags & INSERTED) readBack(mounted[index]!, false)
  node.tiles?.place()
}

/** Gives a twin's insides the boxes of its model's. They stay marked `RELINK`, as Yoga lacks them all. */
export function copyInsides(model: Node, twin: Node): void {
  for (let index = 0; index < model.mounted.length; index++) {
    const from = model.mounted[index]!
    setBox(twin.mounted[index]!, from.x, from.y, from.width, from.height, from.edges)
    copyInsides(from, twin.mounted[index]!)
  }
}

/** Runs Yoga from one node, whose size must not depend on its parent. */
export function layOutFrom(node: Node): void {
  node.runtime.layoutPasses++
  node.runtime.observer?.laidOut(node)
  const linker = new Linker()
  const { twins } = linker
  linker.link(node)
  yogaOf(node).calculateLayout(undefined, undefined, node.text.direction === 'rtl' ? 2 : 1)
  readBack(node, true)
  for (let index = 0; index < twins.length; index += 2) copyInsides(twins[index]!, twins[index + 1]!)
}

const byDepth = (a: Node, b: Node): number => a.depth - b.depth

/** Lays out from each queued boundary, outermost first, since that may settle those inside it. */
export function runLayout(queue: Node[]): void {
  if (queue.length > 1) queue.sort(byDepth)
  for (const node of queue) {
    node.flags &= ~LAYOUT
    if (node.attached && !node.destroyed && (node.flags & RELINK || node.yoga?.isDirty())) layOutFrom(node)
  }
  queue.length = 0
}
