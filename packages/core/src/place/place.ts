import { type DataTable, NO_ROW } from '../contract/table'
import type { Point } from '../contract/node'
import { spoilLayers } from '../node/groups/effect'
import type { Placement } from '../node/groups/placement'
import { hasPicture, toPixels } from '../node/look'
import { IDENTITY, Matrix, compose } from '../node/matrix'
import type { Node } from '../node/node'
import { updateClip } from './clip'
import { dropEffect, placeEffect } from './effects'
import { needsGroup, writeGroup } from './groups'

/** Up to this zoom, text is stretched and not rasterised again. */
const UNNOTICED_ZOOM = 1.15
const MAX_ZOOM_STEP = 8
/** A zoom of 0 means none at all, so a scale of 0 counts as this. */
const LEAST_ZOOM = 1e-6

/** Scaled text is rasterised at powers of √2 only, so that a zoom does not fill the atlas. */
function zoomStep(zoom: number): number {
  if (zoom <= UNNOTICED_ZOOM) return 1
  return Math.min(MAX_ZOOM_STEP, 2 ** (Math.ceil(Math.log2(zoom) * 2) / 2))
}

/** What eases a node from the place that layout gave it before. */
export interface Glider {
  /** How far from its box a node with a `layoutTransition` is drawn now. The answer holds until the next call. */
  offsetOf(node: Node): Readonly<Point>
  /** The node has been hidden or detached, or no longer has one. */
  forget(node: Node): void
}

const toRadians = (degrees: number): number => (degrees * Math.PI) / 180

/** Sets `out` to the matrix from a node's own pixels to its host's. Returns the zoom that it adds, or 0 for none. */
function localMatrix({ box, style: { look } }: Node, out: Matrix): number {
  const scaleX = look.scale * look.scaleX
  const scaleY = look.scale * look.scaleY
  const isPlain = scaleX === 1 && scaleY === 1 && look.rotate === 0 && look.skewX === 0 && look.skewY === 0
  const cos = isPlain ? 1 : Math.cos(toRadians(look.rotate))
  const sin = isPlain ? 0 : Math.sin(toRadians(look.rotate))
  const leanX = isPlain ? 0 : Math.tan(toRadians(look.skewX))
  const leanY = isPlain ? 0 : Math.tan(toRadians(look.skewY))
  // It is scaled, then skewed, and then turned.
  out.a = (cos - sin * leanY) * scaleX
  out.b = (sin + cos * leanY) * scaleX
  out.c = (cos * leanX - sin) * scaleY
  out.d = (sin * leanX + cos) * scaleY
  out.e = box.x + toPixels(look.translateX, box.width)
  out.f = box.y + toPixels(look.translateY, box.height)
  if (isPlain) return 0

  // The origin is the point that stays where it is.
  const originX = look.transformOrigin[0] * box.width
  const originY = look.transformOrigin[1] * box.height
  out.e += originX - (out.a * originX + out.c * originY)
  out.f += originY - (out.b * originX + out.d * originY)
  return Math.max(Math.abs(scaleX), Math.abs(scaleY), LEAST_ZOOM)
}

function isVisible({ box, style: { look } }: Node): boolean {
  return look.display !== 'none' && look.visibility !== 'hidden' && !box.cut
}

/** The placing pass. It works out where each node is on the screen, how opaque it is, and what cuts it. */
export class Placer {
  private readonly local = new Matrix()

  /** `onPlaced` hears each node whose place or visibility may have changed. */
  constructor(
    private readonly table: DataTable,
    private readonly glider: Glider,
    private readonly onPlaced: (node: Node) => void,
  ) {}

  /** Places a queued node and its descendants. If an ancestor is queued too, it starts there, and covers both. */
  placeQueued(node: Node): void {
    const { place } = node.runtime.queues
    let top = node
    for (let at = node.mount.host; at; at = at.mount.host) if (place.has(at)) top = at
    this.place(top)
  }

  detached(node: Node): void {
    const placement: Placement = node.placement
    placement.shown = false
    this.table.free(placement.group)
    placement.group = NO_ROW
    dropEffect(node, this.table)
    this.glider.forget(node)
    node.content?.placed?.()
  }

  private place(node: Node): void {
    const placement: Placement = node.placement
    const { host, children } = node.mount
    const { link, shown: wasShown } = placement
    node.runtime.queues.place.remove(node)
    placement.shown = isVisible(node) && (!host || host.placement.shown)
    if (!placement.shown && !wasShown) return

    const { e: oldX, f: oldY } = link
    if (host) this.placeInHost(node, host)
    else this.placeRoot(node)
    updateClip(node)
    this.updateDensity(node)
    if (node.style.look.hasEffects) placeEffect(node, host?.placement.effect, this.table)
    else placement.effect = host?.placement.effect
    const hasMoved = wasShown && (link.e !== oldX || link.f !== oldY)
    if (placement.group === NO_ROW && needsGroup(node, hasMoved)) placement.group = this.table.allocate()
    if (placement.group !== NO_ROW) this.updateGroup(node)

    if (node.slots.used) node.runtime.queues.link.add(node)
    node.content?.placed?.()
    this.onPlaced(node)
    for (let index = 0; index < children.length; index++) this.place(children[index]!)
  }

  private placeRoot(node: Node): void {
    const placement: Placement = node.placement
    const { scale } = node.runtime.screen
    for (const matrix of [placement, placement.link]) {
      matrix.a = scale
      matrix.d = scale
    }
    placement.alpha = 1
  }

  private placeInHost(node: Node, host: Node): void {
    const placement: Placement = node.placement
    const { local } = this
    const { link } = placement
    const above = host.placement
    const { scrollX, scrollY } = host.style.look
    const zoom = localMatrix(node, local)
    const opacity = isVisible(node) ? node.style.look.opacity : 0
    if (node.style.look.layoutTransition && placement.shown) {
      const offset = this.glider.offsetOf(node)
      local.e += offset.x
      local.f += offset.y
    } else {
      this.glider.forget(node)
    }

    compose(placement, above, -scrollX, -scrollY, local)
    placement.zoom = zoom ? zoom * (above.zoom || 1) : above.zoom
    placement.alpha = above.alpha * opacity
    link.snaps = !zoom && above.link.snaps
    placement.clip = above.ownClip ?? above.clip

    if (above.group === NO_ROW) {
      compose(link, above.link, -scrollX, -scrollY, local)
      link.opacity = above.link.opacity * opacity
      link.outer = above.link.outer
    } else {
      // The group's row holds the host's matrix, scroll and opacity.
      compose(link, IDENTITY, 0, 0, local)
      link.opacity = opacity
      link.outer = above.group
    }
  }

  private updateGroup(node: Node): void {
    const { changed } = this.table
    const writes = changed.additions
    writeGroup(node, this.table)
    if (changed.additions !== writes) spoilLayers(node.placement.effect)
  }

  /** Has a node painted again if its glyphs and pictures need more or fewer texels, or its painting was put off. */
  private updateDensity(node: Node): void {
    const placement: Placement = node.placement
    const { queues, screen } = node.runtime
    const density = screen.density * zoomStep(placement.zoom)
    const isRasterised = node.content || hasPicture(node.style.look)
    if (node.slots.stale || (isRasterised && density !== placement.density)) queues.paint.add(node)
    placement.density = density
  }
}
