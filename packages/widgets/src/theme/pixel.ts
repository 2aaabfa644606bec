import type { Color, StyleProp } from '@solid-hud/core'
import { plainTheme } from './plain'
import type { ActiveTheme, Theme } from './types'

/** What `installPixelFont` installs. */
const FAMILY = 'Solid Pixel'
const INK = '#0d0b1e'

const framed = ({ color, radius }: ActiveTheme, backgroundColor: Color): StyleProp => ({
  backgroundColor,
  borderWidth: 1,
  borderColor: color.muted,
  borderRadius: radius.large,
  boxShadow: [
    { color: INK, spread: 1 },
    { color: '#0006', spread: 1, y: 2 },
  ],
})

const key = (theme: ActiveTheme, backgroundColor: Color, lit: Color): StyleProp => [
  {
    backgroundColor,
    borderWidth: 1,
    borderColor: INK,
    borderRadius: theme.radius.medium,
    boxShadow: { color: '#0005', y: -2, inset: true },
    hovered: { backgroundColor: lit },
    focused: { backgroundColor: lit },
    pressed: { translateY: 1, boxShadow: 'none' },
  },
  theme.surface('focus'),
]

/** Blue windows and chunky keys, for `pixelArt` at about 320 by 180. `installPixelFont` supplies its font. */
export const pixelTheme: Theme = {
  color: {
    backdrop: '#0d0b1eb0',
    surface: '#1d2150',
    raised: '#333c7c',
    sunken: '#0d0b1e',
    highlight: '#3a448c',
    border: '#7c86c8',
    divider: '#333c7c',
    text: '#fff6e0',
    muted: '#bcc4ee',
    accent: '#ffcd4d',
    onAccent: '#0d0b1e',
    danger: '#ffa8a0',
    warning: '#ffb870',
    success: '#8ce07c',
    focus: '#ffffff',
  },
  rarity: { common: '#d0d4e8', uncommon: '#8ce07c', rare: '#8cccff', epic: '#e4b0ff', legendary: '#ffb870' },
  font: { body: FAMILY, heading: FAMILY, small: 8, medium: 8, large: 8, title: 8 },
  space: { xs: 1, sm: 3, md: 4, lg: 6, xl: 10 },
  size: { small: 13, medium: 15, large: 20, unit: 0.45 },
  radius: { small: 0, medium: 2, large: 2, shape: 'round' },
  motion: { fast: 0, normal: 80, slow: 200 },
  texts: {
    body: (theme) => plainTheme.texts.body(theme),
    caption: (theme) => plainTheme.texts.caption(theme),
    label: (theme) => theme.text('body'),
    heading: (theme) => ({
      ...plainTheme.texts.heading(theme),
      color: theme.color.accent,
      textShadow: { color: INK, y: 1 },
    }),
  },
  surfaces: {
    focus: ({ color }) => ({ focused: { borderColor: color.focus } }),
    panel: (theme) => framed(theme, theme.color.surface),
    popup: (theme) => framed(theme, theme.color.surface),
    control: (theme) => key(theme, theme.color.raised, theme.color.highlight),
    primary: (theme) => [key(theme, theme.color.accent, '#ffe491'), { color: theme.color.onAccent }],
    danger: (theme) => key(theme, '#9c2438', '#b83044'),
    field: (theme) => [
      {
        backgroundColor: theme.color.sunken,
        borderWidth: 1,
        borderColor: theme.color.border,
        hovered: { borderColor: theme.color.accent },
      },
      theme.surface('focus'),
    ],
    item: (theme) => [
      {
        backgroundColor: '#0000',
        borderWidth: 1,
        borderColor: '#0000',
        borderRadius: theme.radius.medium,
        hovered: { backgroundColor: theme.color.highlight },
        focused: { backgroundColor: theme.color.highlight },
      },
      theme.surface('focus'),
    ],
  },
  parts: {
    OnScreenKeyboard: { hint: { paddingInline: 0, borderWidth: 0, opacity: 0.7 } },
    Slider: { thumb: { boxShadow: { color: INK, spread: 1 }, borderRadius: 0 } },
    Banner: { title: { fontSize: 16 } },
  },
}
