// A drag is measured in the layout pixels of the node that it acts on, whatever scales or turns that node.
import type { HudNode, Point } from '@solid-hud/core'

/** How far a pointer has gone between two points of the screen, in a node's own pixels as they are now. */
export function distanceIn(node: HudNode, from: Point, to: Point): Point {
  const [start, end] = [node.toLocal(from), node.toLocal(to)]
  return { x: end.x - start.x, y: end.y - start.y }
}

/**
 * Gives a function from a point of the screen to shares of a node's box, where that box is now. A control whose value
 * moves or scales it, as a slider for the HUD's scale does, would otherwise chase its own tail.
 */
export function freezeBox(node: HudNode): (point: Point) => Point {
  const { width, height } = node.layout
  const origin = node.toLocal({ x: 0, y: 0 })
  const across = distanceIn(node, { x: 0, y: 0 }, { x: 1, y: 0 })
  const down = distanceIn(node, { x: 0, y: 0 }, { x: 0, y: 1 })
  return ({ x, y }) => ({
    x: (origin.x + across.x * x + down.x * y) / width,
    y: (origin.y + across.y * x + down.y * y) / height,
  })
}
