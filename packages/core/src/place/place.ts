import type { Runtime } from '../frame/runtime'
import { toPixels } from '../style/parse'
import { CUT, HEADER, PAINT, PLACE, STALE } from '../node/flags'
import { type Node, mark } from '../node/node'
import { updateClip } from './clip'

/** Scaled text is rasterised at a few sizes only, so that a zoom does not fill the atlas. */
const zoomStep = (zoom: number): number =>
  zoom <= 1.15 ? 1 : Math.min(8, 2 ** (Math.ceil(Math.log2(zoom) * 2) / 2))

function transform(node: Node, host: Node): void {
  const { look } = node
  let x = node.x + toPixels(look.translateX, node.width) - host.look.scrollX
  let y = node.y + toPixels(look.translateY, node.height) - host.look.scrollY
  const scaleX = look.scale * look.scaleX
  const scaleY = look.scale * look.scaleY
  if (scaleX === 1 && scaleY === 1 && look.rotate === 0) {
    node.a = host.a
    node.b = host.b
    node.c = host.c
    node.d = host.d
    node.zoom = host.zoom
  } else {
    const angle = (look.rotate * Math.PI) / 180
    const cos = Math.cos(angle)
    const sin = Math.sin(angle)
    const originX = (look.transformOrigin?.[0] ?? 0.5) * node.width
    const originY = (look.transformOrigin?.[1] ?? 0.5) * node.height
    x += originX - (cos * scaleX * originX - sin * scaleY * originY)
    y += originY - (sin * scaleX * originX + cos * scaleY * originY)
    node.a = (host.a * cos + host.c * sin) * scaleX
    node.b = (host.b * cos + host.d * sin) * scaleX
    node.c = (host.c * cos - host.a * sin) * scaleY
    node.d = (host.d * cos - host.b * sin) * scaleY
    node.zoom = (host.zoom || 1) * Math.max(Math.abs(scaleX), Math.abs(scaleY), 1e-6)
  }
  node.e = host.a * x + host.c * y + host.e
  node.f = host.b * x + host.d * y + host.f
}

function place(node: Node): void {
  const { host, look, runtime } = node
  const wasShown = node.shown
  node.flags &= ~PLACE
  node.shown =
    (!host || host.shown) && look.display !== 'none' && look.visibility !== 'hidden' && !(node.flags & CUT)
  node.alpha = node.shown ? (host ? host.alpha : 1) * look.opacity : 0
  if (!node.shown && !wasShown) return
  if (host) {
    transform(node, host)
    node.clip = host.ownClip ?? host.clip
  }
  if (node.ownClip || look.overflow !== 'visible') updateClip(node)
  const density = runtime.screen.density * zoomStep(node.zoom)
  if (node.flags & STALE || (density !== node.density && (node.content || node.background))) mark(node, PAINT)
  if (node.used) mark(node, HEADER)
  node.density = density
  node.content?.placed?.()
  runtime.focus.moved(node)
  const { mounted } = node
  for (let index = 0; index < mounted.length; index++) place(mounted[index]!)
}

/** Works out the matrix, opacity and clip of each queued node and of its descendants. */
export function placeNodes(runtime: Runtime, queue: Node[]): void {
  for (let index = 0; index < queue.length; index++) {
    const node = queue[index]!
    if (!(node.flags & PLACE)) continue
    let top = node
    for (let at = node.host; at; at = at.host) if (at.flags & PLACE) top = at
    if (node.attached && !node.destroyed) place(top)
    node.flags &= ~PLACE
  }
  queue.length = 0
  runtime.placings++
  runtime.pointers.stale = true
}
