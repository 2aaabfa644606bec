import type { Backend, Font, Glyph } from '@solid-hud/core/backend'
import { type Atlas, MAX_ENTRY } from '../textures/atlas'
import { setFont } from './canvas-metrics'

/** A font at one density, with one effect. */
interface Face {
  font: Font
  density: number
  outline: number
  blur: number
  rtl: boolean
  /** By the pen's place within a pixel. `null` is a piece that leaves no ink. */
  glyphs: Map<string, Glyph | null>[]
}

const EMOJI = /\p{Extended_Pictographic}|\p{Regional_Indicator}|\u20e3/u
/** Far enough to draw a shape outside the canvas, so that only its shadow lands on it. */
const OFF_CANVAS = 4096

function prepare(context: CanvasRenderingContext2D, { font, rtl }: Face, scale: number): void {
  setFont(context, font, scale)
  context.textRendering = 'geometricPrecision'
  context.direction = rtl ? 'rtl' : 'ltr'
  context.textAlign = 'left'
}

function rasterise(atlas: Atlas, face: Face, text: string, offset: number): Glyph | null {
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
    context.fillStyle = context.strokeStyle = '#fff'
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

/** Rasterises each piece of text once for as long as the atlas keeps it. */
export function createGlyphs(atlas: Atlas): Backend['glyph'] {
  const faces = new Map<Font, Face[]>()
  let version = atlas.version
  let face: Face | undefined

  return (text, font, density, offset, outline, blur, rtl) => {
    if (version !== atlas.version) {
      version = atlas.version
      faces.clear()
      face = undefined
    }
    if (
      !face ||
      face.font !== font ||
      face.density !== density ||
      face.outline !== outline ||
      face.blur !== blur ||
      face.rtl !== rtl
    ) {
      face = findFace(faces, font, density, outline, blur, rtl)
    }
    const glyphs = (face.glyphs[Math.round(offset * 3)] ??= new Map())
    let glyph = glyphs.get(text)
    if (glyph === undefined) glyphs.set(text, (glyph = rasterise(atlas, face, text, offset)))
    return glyph ?? undefined
  }
}

function findFace(
  faces: Map<Font, Face[]>,
  font: Font,
  density: number,
  outline: number,
  blur: number,
  rtl: boolean,
): Face {
  const list = faces.get(font) ?? faces.set(font, []).get(font)!
  for (const face of list)
    if (face.density === density && face.outline === outline && face.blur === blur && face.rtl === rtl)
      return face
  const face: Face = { font, density, outline, blur, rtl, glyphs: [] }
  list.push(face)
  return face
}
