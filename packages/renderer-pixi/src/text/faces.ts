import { type Backend, type Face, type Font, type Glyph, type Pen, SUBPIXELS } from '@solid-hud/core/backend'
import type { Atlas } from '../textures/atlas'
import type { FontLibrary } from './font-library'

/** A font at one density, with one effect. It rasterises each piece of text once. */
class AtlasFace implements Face {
  /** By the pen's place within a pixel. `null` is a piece that leaves no ink. */
  private readonly glyphs: Map<string, Glyph | null>[] = []

  constructor(
    private readonly library: FontLibrary,
    readonly pen: Pen,
  ) {}

  glyph(text: string, subpixel: number): Glyph | null {
    this.glyphs[subpixel] ??= new Map()
    const glyphs = this.glyphs[subpixel]
    let glyph = glyphs.get(text)
    if (glyph === undefined) {
      glyph = this.draw(text, subpixel)
      glyphs.set(text, glyph)
    }
    return glyph
  }

  private draw(text: string, subpixel: number): Glyph | null {
    const source = this.library.sourceOf(this.pen.font.family, text)
    if (source.usesSubpixels || subpixel === 0) return source.draw(this.pen, text, subpixel / SUBPIXELS)
    // One picture serves every place, at the nearest whole pixel.
    const glyph = this.glyph(text, 0)
    return glyph && { ...glyph, x: glyph.x + Math.round(subpixel / SUBPIXELS) }
  }
}

const drawAlike = (a: Pen, b: Pen): boolean =>
  a.density === b.density &&
  a.outline === b.outline &&
  a.blur === b.blur &&
  a.rtl === b.rtl &&
  a.pixelArt === b.pixelArt

/** Keeps each face for as long as the atlas keeps its glyphs. */
export function createFaces(atlas: Atlas, library: FontLibrary): Backend['face'] {
  const faces = new Map<Font, AtlasFace[]>()
  let version = atlas.version
  return (pen) => {
    if (version !== atlas.version) {
      version = atlas.version
      faces.clear()
    }
    const list = faces.get(pen.font) ?? []
    for (let index = 0; index < list.length; index++)
      if (drawAlike(list[index]!.pen, pen)) return list[index]!
    const face = new AtlasFace(library, { ...pen })
    list.push(face)
    faces.set(pen.font, list)
    return face
  }
}
