import type { Font, Glyph, Pen } from '@solid-hud/core/backend'
import { type AbstractBitmapFont, type CharData, Matrix, type Texture } from 'pixi.js'
import type { FontSource } from './font-source'
import { type Ink, type Stencil, marginOf } from './stencil'

/** A font from a file, or one that `BitmapFont.install` made, which can draw more characters when it is asked. */
export type PixiFont = AbstractBitmapFont<unknown> & { ensureCharacters?(text: string): void }

/** A character's picture, and where it lies from the pen, in the font's own units. */
interface Stamp extends Ink {
  readonly texture: Texture
}

/** A font that is asked for at less than this share of its size was not drawn for the art's grid, and is shrunk. */
const LEAST_ROUNDED_SCALE = 0.6
const INVISIBLE = /\p{DI}/gu
/** The typesetter brings these in by itself, and few bitmap fonts have them. */
const SUBSTITUTES: Record<string, string> = { '…': '...', '\u00a0': ' ' }
const MIRROR_IMAGES: Record<string, string> = {
  '(': ')',
  ')': '(',
  '[': ']',
  ']': '[',
  '{': '}',
  '}': '{',
  '<': '>',
  '>': '<',
}
/** Pixi files a character under the low 16 bits of its number. From here on, those clash with no letter. */
const FIRST_PRIVATE_UNIT = '\ue000'

/** Whether a canvas can draw from each of a font's pages. Compressed textures and render textures live on the GPU. */
export function canCopyPages({ pages }: PixiFont): boolean {
  return pages.every(({ texture }) => texture?.source?.uploadMethodId === 'image')
}

/** Draws a texture over a rectangle, however it was turned to fit its page. */
function drawTexture(context: CanvasRenderingContext2D, { source, uvs, frame }: Texture, to: Ink): void {
  const { pixelWidth, pixelHeight, resolution } = source
  const fromPage = new Matrix(
    uvs.x1 - uvs.x0,
    uvs.y1 - uvs.y0,
    uvs.x3 - uvs.x0,
    uvs.y3 - uvs.y0,
    uvs.x0,
    uvs.y0,
  )
    .scale(pixelWidth, pixelHeight)
    .invert()
    .scale(to.right - to.left, to.bottom - to.top)
    .translate(to.left, to.top)
  const area = [
    frame.x * resolution,
    frame.y * resolution,
    frame.width * resolution,
    frame.height * resolution,
  ] as const
  context.save()
  context.transform(fromPage.a, fromPage.b, fromPage.c, fromPage.d, fromPage.tx, fromPage.ty)
  context.drawImage(source.resource as CanvasImageSource, ...area, ...area)
  context.restore()
}

const around = (parts: readonly Ink[]): Ink => ({
  left: Math.min(...parts.map(({ left }) => left)),
  top: Math.min(...parts.map(({ top }) => top)),
  right: Math.max(...parts.map(({ right }) => right)),
  bottom: Math.max(...parts.map(({ bottom }) => bottom)),
})

/** A stamp at another size. It starts on a whole pixel, so that one at its own size is copied and not resampled. */
function scaled({ texture, left, top, right, bottom }: Stamp, scale: number): Stamp {
  const x = Math.round(left * scale)
  const y = Math.round(top * scale)
  return { texture, left: x, top: y, right: x + (right - left) * scale, bottom: y + (bottom - top) * scale }
}

/**
 * A bitmap or distance-field font of Pixi's. Its glyphs are copied into the atlas, so however many pages it has, it
 * takes no texture slot and splits no draw call.
 */
export class BitmapSource implements FontSource {
  readonly usesSubpixels = false
  /** The font size at which one of its units is a pixel. BMFont writes it negative when it is that of the letters. */
  private readonly size: number
  private readonly ascent: number
  private readonly descent: number

  private readonly isField: boolean

  /** With `grows`, an installed font draws the characters that it lacks, as no other family is named for them. */
  constructor(
    private readonly font: PixiFont,
    private readonly stencil: Stencil,
    private readonly use: { readonly grows: boolean; readonly pixelArt: boolean },
  ) {
    const { fontMetrics, lineHeight, baseLineOffset } = font
    const isInstalled = fontMetrics.ascent > 0
    this.isField = font.distanceField?.type !== 'none' && Number(font.distanceField?.range) > 0
    this.size = Math.abs(font.baseMeasurementFontSize)
    this.ascent = isInstalled ? fontMetrics.ascent : lineHeight - baseLineOffset
    this.descent = isInstalled ? fontMetrics.descent : baseLineOffset
  }

  has(text: string): boolean {
    return this.keysOf(text) !== undefined
  }

  width(text: string, { size }: Font): number {
    return this.setOut(this.keysOf(text) ?? []).advance * this.scaleAt(size)
  }

  extent({ size }: Font): { ascent: number; descent: number } {
    const scale = this.scaleAt(size)
    return { ascent: this.ascent * scale, descent: this.descent * scale }
  }

  draw(pen: Pen, text: string): Glyph | null {
    const keys = this.keysOf(pen.rtl ? (MIRROR_IMAGES[text] ?? text) : text) ?? []
    if (pen.rtl) keys.reverse()
    const { stamps } = this.setOut(keys)
    const scale = this.scaleAt(pen.font.size) * pen.density
    if (!stamps.length || !(scale > 0)) return null
    return this.isField ? this.drawField(pen, stamps, scale) : this.drawPicture(pen, stamps, scale)
  }

  /** Layout pixels for each of its units. In pixel art, a font that was drawn pixel by pixel keeps each one whole. */
  private scaleAt(size: number): number {
    const scale = size / this.size
    const wasDrawn = !this.isField && !this.font.ensureCharacters
    return this.use.pixelArt && wasDrawn && scale >= LEAST_ROUNDED_SCALE ? Math.round(scale) : scale
  }

  /** The keys in the font of a text's characters, or `undefined` if it lacks any. */
  private keysOf(text: string): string[] | undefined {
    const { font } = this
    // A font that the game destroys during a frame has lost its characters.
    if (!font.chars) return undefined
    if (font.chars[text]) return [text]
    const keys: string[] = []
    for (const character of text.normalize().replace(INVISIBLE, '')) {
      if (this.use.grows && !font.chars[character]) font.ensureCharacters?.(character)
      const lowBits = String.fromCharCode(character.codePointAt(0)!)
      const substitute = SUBSTITUTES[character]
      if (font.chars[character]) keys.push(character)
      else if (lowBits >= FIRST_PRIVATE_UNIT && font.chars[lowBits]) keys.push(lowBits)
      else if (substitute && font.chars[substitute[0]!]) keys.push(...substitute)
      else return undefined
    }
    return keys
  }

  /** Sets characters side by side, in the font's own units. */
  private setOut(keys: readonly string[]): { stamps: Stamp[]; advance: number } {
    const stamps: Stamp[] = []
    let advance = 0
    let previous = ''
    for (const key of keys) {
      const { texture, xOffset, yOffset, xAdvance, kerning }: CharData = this.font.chars[key]!
      advance += kerning?.[previous] || 0
      if (texture && texture.orig.width > 0 && texture.orig.height > 0) {
        const left = advance + (xOffset || 0)
        const top = (yOffset || 0) - this.ascent
        stamps.push({
          texture,
          left,
          top,
          right: left + texture.orig.width,
          bottom: top + texture.orig.height,
        })
      }
      advance += xAdvance || 0
      previous = key
    }
    return { stamps, advance }
  }

  private drawPicture(pen: Pen, stamps: readonly Stamp[], scale: number): Glyph {
    const { density, outline, blur, pixelArt } = pen
    const { source } = stamps[0]!.texture
    const isShrunk = scale < source.resolution
    const isBlocky = source.scaleMode === 'nearest' || (pixelArt && !isShrunk)
    const placed = stamps.map((stamp) => scaled(stamp, scale))
    const effect = {
      margin: marginOf(pen),
      spread: outline * density,
      square: isBlocky || pixelArt,
      blur: blur * density,
    }
    const entry = this.stencil.add(around(placed), effect, (context, x, y, detail) => {
      context.save()
      context.transform(detail, 0, 0, detail, x, y)
      context.imageSmoothingEnabled = !isBlocky
      context.imageSmoothingQuality = 'high'
      for (const stamp of placed) drawTexture(context, stamp.texture, stamp)
      context.restore()
    })
    // The browser smoothed the edges of an installed font. Those in a file are as the artist wants them.
    const wasSmoothed = !isBlocky || this.font.ensureCharacters !== undefined
    return { ...entry, colored: !this.font.applyFillAsTint, unsmoothed: pixelArt && wasSmoothed && !blur }
  }

  /** A field is copied at its own size, and the shader finds the edge, the outline and the blur in it. */
  private drawField(pen: Pen, stamps: readonly Stamp[], scale: number): Glyph {
    const texelsPerPixel = pen.density / scale
    const margin = Math.ceil(marginOf(pen) / scale)
    const entry = this.stencil.add(around(stamps), { margin }, (context, x, y, detail) => {
      context.save()
      context.transform(detail, 0, 0, detail, x, y)
      // Where two fields overlap, the nearer edge counts.
      context.globalCompositeOperation = 'lighten'
      for (const stamp of stamps) drawTexture(context, stamp.texture, stamp)
      context.restore()
    })
    const { x, y, width, height, detail } = entry
    return {
      ...entry,
      x: x * scale,
      y: y * scale,
      width: width * scale,
      height: height * scale,
      detail: detail / scale,
      colored: false,
      field: {
        range: this.font.distanceField!.range * detail,
        outline: pen.outline * texelsPerPixel * detail,
        blur: pen.blur * texelsPerPixel * detail,
      },
    }
  }
}
