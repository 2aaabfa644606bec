import { type Color, type StyleProp } from '@solid-hud/core'
import { withAlpha } from './alpha'
import type { ActiveTheme, Theme } from './types'

const GOLD =
  '<linearGradient id="g" x2="0" y2="1"><stop stop-color="#f3dc9b"/><stop offset=".5" stop-color="#b98d42"/><stop offset="1" stop-color="#8a6428"/></linearGradient>'

/** A square picture made of one top-left quarter, mirrored into the other three. */
function frame(size: number, quarter: string, beneath = ''): string {
  const mirrors = [`-1 0 0 1 ${size} 0`, `1 0 0 -1 0 ${size}`, `-1 0 0 -1 ${size} ${size}`]
  const copies = mirrors.map((matrix) => `<use href="#q" transform="matrix(${matrix})"/>`).join('')
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${size}" height="${size}" fill="none">${GOLD}${beneath}<g id="q">${quarter}</g>${copies}</svg>`
  return `data:image/svg+xml,${encodeURIComponent(svg)}`
}

const PANEL =
  '<path d="M0 0H40V8H8V40H0Z" fill="#120b05"/>' +
  '<path d="M2 40V2H40" stroke="#120b05" stroke-width="4"/><path d="M2 40V2H40" stroke="#b98d42" stroke-width="2"/>' +
  '<path d="M7.5 40V19A11.5 11.5 0 0 0 19 7.5H40" stroke="#6e5227"/>' +
  '<path d="M0 0H30L25 5H15A10 10 0 0 1 5 15V25L0 30Z" fill="url(#g)" stroke="#2a1a08"/>' +
  '<path d="M7 2.5 11.5 7 7 11.5 2.5 7Z" fill="#a3231d" stroke="#3a0e08"/><path d="M7 4 9 6 6 7Z" fill="#ff9c82"/>'
const PLATE =
  '<path d="M1 12V1H12" stroke="#120b05" stroke-width="2"/><path d="M1.5 12V6A4.5 4.5 0 0 0 6 1.5H12" stroke="#c9a154"/>' +
  '<path d="M2.5 0 5 2.5 2.5 5 0 2.5Z" fill="#f3dc9b"/>'

/** Light from above. It is in the picture, so that a game's own `backgroundColor` still colours a button. */
const SHEEN =
  '<linearGradient id="s" x2="0" y2="1"><stop stop-color="#fff" stop-opacity=".14"/><stop offset=".45" stop-color="#fff" stop-opacity="0"/><stop offset=".45" stop-opacity="0"/><stop offset="1" stop-opacity=".4"/></linearGradient><path d="M1 1H23V23H1Z" fill="url(#s)"/>'

const plate = (theme: ActiveTheme, backgroundColor: Color, lit: Color): StyleProp => [
  {
    backgroundColor,
    backgroundImage: frame(24, PLATE, SHEEN),
    backgroundSlice: 8,
    borderRadius: theme.radius.small,
    boxShadow: { color: '#0008', y: 2, blur: 4 },
    transition: { backgroundColor: theme.motion.fast },
    hovered: { backgroundColor: lit, boxShadow: { color: withAlpha(theme.color.accent, 0.6), blur: 12 } },
    focused: { backgroundColor: lit },
    pressed: { backgroundColor, translateY: 1 },
  },
  theme.surface('focus'),
]

/** Dark leather in gilded nine-slice frames. */
export const fantasyTheme: Theme = {
  color: {
    backdrop: '#0a0603c4',
    surface: '#20160e',
    raised: '#372617',
    sunken: '#110b06',
    highlight: '#4d351a',
    border: '#94733c',
    divider: '#4a3720',
    text: '#f5e9cf',
    muted: '#cbb792',
    accent: '#edc567',
    onAccent: '#211304',
    danger: '#ff9884',
    warning: '#ffb654',
    success: '#a5d673',
    focus: '#fff3c9',
  },
  rarity: { common: '#d2c8b6', uncommon: '#86d962', rare: '#7db8ff', epic: '#d29dff', legendary: '#ffa63d' },
  font: {
    body: '"Palatino Linotype", Palatino, "Book Antiqua", Georgia, serif',
    heading: 'Cinzel, "Trajan Pro", "Palatino Linotype", Palatino, Georgia, serif',
    small: 13,
    medium: 16,
    large: 19,
    title: 23,
  },
  space: { xs: 4, sm: 8, md: 12, lg: 22, xl: 32 },
  size: { small: 30, medium: 40, large: 52 },
  radius: { small: 3, medium: 5, large: 6, shape: 'round' },
  motion: { fast: 120, normal: 200, slow: 400 },
  texts: {
    body: ({ font, color }) => ({ fontFamily: font.body, fontSize: font.medium, color: color.text }),
    caption: (theme) => ({ ...theme.text('body'), fontSize: theme.font.small, color: theme.color.muted }),
    label: ({ font, color }) => ({
      fontFamily: font.heading,
      fontSize: font.medium - 1,
      fontWeight: 700,
      color: color.text,
    }),
    heading: (theme) => ({
      ...theme.text('label'),
      fontSize: theme.font.title,
      letterSpacing: 1,
      color: theme.color.accent,
      textShadow: { color: '#000', y: 2, blur: 3 },
    }),
  },
  surfaces: {
    focus: ({ color }) => ({
      focused: {
        boxShadow: [
          { color: withAlpha(color.accent, 0.75), blur: 12 },
          { color: color.focus, spread: 2, inset: true },
        ],
        borderColor: color.focus,
      },
    }),
    panel: ({ color }) => ({
      backgroundColor: color.surface,
      backgroundImage: frame(80, PANEL),
      backgroundSlice: 32,
      boxShadow: { color: '#000b', y: 10, blur: 30 },
    }),
    popup: ({ color, radius }) => ({
      backgroundColor: color.surface,
      backgroundImage: frame(24, PLATE),
      backgroundSlice: 8,
      borderRadius: radius.small,
      boxShadow: { color: '#000c', y: 6, blur: 18 },
    }),
    control: (theme) => plate(theme, theme.color.raised, theme.color.highlight),
    primary: (theme) => [
      plate(theme, theme.color.accent, theme.color.focus),
      { color: theme.color.onAccent },
    ],
    danger: (theme) => plate(theme, '#7d1f17', '#9c2a1f'),
    field: (theme) => [
      {
        backgroundColor: theme.color.sunken,
        borderColor: theme.color.border,
        borderWidth: 1,
        borderRadius: theme.radius.small,
        boxShadow: { color: '#000', y: 2, blur: 5, inset: true },
        hovered: { borderColor: theme.color.accent },
      },
      theme.surface('focus'),
    ],
    item: (theme) => [
      {
        backgroundColor: '#0000',
        borderRadius: theme.radius.small,
        transition: { backgroundColor: theme.motion.fast },
        hovered: { backgroundColor: theme.color.highlight },
        focused: { backgroundColor: theme.color.highlight },
      },
      theme.surface('focus'),
    ],
  },
  parts: {
    Modal: { title: { textAlign: 'center' }, actions: { justifyContent: 'center' } },
    Slider: { thumb: { width: 18, height: 18, borderRadius: 9, cornerShape: 'bevel' } },
  },
}
