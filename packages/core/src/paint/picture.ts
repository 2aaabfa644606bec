import type { Rect } from '@solid-hud/nav'
import type { Picture, Region, Size } from '../contract/backend'
import { Mode, OUTER_SIDES_SHIFT, QuadFlag } from '../contract/quad'
import type { QuadWriter } from '../contract/quad-writer'
import { type Four, type Look, WHITE } from '../node/look'
import type { Node } from '../node/node'
import { resolveColor, roundQuad } from './shape-quad'

/** One axis of a part of a picture, and of the quad that shows it. */
interface Span {
  /** Where the part's texels start and end, as shares of the region. */
  readonly first: number
  readonly last: number
  readonly start: number
  readonly size: number
  /** How many tiles the quad holds, and the share of each that has texels. */
  readonly tiles: number
  readonly inked: number
}

/** A start and an end. */
type Range = readonly [number, number]

/** Lays the range `from` of a picture over `to`. `ink` is the range that has texels, which trimming may have cut. */
function spanOf(ink: Range, from: Range, to: Range, repeat: string): Span | undefined {
  const low = Math.max(from[0], ink[0])
  const high = Math.min(from[1], ink[1])
  const own = from[1] - from[0]
  const room = to[1] - to[0]
  if (!(high > low && room > 0)) return undefined
  let tile = room
  if (repeat !== 'stretch') tile = repeat === 'round' ? room / Math.max(1, Math.round(room / own)) : own
  const start = to[0] + ((low - from[0]) * tile) / own
  const inked = (high - low) / own
  const first = (low - ink[0]) / (ink[1] - ink[0])
  const last = (high - ink[0]) / (ink[1] - ink[0])
  if (repeat === 'stretch') return { first, last, start, size: inked * room, tiles: 1, inked: 1 }
  const size = to[1] - start
  return size > 0 ? { first, last, start, size, tiles: size / tile, inked } : undefined
}

const acrossOf = ({ x, width }: Rect): Range => [x, x + width]
const downOf = ({ y, height }: Rect): Range => [y, y + height]

/** Adds the quad for two spans. False if either has no texels. */
function blit(
  out: QuadWriter,
  region: Region,
  across: Span | undefined,
  down: Span | undefined,
  color: number,
  flags: number,
): boolean {
  if (!across || !down) return false
  const { turned, straightAlpha, u0, v0, u1, v1 } = region
  const kind =
    Mode.IMAGE | flags | (turned ? QuadFlag.TURNED : 0) | (straightAlpha ? QuadFlag.STRAIGHT_ALPHA : 0)
  const u = turned ? down : across
  const v = turned ? across : down
  out.add(kind, across.start, down.start, across.size, down.size, color, region.texture)
  out.params(
    u0 + (u1 - u0) * u.first,
    v0 + (v1 - v0) * v.first,
    u0 + (u1 - u0) * u.last,
    v0 + (v1 - v0) * v.last,
  )
  if (flags & QuadFlag.CELL) out.radii(across.tiles, down.tiles, across.inked, down.inked)
  return true
}

function stretch(out: QuadWriter, region: Region | undefined, from: Rect, to: Rect, color: number): boolean {
  if (!region) return false
  const across = spanOf(acrossOf(region), acrossOf(from), acrossOf(to), 'stretch')
  const down = spanOf(downOf(region), downOf(from), downOf(to), 'stretch')
  return blit(out, region, across, down, color, 0)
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

/** Paints a whole picture over a box, untinted. False if that gave no quad. */
export function paintStretched(node: Node, out: QuadWriter, picture: Picture, box: Rect): boolean {
  const { width, height } = picture
  const scale = Math.max(box.width / width, box.height / height)
  if (!(scale > 0)) return false
  return stretch(
    out,
    picture.region(scale * node.placement.density),
    { x: 0, y: 0, width, height },
    box,
    WHITE,
  )
}

/** Paints a picture in `box`, as `objectFit` says. */
function paintFitted(node: Node, out: QuadWriter, picture: Picture, box: Rect): void {
  const { objectFit: fit, tint } = node.style.look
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
  if (stretch(out, region, from, to, resolveColor(node, tint))) roundQuad(node, out, width, height)
}

/** Cuts a range into its near edge, its middle and its far edge. */
const cuts = ([start, end]: Range, near: number, far: number): Range[] => [
  [start, start + near],
  [start + near, end - far],
  [end - far, end],
]

const CELL_FLAGS = QuadFlag.CELL | QuadFlag.HARD_EDGES
const MIDDLE = 1
const NO_EDGES: Four<number> = [0, 0, 0, 0]

/** A bit for each end of a span that lies on the outside of the whole: 1 for its start, and 2 for its end. */
const outerEnds = (cell: Range, whole: Range): number =>
  (cell[0] === whole[0] ? 1 : 0) | (cell[1] === whole[1] ? 2 : 0)

/** Paints a picture whose corners keep their size, and whose edges and middle stretch or repeat. */
function paintCells(node: Node, out: QuadWriter, picture: Picture, box: Rect, edges: Four<number>): void {
  const region = picture.region(node.placement.density)
  if (!region) return
  const { backgroundRepeat, tint } = node.style.look
  const [top, right, bottom, left] = edges
  const shrink = Math.min(1, box.width / (left + right), box.height / (top + bottom))
  const fromX = cuts([0, picture.width], left, right)
  const fromY = cuts([0, picture.height], top, bottom)
  const toX = cuts(acrossOf(box), left * shrink, right * shrink)
  const toY = cuts(downOf(box), top * shrink, bottom * shrink)
  const repeatAt = (index: number): string => (index === MIDDLE ? backgroundRepeat : 'stretch')
  const columns = toX.map((to, index) => spanOf(acrossOf(region), fromX[index]!, to, repeatAt(index)))
  toY.forEach((to, row) => {
    const down = spanOf(downOf(region), fromY[row]!, to, repeatAt(row))
    columns.forEach((across, column) => {
      const sides = outerEnds(toX[column]!, acrossOf(box)) | (outerEnds(to, downOf(box)) << 2)
      blit(out, region, across, down, resolveColor(node, tint), CELL_FLAGS | (sides << OUTER_SIDES_SHIFT))
    })
  })
}

/** The edges that a style slices a picture at, if it is drawn in cells. `own` are those that its sheet declares. */
export function edgesOf(look: Readonly<Look>, own: Four<number> | undefined): Four<number> | undefined {
  const edges = look.backgroundSlice ?? own
  if (edges?.some(Boolean)) return edges
  return look.backgroundRepeat === 'stretch' ? undefined : NO_EDGES
}

/** Paints a picture in `box`: in cells if it has `edges`, and otherwise in one piece. */
export function paintPicture(
  node: Node,
  out: QuadWriter,
  picture: Picture,
  box: Rect,
  edges: Four<number> | undefined,
): void {
  if (edges) paintCells(node, out, picture, box, edges)
  else paintFitted(node, out, picture, box)
}

/** The edges of an `Image`'s own picture. They are those of its style, unless it has a background to spend them on. */
export const contentEdgesOf = (look: Readonly<Look>): Four<number> | undefined =>
  look.backgroundImage ? undefined : edgesOf(look, undefined)
