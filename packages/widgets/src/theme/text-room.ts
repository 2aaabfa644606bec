import { useHud } from '@solid-hud/core'
import { useTheme } from './context'

/** A line's height in most fonts, in shares of the font size. */
const LINE_HEIGHT = 1.3

/** What the player's text size asks of a widget's fixed lengths. Reactive. A font is the theme's medium by default. */
export interface TextRoom {
  /** How many times larger a font is drawn than it was styled. */
  growth(fontSize?: number): number
  /** A height that holds one line, with room for what that line has grown by. */
  height(designed: number, fontSize?: number): number
}

export function useTextRoom(): TextRoom {
  const { screen } = useHud()
  const theme = useTheme()
  function growth(fontSize = theme.font.medium): number {
    const factor = Math.max(screen.textScale, screen.minFontSize / fontSize || 0)
    return screen.pixelArt ? Math.ceil(factor) : factor
  }
  return {
    growth,
    height: (designed, fontSize = theme.font.medium) =>
      designed + Math.max(0, Math.round((growth(fontSize) - 1) * fontSize * LINE_HEIGHT)),
  }
}

/** For a label whose box may be too small for a translation. */
export const FITTED = { textFit: 'shrink', minFontSize: '75%' } as const

/** For text in a box that cannot grow: the player's enlargement gives way before the text is cut. */
export const GIVES_WAY = { textFit: 'shrink', minFontSize: '100%' } as const
