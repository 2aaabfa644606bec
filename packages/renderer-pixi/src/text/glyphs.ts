import { type Backend, type Face, type Font, type Glyph, SUBPIXELS } from '@solid-hud/core/backend'
import { type Atlas, MAX_ENTRY } from '../textures/atlas'
import { setFont } from './canvas-metrics'

/** A font at one density, with one effect. It rasterises each piece of text once. */
class AtlasFace implements Face {
  /** By the pen's place within a pixel. `null` is a piece that leaves no ink. */
  private readonly glyphs: Map<string, Glyph | null>[] = []

  constructor(
    private readonly atlas: Atlas,
    readonly font: Font,
    readonly density: number,
    readonly outline: number,
    readonly blur: number,
    readonly rtl: boolean,
  ) {}

  glyph(text: string, subpixel: number): Glyph | null {
    const glyphs = (this.glyphs[subpixel] ??= new Map())
    let glyph = glyphs.get(text)
    if (glyph === undefined)
      glyphs.set(text, (glyph = rasterise(this.atlas, this, text, subpixel / SUBPIXELS)))
    return glyph
  }
}

const EMOJI = /[\p{ExtPict}\p{RI}\u20e3]/u
/** Far enough to draw a shape outside the canvas, so that only its shadow lands on it. */
const OFF_CANVAS = 4096

function prepare(context: CanvasRenderingContext2D, { font, rtl }: AtlasFace, scale: number): void {
  setFont(context, font, scale)
  context.textRendering = 'geometricPrecision'
  context.direction = rtl ? 'rtl' : 'ltr'
  context.textAlign = 'left'
  context.fillStyle = context.strokeStyle = '#fff'
}

function rasterise(atlas: Atlas, face: AtlasFace, text: string, offset: number): Glyph | null {
  const { density } = face
  const { context: canvas } = atlas
  // Setting a font is slow, so the canvas keeps the last one until it is resized.
  if (atlas.preparedFor !== face) prepare(canvas, (atlas.preparedFor = face), density)
  const ink = canvas.measureText(text)
  if (ink.actualBoundingBoxLeft + ink.actualBoundingBoxRight <= 0) return null
  const margin = Math.ceil((face.outline + face.blur * 1.3) * density) + 1
  const x = -Math.ceil(ink.actualBoundingBoxLeft) - margin
  const y = -Math.ceil(ink.actualBoundingBoxAscent) - margin
  const width = Math.ceil(ink.actualBoundingBoxRight + offset) + margin - x
  const height = Math.ceil(ink.actualBoundingBoxDescent) + margin - y
  const detail = Math.min(1, MAX_ENTRY / Math.max(width, height))
  const size = [Math.ceil(width * detail), Math.ceil(height * detail)] as const
  const [u, v] = atlas.add(...size, (context) => {
    const scale = density * detail
    const penX = (offset - x) * detail - (face.blur ? OFF_CANVAS : 0)
    if (detail < 1 || atlas.preparedFor !== face) prepare(context, face, scale)
    if (face.blur)
      Object.assign(context, {
        shadowColor: '#fff',
        shadowBlur: face.blur * scale,
        shadowOffsetX: OFF_CANVAS,
      })
    if (face.outline) {
      Object.assign(context, { lineJoin: 'round', lineWidth: face.outline * scale * 2 })
      context.strokeText(text, penX, -y * detail)
    }
    context.fillText(text, penX, -y * detail)
  })
  // A font may draw a pictograph as an ordinary letter, which should take the text's colour.
  const colored =
    EMOJI.test(text) &&
    atlas.context
      .getImageData(0, 0, ...size)
      .data.some((value, at, data) => at % 4 < 3 && value < 200 && data[at | 3]! > 128)
  return { texture: atlas.id, x, y, width, height, u, v, detail, colored }
}

/** Keeps each face for as long as the atlas keeps its glyphs. */
export function createFaces(atlas: Atlas): Backend['face'] {
  const faces = new Map<Font, AtlasFace[]>()
  let version = atlas.version
  return (font, density, outline, blur, rtl) => {
    if (version !== atlas.version) {
      version = atlas.version
      faces.clear()
    }
    const list = faces.get(font) ?? faces.set(font, []).get(font)!
    for (let index = 0; index < list.length; index++) {
      const face = list[index]!
      if (face.density === density && face.outline === outline && face.blur === blur && face.rtl === rtl)
        return face
    }
    return (list[list.length] = new AtlasFace(atlas, font, density, outline, blur, rtl))
  }
}
