import type { StyleProp } from '@solid-hud/core'
import type { ActiveTheme, Theme } from './types'

const FAMILY = 'system-ui, sans-serif'
const bare = (theme: ActiveTheme): StyleProp => theme.surface('focus')

/**
 * A theme to build a game's own on. Its boxes paint nothing but a line for focus, its text has one weight and keeps
 * its case, and each size is exactly the token that names it.
 */
export const plainTheme: Theme = {
  color: {
    backdrop: '#000000c0',
    surface: '#181818',
    raised: '#2c2c2c',
    sunken: '#0c0c0c',
    highlight: '#3c3c3c',
    border: '#808080',
    divider: '#484848',
    text: '#ffffff',
    muted: '#bcbcbc',
    accent: '#ffffff',
    onAccent: '#000000',
    danger: '#ff9090',
    warning: '#ffc860',
    success: '#80e090',
    focus: '#ffffff',
  },
  rarity: { common: '#cccccc', uncommon: '#80e090', rare: '#80b8ff', epic: '#d0a0ff', legendary: '#ffb050' },
  font: { body: FAMILY, heading: FAMILY, small: 14, medium: 16, large: 20, title: 24 },
  space: { xs: 4, sm: 8, md: 12, lg: 20, xl: 32 },
  size: { small: 30, medium: 40, large: 52 },
  radius: { small: 0, medium: 0, large: 0, shape: 'round' },
  motion: { fast: 0, normal: 0, slow: 0 },
  texts: {
    // It names all that another theme sets, since text would otherwise inherit that from a theme around this one.
    body: ({ font, color }) => ({
      fontFamily: font.body,
      fontSize: font.medium,
      fontWeight: 400,
      letterSpacing: 0,
      textTransform: 'none',
      color: color.text,
    }),
    caption: (theme) => ({ ...theme.text('body'), fontSize: theme.font.small, color: theme.color.muted }),
    label: (theme) => theme.text('body'),
    heading: (theme) => ({
      ...theme.text('body'),
      fontFamily: theme.font.heading,
      fontSize: theme.font.title,
    }),
  },
  surfaces: {
    focus: ({ color }) => ({ focused: { boxShadow: { color: color.focus, spread: 1, inset: true } } }),
    panel: () => undefined,
    popup: () => undefined,
    control: bare,
    primary: bare,
    danger: bare,
    field: bare,
    item: bare,
  },
  parts: {},
}
