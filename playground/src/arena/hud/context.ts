import { type Color, type PlainStyle, useHud, useTheme, useTranslate, withAlpha } from 'solid-hud'
import { createContext, createMemo, useContext } from 'solid-js'
import type { Actor } from '../game/simulation'
import type { Session } from '../session'

export const SessionContext = createContext<Session>()

/** The game that the calling component shows. */
export const useSession = (): Session => useContext(SessionContext)!

/** How much room there is, in layout pixels, so that a large UI scale counts as a small screen. */
export function useRoom() {
  const { screen, input } = useHud()
  const touch = createMemo(() => input.mode === 'touch')
  return {
    touch,
    compact: createMemo(() => screen.width < 1100 || screen.height < 600),
    narrow: createMemo(() => screen.width < 700),
  }
}

/** The styles that the fight's readouts share. */
export function useLook() {
  const theme = useTheme()
  return {
    /** Capitals that stay readable over the game. */
    label: (fontSize: number, color: Color = theme.color.text): PlainStyle => ({
      ...theme.text('label'),
      fontSize,
      color,
      whiteSpace: 'nowrap',
      textFit: 'shrink',
      textOverflow: 'ellipsis',
      fontVariantNumeric: 'tabular-nums',
      textShadow: { color: '#000c', y: 1, blur: 3 },
    }),
    /** Dark glass, which leaves the pointer to the game. */
    plate: (): PlainStyle => ({
      backgroundColor: withAlpha(theme.color.sunken, 0.78),
      borderWidth: 1,
      borderColor: withAlpha(theme.color.border, 0.55),
      cornerShape: theme.radius.shape,
      borderTopLeftRadius: theme.radius.medium,
      borderBottomRightRadius: theme.radius.medium,
      pointerEvents: 'none',
    }),
  }
}

/** Messages and the fighters' names, in the player's language. */
export function useWords() {
  const { settings } = useSession()
  const t = useTranslate()
  return {
    t,
    nameOf: (actor: Actor): string =>
      actor.kind === 'player' ? settings.get('pilot.name').trim() || t('Pilot') : t(actor.name),
  }
}
