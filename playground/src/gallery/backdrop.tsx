// What a story stands on, in the gallery and in the site's previews.
import {
  Container,
  type Hud,
  type Theme,
  fantasyTheme,
  gradient,
  highContrastTheme,
  pixelTheme,
  plainTheme,
  sciFiTheme,
  useTheme,
} from 'solid-hud'
import { type Accessor, type JSX, createEffect, createMemo } from 'solid-js'

export const THEMES = {
  'sci-fi': sciFiTheme,
  fantasy: fantasyTheme,
  'high contrast': highContrastTheme,
  pixel: pixelTheme,
  plain: plainTheme,
}

/** The name under which solid-hud exports each. */
export const THEME_EXPORTS: Record<keyof typeof THEMES, string> = {
  'sci-fi': 'sciFiTheme',
  fantasy: 'fantasyTheme',
  'high contrast': 'highContrastTheme',
  pixel: 'pixelTheme',
  plain: 'plainTheme',
}

const PIXEL_SCREEN = { width: 320, height: 180 }
const UPRIGHT_PIXEL_SCREEN = { width: 180, height: 320 }

/** Makes the screen one of pixel art for as long as the theme is the pixel theme. */
export function fitScreenTo(hud: Hud, theme: Accessor<Theme>): void {
  const isUpright = createMemo(() => hud.screen.height > hud.screen.width)
  createEffect(() => {
    const pixelArt = theme() === pixelTheme
    const reference = isUpright() ? UPRIGHT_PIXEL_SCREEN : PIXEL_SCREEN
    hud.configure({ pixelArt, reference: pixelArt ? reference : undefined })
  })
}

export function Backdrop(props: { children: JSX.Element }): JSX.Element {
  const theme = useTheme()
  return (
    <Container
      style={{
        flexGrow: 1,
        flexBasis: 0,
        alignItems: 'center',
        justifyContent: 'center',
        gap: theme.space.md + theme.space.xs,
        padding: theme.space.lg + theme.space.xs,
        pointerEvents: 'through',
        backgroundGradient: gradient({
          type: 'radial',
          radius: 0.8,
          stops: [theme.color.raised, theme.color.sunken],
        }),
      }}
    >
      {props.children}
    </Container>
  )
}
