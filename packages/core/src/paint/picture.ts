import type { Rect } from '@solid-hud/nav'
import type { Picture, Region } from '../contract/backend'
import type { Node } from '../node/node'
import { resolveColor, shapeQuad } from './box'
import { IMAGE, type QuadWriter, TURNED_IMAGE } from './quads'

/** Paints the part `from` of a picture, in its own pixels, over `to`. False if none of it has texels. */
function blit(node: Node, out: QuadWriter, region: Region, from: Rect, to: Rect): boolean {
  const left = Math.max(from.x, region.x)
  const top = Math.max(from.y, region.y)
  const right = Math.min(from.x + from.width, region.x + region.width)
  const bottom = Math.min(from.y + from.height, region.y + region.height)
  if (!(right > left && bottom > top && to.width > 0 && to.height > 0)) return false
  const scaleX = to.width / from.width
  const scaleY = to.height / from.height
  const { turned, u0, v0, u1, v1 } = region
  const across = (x: number): number => (x - region.x) / region.width
  const down = (y: number): number => (y - region.y) / region.height
  const u = (x: number, y: number): number => u0 + (u1 - u0) * (turned ? down(y) : across(x))
  const v = (x: number, y: number): number => v0 + (v1 - v0) * (turned ? across(x) : down(y))
  out
    .add(
      turned ? TURNED_IMAGE : IMAGE,
      to.x + (left - from.x) * scaleX,
      to.y + (top - from.y) * scaleY,
      (right - left) * scaleX,
      (bottom - top) * scaleY,
      resolveColor(node, node.look.tint),
      region.texture,
    )
    .four(16, u(left, top), v(left, top), u(right, bottom), v(right, bottom))
  return true
}

/** Paints a picture in `box`, as `objectFit` says. */
export function paintPicture(node: Node, out: QuadWriter, picture: Picture, box: Rect): void {
  const fit = node.look.objectFit
  let scaleX = box.width / picture.width
  let scaleY = box.height / picture.height
  if (fit === 'none') scaleX = scaleY = 1
  else if (fit === 'cover') scaleX = scaleY = Math.max(scaleX, scaleY)
  else if (fit !== 'fill') scaleX = scaleY = Math.min(scaleX, scaleY, fit === 'contain' ? Infinity : 1)
  if (!(scaleX > 0 && scaleY > 0)) return
  const centred = (outer: Rect | Picture, x: number, y: number, width: number, height: number): Rect => ({
    x: x + (outer.width - width) / 2,
    y: y + (outer.height - height) / 2,
    width,
    height,
  })
  const width = Math.min(box.width, picture.width * scaleX)
  const height = Math.min(box.height, picture.height * scaleY)
  const region = picture.region(Math.max(scaleX, scaleY) * node.density)
  const from = centred(picture, 0, 0, width / scaleX, height / scaleY)
  if (region && blit(node, out, region, from, centred(box, box.x, box.y, width, height)))
    shapeQuad(node, out, width, height)
}

/** Paints a picture whose corners keep their size, and whose edges and middle stretch. */
export function paintNineSlice(node: Node, out: QuadWriter, picture: Picture, box: Rect): void {
  const region = picture.region(node.density)
  if (!region) return
  const [top, right, bottom, left] = node.look.backgroundSlice as [number, number, number, number]
  const shrink = Math.min(1, box.width / (left + right), box.height / (top + bottom))
  const cuts = (start: number, size: number, near: number, far: number): number[] => [
    start,
    start + near,
    start + size - far,
    start + size,
  ]
  const cell = (xs: number[], ys: number[], index: number): Rect => {
    const column = index % 3
    const row = Math.floor(index / 3)
    return {
      x: xs[column]!,
      y: ys[row]!,
      width: xs[column + 1]! - xs[column]!,
      height: ys[row + 1]! - ys[row]!,
    }
  }
  const fromX = cuts(0, picture.width, left, right)
  const fromY = cuts(0, picture.height, top, bottom)
  const toX = cuts(box.x, box.width, left * shrink, right * shrink)
  const toY = cuts(box.y, box.height, top * shrink, bottom * shrink)
  // A negative sweep tells the shader to leave the edges hard, so that the cells meet with no seam.
  for (let index = 0; index < 9; index++)
    if (blit(node, out, region, cell(fromX, fromY, index), cell(toX, toY, index))) out.sweep(0, -1)
}
