// The spans and the boxes inside a `Text`, which get their places from its lines and not from Yoga.
import { NO_EDGES, setBox } from '../../layout/run-layout'
import { CUT, PLACE } from '../../node/flags'
import { type Node, mark } from '../../node/node'
import type { TextContent } from './text-content'

type Areas = Map<Node, number[]>

/** Gives the nodes inside a text their boxes. */
export function placeInline(text: TextContent): void {
  const { node } = text
  const edges = node.edges ?? NO_EDGES
  const areas: Areas = new Map()
  for (const line of text.lines().lines) {
    for (const piece of line.pieces) {
      if (piece.start >= text.reveal && text.spans[piece.span]?.box) continue
      const x = edges[7]! + line.x + piece.x
      const y = edges[4]! + line.y
      for (let at = text.owners[piece.span]; at && at !== node; at = at.host) {
        const list = areas.get(at) ?? areas.set(at, []).get(at)!
        const last = list.length - 4
        if (at.kind !== 'text') list.push(x + at.yoga!.getComputedMargin(0), y + piece.y, at.width, at.height)
        else if (list[last + 1] === y) list[last + 2] = x + piece.width - list[last]!
        else list.push(x, y, piece.width, line.height)
      }
    }
  }
  placeChildren(node, areas, 0, 0)
}

function placeChildren(parent: Node, areas: Areas, originX: number, originY: number): void {
  for (const child of parent.mounted) {
    const list = areas.get(child) ?? []
    const edge = (pick: (...values: number[]) => number, axis: number, far: number): number =>
      list.length
        ? pick(...list.flatMap((value, at) => (at % 4 === axis ? value + far * list[at + 2]! : [])))
        : 0
    const x = edge(Math.min, 0, 0)
    const y = edge(Math.min, 1, 0)
    if (child.kind === 'text') {
      ;(child.content as TextContent).areas = list.map((value, at) => value - [x, y, 0, 0][at % 4]!)
      setBox(child, x - originX, y - originY, edge(Math.max, 0, 1) - x, edge(Math.max, 1, 1) - y)
      placeChildren(child, areas, x, y)
    } else {
      // A box that is cut off, or not yet revealed, has no area.
      if (!list.length !== !!(child.flags & CUT)) {
        child.flags ^= CUT
        mark(child, PLACE)
      }
      setBox(child, x - originX, y - originY, child.width, child.height)
    }
  }
}
