import { NO_EDGES } from '../layout/run-layout'
import type { Node } from '../node/node'
import { cornerRadii } from '../paint/corners'
import { boundsOf } from '../paint/matrix'

/** The area inside a node's border, to which its descendants are cut. The node owns it and its row. */
export interface Clip {
  readonly node: Node
  readonly row: number
  /** In the node's own pixels. */
  x: number
  y: number
  width: number
  height: number
  readonly radii: number[]
  /** What is left of the screen, after the clips around it too, as an upright box. */
  left: number
  top: number
  right: number
  bottom: number
}

/** Makes, moves or drops a node's own clip, after its matrix is known. */
export function updateClip(node: Node): void {
  const { table, screen } = node.runtime
  if (node.look.overflow === 'visible' || node.look.display === 'contents') {
    table.free(node.ownClip?.row ?? 0)
    node.ownClip = undefined
    return
  }
  const clip = (node.ownClip ??= { node, row: table.allocate(), radii: [0, 0, 0, 0] } as Clip)
  const [top, right, bottom, left] = (node.edges ?? NO_EDGES) as readonly [number, number, number, number]
  clip.x = left
  clip.y = top
  clip.width = Math.max(0, node.width - left - right)
  clip.height = Math.max(0, node.height - top - bottom)
  const radii = cornerRadii(node.look, node.width, node.height, clip.radii)
  const border = Math.max(top, right, bottom, left)
  radii.forEach(
    (radius, corner) => (radii[corner] = Math.sign(radius) * Math.max(0, Math.abs(radius) - border)),
  )

  const outer = node.clip
  const box = boundsOf(node, left, top, clip.width, clip.height)
  clip.left = Math.max(box.x, outer?.left ?? 0)
  clip.top = Math.max(box.y, outer?.top ?? 0)
  clip.right = Math.min(box.x + box.width, outer?.right ?? Infinity)
  clip.bottom = Math.min(box.y + box.height, outer?.bottom ?? Infinity)

  const { a, b, c, d, e, f } = node
  const k = 1 / (a * d - b * c || Infinity)
  // The edges of an upright clip snap to device pixels, as those of its box do.
  const snap = (value: number, origin: number): number =>
    node.zoom
      ? value
      : (Math.round((origin + value * a) * screen.pixelRatio) / screen.pixelRatio - origin) / a
  const x = snap(left, e)
  const y = snap(top, f)
  const inverse = [d * k, -b * k, -c * k, a * k, (c * f - d * e) * k, (b * e - a * f) * k]
  const area = [x, y, snap(left + clip.width, e) - x, snap(top + clip.height, f) - y]
  table.write(clip.row, [...inverse, outer?.row ?? 0, 0, ...area, ...radii])
}
