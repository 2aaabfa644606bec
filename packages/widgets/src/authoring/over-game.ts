import type { PlainStyle } from '@solid-hud/core'
import { withAlpha } from '../theme/alpha'
import { scaled } from '../theme/scaled'
import type { ActiveTheme } from '../theme/types'

/** Fills the parent's box. */
export const COVER = { position: 'absolute', inset: 0 } as const

/** Centres the children. */
export const CENTERED = { alignItems: 'center', justifyContent: 'center' } as const

/** Keeps text readable with only the game behind it. */
export const outlined = (theme: ActiveTheme, width = 1.5): PlainStyle => ({
  textOutline: { color: withAlpha(theme.color.sunken, 0.9), width: scaled(theme, width) },
})

/** Bold figures that keep their place as they change. */
export const figures = (theme: ActiveTheme, fontSize: number): PlainStyle => ({
  fontFamily: theme.font.body,
  fontSize,
  fontWeight: 700,
  fontVariantNumeric: 'tabular-nums',
  whiteSpace: 'nowrap',
  color: theme.color.text,
  ...outlined(theme),
})
