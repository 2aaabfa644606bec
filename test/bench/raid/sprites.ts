import { BitmapFont, Texture, TextStyle } from 'pixi.js'
import { paintIcon, paintPanel } from './art'
import { COLORS, FONT } from './scene.mjs'

/** What the Pixi peers share: a baked panel, so that everything batches, and one bitmap font and style. */
export function spriteKit() {
  const style = new TextStyle({ ...FONT, fontFamily: 'raid', fill: COLORS.text })
  let installed = false
  return {
    panel: Texture.from(paintPanel()),
    icon: Texture.from(paintIcon()),
    style,
    /** Glyphs are rasterised during the first mount, as they are for everyone else. */
    installFont() {
      if (installed) return
      installed = true
      const chars = ' 0123456789ABCDEFGabdehiklmnrsu'
      BitmapFont.install({ name: 'raid', style: { ...FONT, fill: COLORS.text }, chars, skipKerning: true })
    },
  }
}
