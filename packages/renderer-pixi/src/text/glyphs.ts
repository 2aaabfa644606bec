import { type Backend, type Face, type Font, type Glyph, SUBPIXELS } from '@solid-hud/core/backend'
import type { Atlas } from '../textures/atlas'
import { Rasteriser } from './rasteriser'

/** A font at one density, with one effect. It rasterises each piece of text once. */
class AtlasFace implements Face {
  /** By the pen's place within a pixel. `null` is a piece that leaves no ink. */
  private readonly glyphs: Map<string, Glyph | null>[] = []

  constructor(
    private readonly rasteriser: Rasteriser,
    readonly font: Font,
    readonly density: number,
    readonly outline: number,
    readonly blur: number,
    readonly rtl: boolean,
  ) {}

  glyph(text: string, subpixel: number): Glyph | null {
    this.glyphs[subpixel] ??= new Map()
    const glyphs = this.glyphs[subpixel]
    let glyph = glyphs.get(text)
    if (glyph === undefined) {
      glyph = this.rasteriser.draw(this, text, subpixel / SUBPIXELS)
      glyphs.set(text, glyph)
    }
    return glyph
  }
}

/** Keeps each face for as long as the atlas keeps its glyphs. */
export function createFaces(atlas: Atlas): Backend['face'] {
  const rasteriser = new Rasteriser(atlas)
  const faces = new Map<Font, AtlasFace[]>()
  let version = atlas.version
  return (font, density, outline, blur, rtl) => {
    if (version !== atlas.version) {
      version = atlas.version
      faces.clear()
    }
    const list = faces.get(font) ?? []
    for (let index = 0; index < list.length; index++) {
      const face = list[index]!
      if (face.density === density && face.outline === outline && face.blur === blur && face.rtl === rtl)
        return face
    }
    const face = new AtlasFace(rasteriser, font, density, outline, blur, rtl)
    list.push(face)
    faces.set(font, list)
    return face
  }
}
