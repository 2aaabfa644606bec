import { colord, extend, getFormat } from 'colord'
import names from 'colord/plugins/names'
import type { ColorReader } from '../contract/backend'
import { createColorParser, unpackColor } from './color'
import type { Color } from '../contract/style'

/** Reads colours where there is no renderer to ask. Pixi uses the same library, so the two agree. */
export const readWithColord: ColorReader = (color) => {
  if (!getFormat(color as string)) extend([names])
  const parsed = colord(color as string)
  if (!parsed.isValid()) throw new Error('it is not a colour')
  const { r, g, b, a } = parsed.rgba
  return [r / 255, g / 255, b / 255, a]
}

/** A colour's red, green, blue and alpha, from 0 to 1. It throws if the value is no colour. */
export function colorChannels(color: Color): [red: number, green: number, blue: number, alpha: number] {
  const packed = createColorParser(readWithColord)(color)
  if (packed === undefined || packed < 0)
    throw new Error(`solid-hud: ${JSON.stringify(color)} is not a colour.`)
  return unpackColor(packed)
}
