import { BufferImageSource } from 'pixi.js'
import type { TextureIds } from './texture-ids'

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

function premultiply(word: number): number {
  const alpha = word >>> 24
  const scale = alpha + (alpha >> 7)
  return (
    (alpha << 24) |
    ((((word & 0xff00ff) * scale) >>> 8) & 0xff00ff) |
    ((((word & 0xff00) * scale) >>> 8) & 0xff00)
  )
}

/** One texture for glyphs and small images, filled in shelves. Nothing leaves it until everything does. */
export class Atlas {
  /** Changes when it is emptied. */
  version = 0
  readonly id: number
  /** A canvas to draw entries on. */
  readonly context: CanvasRenderingContext2D
  /** Whatever its state was last set up for, outside `add`. */
  preparedFor: object | undefined
  private pixels = new Uint8Array(0)
  private source!: BufferImageSource
  private shelves: Shelf[] = []
  private bottom = 0
  private changedFrom = Infinity
  private changedTo = 0
  private emptiedThisFrame = false

  constructor(private readonly textures: TextureIds) {
    this.context = document.createElement('canvas').getContext('2d', { willReadFrequently: true })!
    this.resize(FIRST_HEIGHT)
    this.id = textures.acquire(this.source)
  }

  /** Finds room, and fills it with what `draw` paints on a clear canvas. It throws if the frame has used all. */
  add(
    width: number,
    height: number,
    draw: (context: CanvasRenderingContext2D) => void,
  ): [u: number, v: number] {
    const shelf = this.shelfFor(width + 1, height + 1)
    const { x, y } = shelf
    shelf.x += width + 1
    const { context, pixels } = this
    const { canvas } = context
    if (canvas.width < width || canvas.height < height) {
      canvas.width = canvas.height = Math.max(width, height, canvas.width)
      this.preparedFor = undefined
    }
    context.clearRect(0, 0, width, height)
    context.save()
    try {
      draw(context)
    } finally {
      context.restore()
    }
    const words = new Uint32Array(context.getImageData(0, 0, width, height).data.buffer)
    const target = new Uint32Array(pixels.buffer)
    for (let row = 0, from = 0; row < height; row++) {
      for (let to = (y + row) * WIDTH + x, end = to + width; to < end;) {
        const word = words[from++]!
        target[to++] = word && premultiply(word)
      }
    }
    this.changedFrom = Math.min(this.changedFrom, y * WIDTH + x)
    this.changedTo = Math.max(this.changedTo, (y + height - 1) * WIDTH + x + width)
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
    if (!this.changedTo) return
    this.source.update(this.changedFrom, this.changedTo)
    this.changedFrom = Infinity
    this.changedTo = 0
  }

  destroy(): void {
    this.source.destroy()
    this.pixels = new Uint8Array(0)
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
    if (this.bottom > this.source.height) {
      this.textures.retire(this.source)
      this.resize(2 ** Math.ceil(Math.log2(this.bottom)))
      this.textures.replace(this.id, this.source)
    }
    return shelf
  }

  private resize(height: number): void {
    const resource = new Uint8Array(WIDTH * height * 4)
    resource.set(this.pixels)
    this.pixels = resource
    this.source = new BufferImageSource({
      resource,
      width: WIDTH,
      height,
      format: 'rgba8unorm',
      alphaMode: 'premultiplied-alpha',
      scaleMode: 'linear',
      label: 'solid-hud atlas',
    })
  }
}
