import type { Rect } from '@solid-hud/nav'
import type { Picture, Region, Size } from '../contract/backend'
import { Mode, QuadFlag } from '../contract/quad'
import type { QuadWriter } from '../contract/quad-writer'
import type { Four } from '../node/look'
import type { Node } from '../node/node'
import { resolveColor, shapeQuad } from './shape-quad'

/** Paints the part `from` of a picture, in its own pixels, over `to`. False if none of it has texels. */
function blit(node: Node, out: QuadWriter, region: Region, from: Rect, to: Rect, flags = 0): boolean {
  const left = Math.max(from.x, region.x)
  const top = Math.max(from.y, region.y)
  const right = Math.min(from.x + from.width, region.x + region.width)
  const bottom = Math.min(from.y + from.height, region.y + region.height)
  if (!(right > left && bottom > top && to.width > 0 && to.height > 0)) return false
  const scaleX = to.width / from.width
  const scaleY = to.height / from.height
  const { turned, straightAlpha, u0, v0, u1, v1 } = region
  const across = (x: number): number => (x - region.x) / region.width
  const down = (y: number): number => (y - region.y) / region.height
  const u = (x: number, y: number): number => u0 + (u1 - u0) * (turned ? down(y) : across(x))
  const v = (x: number, y: number): number => v0 + (v1 - v0) * (turned ? across(x) : down(y))
  out.add(
    Mode.IMAGE | flags | (turned ? QuadFlag.TURNED : 0) | (straightAlpha ? QuadFlag.STRAIGHT_ALPHA : 0),
    to.x + (left - from.x) * scaleX,
    to.y + (top - from.y) * scaleY,
    (right - left) * scaleX,
    (bottom - top) * scaleY,
    resolveColor(node, node.style.look.tint),
    region.texture,
  )
  out.params(u(left, top), v(left, top), u(right, bottom), v(right, bottom))
  return true
}

/** The one scale of both axes under an `objectFit` other than `fill`, given those that would fill the box. */
function evenScale(fit: string, across: number, down: number): number {
  if (fit === 'cover') return Math.max(across, down)
  if (fit === 'contain') return Math.min(across, down)
  return fit === 'scale-down' ? Math.min(across, down, 1) : 1
}

function centred(x: number, y: number, outer: Size, width: number, height: number): Rect {
  return { x: x + (outer.width - width) / 2, y: y + (outer.height - height) / 2, width, height }
}

/** Paints a picture in `box`, as `objectFit` says. */
export function paintPicture(node: Node, out: QuadWriter, picture: Picture, box: Rect): void {
  const fit = node.style.look.objectFit
  const across = box.width / picture.width
  const down = box.height / picture.height
  const scaleX = fit === 'fill' ? across : evenScale(fit, across, down)
  const scaleY = fit === 'fill' ? down : scaleX
  if (!(scaleX > 0 && scaleY > 0)) return
  const width = Math.min(box.width, picture.width * scaleX)
  const height = Math.min(box.height, picture.height * scaleY)
  const region = picture.region(Math.max(scaleX, scaleY) * node.placement.density)
  const from = centred(0, 0, picture, width / scaleX, height / scaleY)
  const to = centred(box.x, box.y, box, width, height)
  if (region && blit(node, out, region, from, to)) shapeQuad(node, out, width, height)
}

/** The four lines that cut a length into its near edge, its middle and its far edge. */
const cuts = (start: number, size: number, near: number, far: number): number[] => [
  start,
  start + near,
  start + size - far,
  start + size,
]

function cell(xs: number[], ys: number[], column: number, row: number): Rect {
  return {
    x: xs[column]!,
    y: ys[row]!,
    width: xs[column + 1]! - xs[column]!,
    height: ys[row + 1]! - ys[row]!,
  }
}

/** Paints a picture whose corners keep their size, and whose edges and middle stretch. */
export function paintNineSlice(
  node: Node,
  out: QuadWriter,
  picture: Picture,
  box: Rect,
  edges: Four<number>,
): void {
  const region = picture.region(node.placement.density)
  if (!region) return
  const [top, right, bottom, left] = edges
  const shrink = Math.min(1, box.width / (left + right), box.height / (top + bottom))
  const fromX = cuts(0, picture.width, left, right)
  const fromY = cuts(0, picture.height, top, bottom)
  const toX = cuts(box.x, box.width, left * shrink, right * shrink)
  const toY = cuts(box.y, box.height, top * shrink, bottom * shrink)
  for (let row = 0; row < 3; row++) {
    for (let column = 0; column < 3; column++) {
      const from = cell(fromX, fromY, column, row)
      blit(node, out, region, from, cell(toX, toY, column, row), QuadFlag.HARD_EDGES)
    }
  }
}
