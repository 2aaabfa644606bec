// Writes the boxes of nodes, from Yoga's results or from a paragraph's lines.
import type { Rect } from '@solid-hud/nav'
import { Edge, type Node as YogaNode } from 'yoga-layout/load'
import type { Insets } from '../contract/hud'
import { type Box, NO_INSETS } from '../node/groups/box'
import type { Node } from '../node/node'
import { stateOf } from './state'

/** The area inside a node's border and padding, in its own pixels. */
export function contentBox({ box }: Node): Rect {
  const { top, right, bottom, left } = box.insets
  return { x: left, y: top, width: box.width - left - right, height: box.height - top - bottom }
}

/** Gives a node a new box, and queues what depends on it. */
export function setBox(
  node: Node,
  x: number,
  y: number,
  width: number,
  height: number,
  edgesChanged = false,
): void {
  const box: Box = node.box
  const resized = edgesChanged || width !== box.width || height !== box.height
  if (!resized && x === box.x && y === box.y) return
  box.x = x
  box.y = y
  box.width = width
  box.height = height
  const { queues } = node.runtime
  queues.place.add(node)
  if (node.props.onLayout) queues.notify.add(node)
  if (!resized) return
  queues.paint.add(node)
  node.content?.resized?.()
}

/** Hides or shows a box inside text, by whether its paragraph has a place for it. */
export function setCut(node: Node, cut: boolean): void {
  const box: Box = node.box
  if (box.cut === cut) return
  box.cut = cut
  node.runtime.queues.place.add(node)
}

function readInsets(read: (edge: Edge) => number, added: Insets): Insets {
  return {
    top: added.top + (read(Edge.Top) || 0),
    right: added.right + (read(Edge.Right) || 0),
    bottom: added.bottom + (read(Edge.Bottom) || 0),
    left: added.left + (read(Edge.Left) || 0),
  }
}

/** What lies around a node's content. */
export interface Edges {
  padding: Insets
  border: Insets
  margin: Insets
}

/** A node's edges in pixels, as of its last layout. */
export function readEdgesOf(node: Node): Edges {
  const { yoga } = stateOf(node)
  return {
    padding: readInsets((edge) => yoga?.getComputedPadding(edge) ?? 0, NO_INSETS),
    border: node.box.border,
    margin: readInsets((edge) => yoga?.getComputedMargin(edge) ?? 0, NO_INSETS),
  }
}

const areEqual = (a: Insets, b: Insets): boolean =>
  a === b || (a.top === b.top && a.right === b.right && a.bottom === b.bottom && a.left === b.left)

/** Returns whether they changed. */
function setEdges(node: Node, border: Insets, insets: Insets): boolean {
  const box: Box = node.box
  if (areEqual(border, box.border) && areEqual(insets, box.insets)) return false
  box.border = border
  box.insets = insets
  return true
}

/** Reads a node's borders and padding, and returns whether they changed. */
function readEdges(node: Node, yoga: YogaNode): boolean {
  const { hasBorder, hasPadding } = stateOf(node).rules
  const border = hasBorder ? readInsets((edge) => yoga.getComputedBorder(edge), NO_INSETS) : NO_INSETS
  const insets =
    hasPadding && node.content ? readInsets((edge) => yoga.getComputedPadding(edge), border) : border
  return setEdges(node, border, insets)
}

function emptyBoxes(node: Node): void {
  setBox(node, 0, 0, 0, 0)
  if (node.kind !== 'text') node.mount.children.forEach(emptyBoxes)
}

/** Whether Yoga flags a child, and gives it a box, each time that it lays out the child's host. */
function hasOwnBox(child: Node): boolean {
  const { inserted, rules } = stateOf(child)
  return inserted && !rules.isHidden && !rules.isContents && !rules.isAbsolute
}

/**
 * Whether Yoga has laid out the inside of a node, or has only placed it and reused the rest. It flags all the children
 * of a node that it lays out, so asking one of them spares many calls.
 */
function isLaidOutAnew(node: Node): boolean {
  // The absolute descendants of a static node are laid out from above it.
  if (node.kind === 'text' || stateOf(node).rules.isStatic) return true
  const witness = node.mount.children.find(hasOwnBox)
  return !witness || stateOf(witness).yoga!.hasNewLayout()
}

/** Reads back the boxes that Yoga has touched. The top keeps its place, which only its parent's layout knows. */
export function readBoxes(node: Node, isTop: boolean, isFlagged = isTop): void {
  const state = stateOf(node)
  const { rules } = state
  const yoga = state.yoga!
  if (rules.isHidden) {
    if (!state.emptied) emptyBoxes(node)
    state.emptied = true
    return
  }
  const wasEmptied = state.emptied
  state.emptied = false

  if (rules.isContents && !isTop) {
    // It has no box, whatever Yoga still holds from when it had one.
    setBox(node, 0, 0, 0, 0, setEdges(node, NO_INSETS, NO_INSETS))
  } else {
    if (!isFlagged && !yoga.hasNewLayout()) return
    yoga.markLayoutSeen()
    const x = isTop ? node.box.x : yoga.getComputedLeft() || 0
    const y = isTop ? node.box.y : yoga.getComputedTop() || 0
    if (!isTop && !wasEmptied && !isLaidOutAnew(node)) {
      setBox(node, x, y, node.box.width, node.box.height)
      return
    }
    setBox(node, x, y, yoga.getComputedWidth() || 0, yoga.getComputedHeight() || 0, readEdges(node, yoga))
  }
  const flagsAll = !rules.isContents && !rules.isStatic
  for (const child of node.mount.children) {
    if (stateOf(child).inserted) readBoxes(child, false, flagsAll && hasOwnBox(child))
  }
}
