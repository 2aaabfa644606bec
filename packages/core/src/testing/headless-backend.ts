import type { Backend, Bitmap, Frame, Glyph, Picture, Size } from '../contract/backend'
import { MAX_LAYER_SIDE, type Surfaces } from '../contract/effects'
import type { Insets } from '../contract/hud'
import { readWithColord } from '../style/color-channels'
import { HeadlessField } from './headless-field'
import { Uploads } from './uploads'

/** The sizes of the images that a test HUD can load, by URL. Any other URL fails. */
export type TestImages = Record<string, { width: number; height: number }>

function pictureOf({ width, height, defaultBorders: own }: Size & { defaultBorders?: Insets }): Picture {
  if (!(width > 0 && height > 0)) throw new Error('it has no size')
  const region = { x: 0, y: 0, width, height, texture: 0, u0: 0, v0: 0, u1: width, v1: height, turned: false }
  const borders = own && ([own.top, own.right, own.bottom, own.left] as const)
  return { width, height, borders, region: () => region, release() {} }
}

/** A platform that draws nothing. Each grapheme is half as wide as its font size, and a line is 1.25 times as high. */
export class HeadlessBackend implements Backend {
  readonly atlasVersion = 0
  readonly readColor = readWithColord
  readonly surfaces: Surfaces = {
    bytes: 0,
    fit: ({ area }) => ({
      texture: 0,
      detail: Math.min(1, MAX_LAYER_SIDE / Math.max(area.width, area.height)),
      isStarved: false,
    }),
    free() {},
  }
  batches = 0
  readonly uploads = new Uploads()
  cursor: string | undefined
  field: HeadlessField | undefined
  private readonly graphemes = new Intl.Segmenter()

  readonly metrics: Backend['metrics'] = {
    width: (text, font) => ([...this.graphemes.segment(text)].length * font.size) / 2,
    extent: (font) => ({ ascent: font.size, descent: font.size / 4 }),
  }

  constructor(private readonly images: TestImages | undefined) {}

  readonly face: Backend['face'] = ({ font, density }) => ({
    glyph: (text): Glyph => {
      const width = this.metrics.width(text, font) * density
      const height = font.size * density
      return {
        texture: 0,
        x: 0,
        y: -height,
        width,
        height,
        u: text.codePointAt(0) ?? 0,
        v: 0,
        detail: 1,
        colored: false,
      }
    },
  })

  async loadImage(url: string): Promise<Bitmap> {
    const size = this.images ? this.images[url] : { width: 32, height: 32 }
    if (!size) throw new Error('it is not among the images given to createTestHud')
    return {
      ...size,
      isVector: url.includes('svg'),
      intoAtlas: () => [0, 0, 0],
      intoTexture: () => ({ texture: 0, release() {} }),
    }
  }

  openTexture(texture: object): Picture {
    return pictureOf(texture as Picture)
  }

  readonly textEntry: Backend['textEntry'] = (options) => {
    this.field = new HeadlessField(options, () => {
      this.field = undefined
    })
    return this.field
  }

  draw(frame: Frame): void {
    this.batches = Math.min(1, frame.count)
    this.uploads.take(frame)
  }

  setCursor(cursor: string | undefined): void {
    this.cursor = cursor
  }
}
