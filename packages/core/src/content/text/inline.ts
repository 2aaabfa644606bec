// The spans and the boxes inside a `Text`, which get their places from its lines and not from Yoga.
import type { Rect } from '@solid-hud/nav'
import { setBox, setCut } from '../../layout/boxes'
import type { InlineBox } from '../../layout/layout'
import type { Node } from '../../node/node'
import type { TextContent } from './text-content'

/** For each node in a text, the rectangle that it has on each line, in the text's own pixels. */
type Areas = Map<Node, Rect[]>

const NO_AREA: Rect = { x: 0, y: 0, width: 0, height: 0 }

function addArea(areas: Areas, node: Node, area: Rect): void {
  const list = areas.get(node) ?? []
  const last = list.at(-1)
  if (last?.y === area.y) list[list.length - 1] = { ...last, width: area.x + area.width - last.x }
  else list.push(area)
  areas.set(node, list)
}

function areasOf(text: TextContent): Areas {
  const { node } = text
  const { insets } = node.box
  const areas: Areas = new Map()
  for (const line of text.lines().lines) {
    for (const piece of line.pieces) {
      const inline = text.spans[piece.span]?.box as InlineBox | undefined
      if (inline && !text.isRevealed(piece)) continue
      const x = insets.left + line.x + piece.x
      const y = insets.top + line.y
      for (let at = text.owners[piece.span]; at && at !== node; at = at.mount.host) {
        const { width, height } = at.box
        if (at.kind === 'text') addArea(areas, at, { x, y, width: piece.width, height: line.height })
        else addArea(areas, at, { x: x + inline!.marginLeft, y: y + piece.y, width, height })
      }
    }
  }
  return areas
}

function union(a: Rect, b: Rect): Rect {
  const x = Math.min(a.x, b.x)
  const y = Math.min(a.y, b.y)
  const right = Math.max(a.x + a.width, b.x + b.width)
  const bottom = Math.max(a.y + a.height, b.y + b.height)
  return { x, y, width: right - x, height: bottom - y }
}

/** `origin` is the parent's rectangle in the text's own pixels. */
function placeChildren(parent: Node, areas: Areas, origin: Rect): void {
  for (const child of parent.mount.children) {
    const list = areas.get(child) ?? []
    const whole = list.length ? list.reduce(union) : NO_AREA
    const x = whole.x - origin.x
    const y = whole.y - origin.y
    if (child.kind === 'text') {
      const span = child.content as TextContent
      span.areas = list.map((area) => ({ ...area, x: area.x - whole.x, y: area.y - whole.y }))
      setBox(child, x, y, whole.width, whole.height)
      placeChildren(child, areas, whole)
    } else {
      // A box that is cut off, or not yet revealed, has no area.
      setCut(child, !list.length)
      setBox(child, x, y, child.box.width, child.box.height)
    }
  }
}

/** Gives the nodes inside a text their boxes. */
export function placeInline(text: TextContent): void {
  placeChildren(text.node, areasOf(text), NO_AREA)
}
