import type { Clip, Placement } from '../node/groups/placement'
import { boundsOf } from '../node/matrix'
import type { Node } from '../node/node'
import { cornerRadii } from './corners'

function createClip(node: Node): Clip {
  return { node, x: 0, y: 0, width: 0, height: 0, radii: [0, 0, 0, 0], left: 0, top: 0, right: 0, bottom: 0 }
}

/** Makes, moves or drops a node's own clip, after its matrix is known. */
export function updateClip(node: Node): void {
  const placement: Placement = node.placement
  const { look } = node.style
  if (look.overflow === 'visible' || look.display === 'contents') {
    placement.ownClip = undefined
    return
  }
  placement.ownClip ??= createClip(node)
  const clip = placement.ownClip
  const { width, height, border } = node.box
  clip.x = border.left
  clip.y = border.top
  clip.width = Math.max(0, width - border.left - border.right)
  clip.height = Math.max(0, height - border.top - border.bottom)

  // The inner edge of a border is less round than its outer edge.
  const radii = cornerRadii(look, width, height, clip.radii)
  const widest = Math.max(border.top, border.right, border.bottom, border.left)
  for (let corner = 0; corner < radii.length; corner++) {
    radii[corner] = Math.sign(radii[corner]!) * Math.max(0, Math.abs(radii[corner]!) - widest)
  }

  const outer = placement.clip
  const bounds = boundsOf(placement, clip.x, clip.y, clip.width, clip.height)
  clip.left = Math.max(bounds.x, outer?.left ?? 0)
  clip.top = Math.max(bounds.y, outer?.top ?? 0)
  clip.right = Math.min(bounds.x + bounds.width, outer?.right ?? Infinity)
  clip.bottom = Math.min(bounds.y + bounds.height, outer?.bottom ?? Infinity)
}
