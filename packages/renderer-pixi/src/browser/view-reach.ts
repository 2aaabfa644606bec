import { type Application, type Container, type PointData, ViewContainer } from 'pixi.js'
import { lineage } from '../navigable/targets'

const isHidden = ({ visible, renderable, alpha }: Container): boolean => !visible || !renderable || alpha <= 0

/** Whether the view is drawn at all: shown, with its ancestors, in a tree that Pixi renders. */
export function isOnShow(view: Container, { stage, renderer }: Application): boolean {
  let root = view
  while (root.parent && !isHidden(root)) root = root.parent
  if (isHidden(root)) return false
  // Pixi makes a render group of any container that it is asked to render, into a texture too.
  return root === stage || root === renderer.lastObjectRendered || (root !== view && root.isRenderGroup)
}

function covers(mask: Container, point: PointData): boolean {
  if (mask instanceof ViewContainer && mask.containsPoint(mask.toLocal(point))) return true
  return mask.children.some((child) => child.visible && covers(child, point))
}

/** Whether the masks of the view and of its ancestors leave a point of the screen in sight. */
export function isUnmasked(view: Container, point: PointData): boolean {
  return lineage(view).every(({ mask }) => !mask || typeof mask === 'number' || covers(mask, point))
}
