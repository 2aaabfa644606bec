import type { PlainStyle } from '@solid-hud/core'
import { createContext, useContext } from '@solid-hud/core/reactive'
import type { ActiveTheme, ThemeTokens } from './types'

/** The part of a theme that a plain readout needs. */
export interface BasicTheme extends Readonly<Pick<ThemeTokens, 'color' | 'font' | 'radius'>> {
  text(role: 'body' | 'caption'): PlainStyle
}

const FAMILY = 'Rajdhani, Bahnschrift, "DIN Alternate", "Roboto Condensed", "Segoe UI", system-ui, sans-serif'

/** That part of the default theme. It stands apart, so that a HUD of bars does not bundle the looks of controls. */
export const basics: BasicTheme & { texts: Record<'body' | 'caption', (theme: BasicTheme) => PlainStyle> } = {
  color: {
    backdrop: '#02060cc4',
    surface: '#0b1520f7',
    raised: '#152637',
    sunken: '#050b12',
    highlight: '#143c50',
    border: '#4a7089',
    divider: '#21394c',
    text: '#e6f4fb',
    muted: '#9ab6c8',
    accent: '#3fdcff',
    onAccent: '#03121a',
    danger: '#ff8088',
    warning: '#ffc453',
    success: '#55e6a5',
    focus: '#ffffff',
  },
  font: { body: FAMILY, heading: FAMILY, small: 14, medium: 17, large: 20, title: 24 },
  radius: { small: 4, medium: 8, large: 18, shape: 'bevel' },
  texts: {
    body: ({ font, color }) => ({
      fontFamily: font.body,
      fontSize: font.medium,
      fontWeight: 500,
      color: color.text,
    }),
    caption: (theme) => ({ ...theme.text('body'), fontSize: theme.font.small, color: theme.color.muted }),
  },
  text: (role) => basics.texts[role](basics),
}

export const ThemeContext = /* @__PURE__ */ createContext<ActiveTheme>()

/** The theme of the nearest `ThemeProvider`, if there is one. */
export const useProvidedTheme = (): ActiveTheme | undefined => useContext(ThemeContext)

/** As `useTheme`, for a widget that needs no more than the basics. */
export const useBasicTheme = (): BasicTheme => useProvidedTheme() ?? basics
