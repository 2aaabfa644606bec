import {
  Mode,
  type Clip,
  type Content,
  type Node,
  type QuadWriter,
  type Size,
  contentBox,
  remeasure,
  resolveColor,
  runtimeOf,
  unpackColor,
} from '@solid-hud/core/backend'
import { Container, Graphics, Matrix } from 'pixi.js'
import type { PixiBackend } from '../draw/pixi-backend'
import { FilterChain, setFilters } from '../effects/filter-chain'
import { type Surroundings, matrixOf, surroundingsOf } from './surroundings'

/** How a hosted object is put in its box. `origin` puts its own origin at the corner; the others go by its bounds. */
export type PixiFit = 'none' | 'origin' | 'fill' | 'contain'

const RGB_LENGTH = 3

function drawClip(mask: Graphics, { node, x, y, width, height, radii }: Clip, fromScreen: Matrix): void {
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
  mask.setFromMatrix(matrixOf(node).prepend(fromScreen))
}

/** A display object of the game, at a node's place. It owns the containers around the object, and never the object. */
export class Host implements Content {
  readonly outer = new Container()
  readonly solid = true
  fit: PixiFit = 'none'
  /** The node whose layer it is drawn in, and where that layer lies. Its containers are placed in that layer's space. */
  layerOwner: Node | undefined
  layerToScreen = new Matrix()
  private readonly inner = new Container()
  private readonly chain = new FilterChain((error) => this.node.runtime.report(error))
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
    this.node.runtime.queues.paint.add(this.node)
    this.placed()
  }

  /** An object that overflows its box takes the pointer there too. */
  covers(x: number, y: number): boolean {
    const { box } = this.node
    const size = this.fit === 'none' ? this.own : box
    return x >= 0 && y >= 0 && ((x < box.width && y < box.height) || (x < size.width && y < size.height))
  }

  /** Paints one clear quad, which marks its place in the draw order and its room in a layer. */
  paint(out: QuadWriter): void {
    const { node, own } = this
    const { a, d, tx, ty } = this.fitMatrix()
    out.add(Mode.BOX, own.x * a + tx, own.y * d + ty, own.width * a, own.height * d, 0)
    this.inner.tint = unpackColor(resolveColor(node, node.style.look.tint)).slice(0, RGB_LENGTH)
  }

  placed(): void {
    const { node, inner } = this
    const { meshes } = this.backend
    if (node.visible !== meshes.hosts.has(this)) {
      meshes.hostsChanged = true
      if (!meshes.hosts.delete(this)) meshes.hosts.add(this)
    }
    if (!node.visible) return
    const around = surroundingsOf(node)
    if (around.layerOwner !== this.layerOwner) meshes.hostsChanged = true
    this.layerOwner = around.layerOwner
    this.layerToScreen = around.layerToScreen
    const fromScreen = around.layerToScreen.clone().invert()
    inner.setFromMatrix(matrixOf(node).append(this.fitMatrix()).prepend(fromScreen))
    this.recolor(around)
    this.clip(fromScreen)
  }

  private recolor({ alpha, passes, adds }: Surroundings): void {
    const { inner } = this
    const filters = this.chain.update(passes, 1, 1)
    for (const filter of filters) filter.blendMode = adds && filter === filters.at(-1) ? 'add' : 'normal'
    setFilters(inner, filters)
    inner.blendMode = adds && !filters.length ? 'add' : 'inherit'
    inner.alpha = alpha
  }

  /** From the object's own pixels to the node's. */
  private fitMatrix(): Matrix {
    const { node, own, fit } = this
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
    return new Matrix(scaleX, 0, 0, scaleY, x, y)
  }

  private clip(fromScreen: Matrix): void {
    const clips: Clip[] = []
    const { placement } = this.node
    // The clips around its layer cut the layer's own quad.
    const isInside = (clip: Clip): boolean => clip.node.placement.effect?.layer?.node === this.layerOwner
    for (
      let clip = placement.ownClip ?? placement.clip;
      clip && isInside(clip);
      clip = clip.node.placement.clip
    )
      clips.unshift(clip)
    let parent = this.outer
    clips.forEach((clip, depth) => {
      if (!this.levels[depth]) {
        const mask = parent.addChild(new Graphics())
        this.levels.push({ mask, box: parent.addChild(new Container({ mask })) })
      }
      drawClip(this.levels[depth]!.mask, clip, fromScreen)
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
    this.chain.destroy()
  }
}
