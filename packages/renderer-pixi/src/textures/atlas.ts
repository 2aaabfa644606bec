import { Bounds, CanvasSource, type Renderer } from 'pixi.js'
import { createContext } from './canvas'
import type { TextureIds } from './texture-ids'
import { uploadPatch } from './upload-patch'

const WIDTH = 2048
const FIRST_HEIGHT = 64
/** When this much is full (16 MB), the atlas is emptied. */
const USUAL_HEIGHT = 2048
/** It grows to this (32 MB) only if one frame needs more. */
const MAX_HEIGHT = 4096
/** The largest side of an entry. */
export const MAX_ENTRY = 1024

interface Shelf {
  x: number
  y: number
  height: number
}

const sourceOf = ({ canvas }: CanvasRenderingContext2D): CanvasSource =>
  new CanvasSource({
    resource: canvas,
    resolution: 1,
    format: 'rgba8unorm',
    scaleMode: 'linear',
    label: 'solid-hud atlas',
  })

/**
 * One texture for glyphs and small images, filled in shelves. Nothing leaves it until everything does.
 * It is drawn on a canvas and never read back, since privacy modes scramble what is read.
 */
export class Atlas {
  /** Changes when it is emptied. */
  version = 0
  readonly id: number
  /** The document whose fonts it draws with. */
  readonly page: Document
  /** The whole texture, from which Pixi restores it after a lost context. */
  private context: CanvasRenderingContext2D
  private source: CanvasSource
  /** Carries the part that has changed to the GPU. */
  private readonly patch: CanvasRenderingContext2D
  private shelves: Shelf[] = []
  private bottom = 0
  private readonly changed = new Bounds()
  private emptiedThisFrame = false

  constructor(
    private readonly textures: TextureIds,
    private readonly renderer: Renderer,
  ) {
    this.page = renderer.canvas.ownerDocument
    this.patch = createContext(this.page)
    this.context = createContext(this.page, WIDTH, FIRST_HEIGHT)
    this.source = sourceOf(this.context)
    this.id = textures.acquire(this.source)
  }

  /**
   * Finds room, clears it, and has `draw` paint it from 0, 0 and within its size. The canvas keeps the state that
   * `draw` leaves. It throws if the frame has used all the room.
   */
  add(
    width: number,
    height: number,
    draw: (context: CanvasRenderingContext2D) => void,
  ): [u: number, v: number] {
    const shelf = this.shelfFor(width + 1, height + 1)
    const { x, y } = shelf
    shelf.x += width + 1
    const { context } = this
    context.setTransform(1, 0, 0, 1, x, y)
    context.clearRect(0, 0, width + 1, height + 1)
    this.changed.addFrame(x, y, Math.min(WIDTH, x + width + 1), y + height + 1)
    draw(context)
    return [x, y]
  }

  empty(): void {
    this.version++
    this.shelves = []
    this.bottom = 0
  }

  /** Sends what was added to the GPU, once a frame. */
  upload(): void {
    this.emptiedThisFrame = false
    const { changed, patch } = this
    if (changed.isEmpty()) return
    const { x, y, width, height } = changed
    changed.clear()
    Object.assign(patch.canvas, { width, height })
    patch.drawImage(this.context.canvas, x, y, width, height, 0, 0, width, height)
    uploadPatch(this.renderer, this.source, patch.canvas, x, y)
  }

  destroy(): void {
    this.source.destroy()
    // A canvas's memory is otherwise held until it is collected, and iOS allows little.
    for (const { canvas } of [this.context, this.patch]) canvas.width = 0
  }

  private shelfFor(width: number, least: number): Shelf {
    const height = Math.ceil(least / 4) * 4
    const open = this.shelves.find(
      (shelf) => shelf.height >= height && shelf.height <= height * 1.3 && shelf.x + width <= WIDTH,
    )
    if (open) return open
    if (this.bottom + height > Math.max(USUAL_HEIGHT, this.source.height) && !this.emptiedThisFrame) {
      this.emptiedThisFrame = true
      this.empty()
    }
    if (this.bottom + height > MAX_HEIGHT)
      throw new Error(`the text and icons in view overflow the ${WIDTH} by ${MAX_HEIGHT} atlas`)
    const shelf = { x: 0, y: this.bottom, height }
    this.shelves.push(shelf)
    this.bottom += height
    if (this.bottom > this.source.height) this.grow(2 ** Math.ceil(Math.log2(this.bottom)))
    return shelf
  }

  private grow(height: number): void {
    const { canvas } = this.context
    this.context = createContext(this.page, WIDTH, height)
    this.context.drawImage(canvas, 0, 0)
    this.textures.retire(this.source)
    this.source = sourceOf(this.context)
    this.textures.replace(this.id, this.source)
  }
}
