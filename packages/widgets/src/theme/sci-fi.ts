import { type Color, type PlainStyle, type StyleProp, ease } from '@solid-hud/core'
import { withAlpha } from './alpha'
import { basics } from './basics'
import type { ActiveTheme, Theme } from './types'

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
    transition: ease({ backgroundColor: theme.motion.fast, borderColor: theme.motion.fast }),
    hovered: { borderColor: theme.color.accent },
  },
  theme.surface('focus'),
]

/** The default theme: dark glass, cut corners and cyan light. */
export const sciFiTheme: Theme = {
  color: basics.color,
  font: basics.font,
  radius: basics.radius,
  rarity: { common: '#b7c4cd', uncommon: '#62dd7c', rare: '#5cb0ff', epic: '#c890ff', legendary: '#ffab40' },
  space: { xs: 4, sm: 8, md: 12, lg: 20, xl: 32 },
  size: { small: 30, medium: 40, large: 52 },
  motion: { fast: 90, normal: 160, slow: 320 },
  texts: {
    body: basics.texts.body,
    caption: basics.texts.caption,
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
