import { type Theme, extendTheme, pixelTheme, skinTheme } from 'solid-hud'
import type { InterfaceArt } from '../art/interface'
import { PALETTE } from '../art/palette'

/** The whole look of the game's widgets, from its spritesheet. Each frame brings its own borders. */
export function createTheme(art: InterfaceArt): Theme {
  const base = extendTheme(pixelTheme, {
    color: {
      backdrop: `${PALETTE.k}70`,
      sunken: PALETTE.k,
      text: PALETTE.w,
      muted: PALETTE.W,
      accent: PALETTE.y,
      danger: PALETTE.p,
    },
    parts: {
      Button: { root: { textShadow: { color: PALETTE.N, y: 1 } } },
      OnScreenKeyboard: { key: { textShadow: { color: PALETTE.N, y: 1 } } },
      Modal: { root: { padding: 10, gap: 4 } },
    },
  })
  return skinTheme(base, {
    panel: { image: art.window, repeat: 'repeat' },
    popup: art.plate,
    control: { image: art.button, hovered: art.buttonLit, pressed: art.buttonDown },
    field: { image: art.well, hovered: art.wellLit },
    item: { image: art.row, hovered: art.rowLit },
  })
}
