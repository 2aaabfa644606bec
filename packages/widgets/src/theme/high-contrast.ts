import type { Color, StyleProp } from '@solid-hud/core'
import type { ActiveTheme, Theme } from './types'

const FAMILY = 'Inter, Verdana, "Segoe UI", system-ui, sans-serif'

const box = ({ radius }: ActiveTheme, backgroundColor: Color, borderColor: Color): StyleProp => ({
  backgroundColor,
  borderColor,
  borderWidth: 2,
  borderRadius: radius.medium,
})

const control = (theme: ActiveTheme, fill: Color, edge: Color): StyleProp => [
  box(theme, fill, edge),
  { hovered: { borderColor: theme.color.focus }, pressed: { borderColor: theme.color.accent } },
  theme.surface('focus'),
]

/** White and yellow on opaque black, with larger type, thick edges and no glow. */
export const highContrastTheme: Theme = {
  color: {
    backdrop: '#000000e0',
    surface: '#000000',
    raised: '#000000',
    sunken: '#000000',
    highlight: '#1c2740',
    border: '#ffffff',
    divider: '#8a8a8a',
    text: '#ffffff',
    muted: '#dcdcdc',
    accent: '#ffe600',
    onAccent: '#000000',
    danger: '#ff9d9d',
    warning: '#ffc266',
    success: '#6bff9c',
    focus: '#2ef2ff',
  },
  rarity: { common: '#ffffff', uncommon: '#6bff9c', rare: '#8cc8ff', epic: '#e5b0ff', legendary: '#ffc266' },
  font: { body: FAMILY, heading: FAMILY, small: 15, medium: 17, large: 21, title: 25 },
  space: { xs: 4, sm: 8, md: 12, lg: 20, xl: 32 },
  size: { small: 34, medium: 44, large: 56 },
  radius: { small: 4, medium: 6, large: 10, shape: 'round' },
  motion: { fast: 0, normal: 80, slow: 160 },
  texts: {
    body: ({ font, color }) => ({
      fontFamily: font.body,
      fontSize: font.medium,
      fontWeight: 500,
      color: color.text,
    }),
    caption: (theme) => ({ ...theme.text('body'), fontSize: theme.font.small, color: theme.color.muted }),
    label: (theme) => ({ ...theme.text('body'), fontFamily: theme.font.heading, fontWeight: 700 }),
    heading: (theme) => ({ ...theme.text('label'), fontSize: theme.font.title }),
  },
  surfaces: {
    focus: ({ color }) => ({
      focused: {
        borderColor: color.focus,
        boxShadow: [
          { color: color.focus, spread: 2 },
          { color: color.surface, spread: 2, inset: true },
        ],
      },
    }),
    panel: (theme) => [
      box(theme, theme.color.surface, theme.color.border),
      { borderRadius: theme.radius.large },
    ],
    popup: (theme) => [
      box(theme, theme.color.raised, theme.color.border),
      { boxShadow: { color: '#000', spread: 3 } },
    ],
    control: (theme) => control(theme, theme.color.raised, theme.color.border),
    primary: (theme) => [
      control(theme, theme.color.accent, theme.color.accent),
      { color: theme.color.onAccent },
    ],
    danger: (theme) => [
      control(theme, theme.color.danger, theme.color.danger),
      { color: theme.color.onAccent },
    ],
    field: (theme) => control(theme, theme.color.sunken, theme.color.border),
    item: (theme) => [
      control(theme, '#0000', '#0000'),
      { focused: { backgroundColor: theme.color.highlight } },
    ],
  },
  parts: {},
}
