import { Container, Image, type PartProps, type Theme, extendTheme, pixelTheme, skinTheme } from 'solid-hud'
import type { InterfaceArt } from '../art/interface'
import { PALETTE } from '../art/palette'

/** Fusion Pixel, by TakWolf, under the SIL Open Font License. It draws what the built-in font has no glyph for. */
export const JAPANESE_FONT = '"Fusion Pixel 8px Proportional JP"'
const FONTS = `${pixelTheme.font.body}, ${JAPANESE_FONT}`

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
    font: { body: FONTS, heading: FONTS },
    parts: {
      Button: { root: { textShadow: { color: PALETTE.N, y: 1 } } },
      OnScreenKeyboard: { key: { textShadow: { color: PALETTE.N, y: 1 } } },
      Modal: { root: { padding: 10, gap: 4 } },
      Dialogue: {
        box: (part: PartProps) => (
          <Container {...part} id="speech" style={[part.style, { padding: 10, gap: 8 }]} />
        ),
        page: { lineHeight: 12 },
        // Twice the size of the sprite, in a well.
        portrait: { width: 36, height: 36, padding: '3px 6px', backgroundColor: PALETTE.k },
        choices: { paddingLeft: 10 },
        more: (part: PartProps) => (
          <Container style={part.style}>
            <Image src={art.more} />
          </Container>
        ),
      },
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
