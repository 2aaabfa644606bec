import {
  Mode,
  type Clip,
  type Content,
  type Node,
  type QuadWriter,
  type Size,
  contentBox,
  remeasure,
  runtimeOf,
} from '@solid-hud/core/backend'
import { Container, Graphics, Matrix } from 'pixi.js'
import type { PixiBackend } from '../draw/pixi-backend'

/** How a hosted object is put in its box. `origin` puts its own origin at the corner; the others go by its bounds. */
export type PixiFit = 'none' | 'origin' | 'fill' | 'contain'

const matrixOf = ({ placement: { a, b, c, d, e, f } }: Node): Matrix => new Matrix(a, b, c, d, e, f)

function drawClip(mask: Graphics, { node, x, y, width, height, radii }: Clip): void {
  const corners = [
    [x, y],
    [x + width, y],
    [x + width, y + height],
    [x, y + height],
  ] as const
  mask.clear().moveTo(x, y + height / 2)
  corners.forEach(([cornerX, cornerY], index) => {
    const radius = radii[index]!
    const toward = (other: readonly [number, number]): [number, number] => [
      cornerX + Math.sign(other[0] - cornerX) * Math.abs(radius),
      cornerY + Math.sign(other[1] - cornerY) * Math.abs(radius),
    ]
    const exit = toward(corners[(index + 1) % 4]!)
    mask.lineTo(...toward(corners[(index + 3) % 4]!))
    if (radius > 0) mask.arcTo(cornerX, cornerY, ...exit, radius)
    else mask.lineTo(...exit)
  })
  mask.closePath().fill(0xffffff)
  mask.setFromMatrix(matrixOf(node))
}

/** A display object of the game, at a node's place. It owns the containers around the object, and never the object. */
export class Host implements Content {
  readonly outer = new Container()
  readonly solid = true
  fit: PixiFit = 'none'
  private readonly inner = new Container()
  /** One masked container for each clip around the node, outermost first. */
  private readonly levels: { box: Container; mask: Graphics }[] = []
  private readonly own = { x: 0, y: 0, width: 0, height: 0 }
  private readonly backend: PixiBackend

  constructor(readonly node: Node) {
    this.backend = runtimeOf(node).backend as PixiBackend
    this.outer.addChild(this.inner)
    // Pixi's own events reach the object only where the HUD finds nothing above it.
    this.outer.hitArea = { contains: (x, y) => runtimeOf(node).pointers.reaches(node, x, y) }
  }

  setObject(object: Container | undefined): void {
    this.inner.removeChildren()
    if (object) this.inner.addChild(object)
    this.poll()
  }

  /** Notices that the object has changed its size. */
  poll(): void {
    const { own } = this
    const { x, y, width, height } = this.inner.getLocalBounds()
    if (x === own.x && y === own.y && width === own.width && height === own.height) return
    Object.assign(own, { x, y, width, height })
    this.node.runtime.queues.content.add(this.node)
  }

  measure(): Size {
    return this.own
  }

  refresh(): void {
    remeasure(this.node)
    this.placed()
  }

  /** An object that overflows its box takes the pointer there too. */
  covers(x: number, y: number): boolean {
    const { box } = this.node
    const size = this.fit === 'none' ? this.own : box
    return x >= 0 && y >= 0 && ((x < box.width && y < box.height) || (x < size.width && y < size.height))
  }

  /** Paints one blank quad, which marks its place in the draw order. */
  paint(out: QuadWriter): void {
    out.add(Mode.BOX, 0, 0, 0, 0, 0)
  }

  placed(): void {
    const { node, inner, own, fit } = this
    const { meshes } = this.backend
    if (node.visible !== meshes.hosts.has(this)) {
      meshes.hostsChanged = true
      if (!meshes.hosts.delete(this)) meshes.hosts.add(this)
    }
    if (!node.visible) return
    const box = contentBox(node)
    const isNatural = fit === 'none' || fit === 'origin'
    const { x: ownX, y: ownY } = fit === 'origin' ? { x: 0, y: 0 } : own
    let scaleX = isNatural ? 1 : box.width / (own.width || 1)
    let scaleY = isNatural ? 1 : box.height / (own.height || 1)
    if (fit === 'contain') {
      scaleX = Math.min(scaleX, scaleY)
      scaleY = scaleX
    }
    const spare = fit === 'contain' ? 0.5 : 0
    const x = box.x + (box.width - own.width * scaleX) * spare - ownX * scaleX
    const y = box.y + (box.height - own.height * scaleY) * spare - ownY * scaleY
    inner.setFromMatrix(matrixOf(node).append(new Matrix(scaleX, 0, 0, scaleY, x, y)))
    inner.alpha = node.placement.alpha
    this.clip()
  }

  private clip(): void {
    const clips: Clip[] = []
    const { placement } = this.node
    for (let clip = placement.ownClip ?? placement.clip; clip; clip = clip.node.placement.clip)
      clips.unshift(clip)
    let parent = this.outer
    clips.forEach((clip, depth) => {
      if (!this.levels[depth]) {
        const mask = parent.addChild(new Graphics())
        this.levels.push({ mask, box: parent.addChild(new Container({ mask })) })
      }
      drawClip(this.levels[depth]!.mask, clip)
      parent = this.levels[depth]!.box
    })
    if (this.inner.parent !== parent) parent.addChild(this.inner)
    for (const { box, mask } of this.levels.splice(clips.length).reverse()) {
      box.destroy()
      mask.destroy()
    }
  }

  destroy(): void {
    this.placed()
    this.inner.removeChildren()
    this.outer.destroy({ children: true, context: true })
  }
}
