import { type Color, type PlainStyle, type StyleProp } from '@solid-hud/core'
import { withAlpha } from './alpha'
import type { ActiveTheme, Theme } from './types'

const FAMILY = 'Rajdhani, Bahnschrift, "DIN Alternate", "Roboto Condensed", "Segoe UI", system-ui, sans-serif'

/** Bevels cut two opposite corners; round corners are all alike. */
const corners = ({ radius }: ActiveTheme, size: number): PlainStyle =>
  radius.shape === 'bevel'
    ? { cornerShape: 'bevel', borderTopLeftRadius: size, borderBottomRightRadius: size }
    : { borderRadius: size }

const box = (theme: ActiveTheme, backgroundColor: Color, borderColor: Color): StyleProp => [
  corners(theme, theme.radius.medium),
  {
    backgroundColor,
    borderColor,
    borderWidth: 1,
    transition: { backgroundColor: theme.motion.fast, borderColor: theme.motion.fast },
    hovered: { borderColor: theme.color.accent },
  },
  theme.surface('focus'),
]

/** The default theme: dark glass, cut corners and cyan light. */
export const sciFiTheme: Theme = {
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
  rarity: { common: '#b7c4cd', uncommon: '#62dd7c', rare: '#5cb0ff', epic: '#c890ff', legendary: '#ffab40' },
  space: { xs: 4, sm: 8, md: 12, lg: 20, xl: 32 },
  size: { small: 30, medium: 40, large: 52 },
  motion: { fast: 90, normal: 160, slow: 320 },
  texts: {
    body: ({ font, color }) => ({
      fontFamily: font.body,
      fontSize: font.medium,
      fontWeight: 500,
      color: color.text,
    }),
    caption: (theme) => ({ ...theme.text('body'), fontSize: theme.font.small, color: theme.color.muted }),
    label: ({ font, color }) => ({
      fontFamily: font.heading,
      fontSize: font.medium - 1,
      fontWeight: 700,
      letterSpacing: 1,
      textTransform: 'uppercase',
      color: color.text,
    }),
    heading: (theme) => ({ ...theme.text('label'), fontSize: theme.font.title, letterSpacing: 2 }),
  },
  surfaces: {
    focus: ({ color }) => ({
      focused: {
        borderColor: color.focus,
        boxShadow: [
          { color: withAlpha(color.accent, 0.6), blur: 12 },
          { color: color.focus, spread: 1, inset: true },
        ],
      },
    }),
    panel: (theme) => [
      corners(theme, theme.radius.large),
      {
        backgroundColor: theme.color.surface,
        borderColor: withAlpha(theme.color.accent, 0.4),
        borderWidth: 1,
        boxShadow: [
          { color: '#0009', y: 10, blur: 30 },
          { color: withAlpha(theme.color.accent, 0.1), blur: 36, inset: true },
        ],
      },
    ],
    popup: (theme) => [
      corners(theme, theme.radius.medium),
      {
        backgroundColor: theme.color.raised,
        borderColor: theme.color.border,
        borderWidth: 1,
        boxShadow: { color: '#000a', y: 6, blur: 18 },
      },
    ],
    control: (theme) => [
      box(theme, theme.color.raised, theme.color.border),
      {
        hovered: { backgroundColor: theme.color.highlight },
        focused: { backgroundColor: theme.color.highlight },
        pressed: { backgroundColor: theme.color.sunken },
      },
    ],
    primary: (theme) => [
      box(theme, theme.color.accent, theme.color.accent),
      {
        color: theme.color.onAccent,
        hovered: {
          borderColor: theme.color.focus,
          boxShadow: { color: withAlpha(theme.color.accent, 0.5), blur: 14 },
        },
        focused: { backgroundColor: theme.color.focus },
        pressed: { backgroundColor: withAlpha(theme.color.accent, 0.8) },
      },
    ],
    danger: (theme) => {
      const lit = { backgroundColor: theme.color.danger, color: theme.color.onAccent }
      return [
        box(theme, withAlpha(theme.color.danger, 0.12), theme.color.danger),
        {
          color: theme.color.danger,
          hovered: { ...lit, borderColor: theme.color.danger },
          focused: lit,
          pressed: lit,
        },
      ]
    },
    field: (theme) => box(theme, theme.color.sunken, theme.color.border),
    item: (theme) => [
      box(theme, '#0000', '#0000'),
      {
        hovered: { backgroundColor: theme.color.highlight, borderColor: '#0000' },
        focused: { backgroundColor: theme.color.highlight },
      },
    ],
  },
  parts: {},
}
