import { createPresence } from '@solid-hud/core'
import { useTheme } from '../theme/context'

/** Comes and goes at one of the theme's speeds. */
export function createFade(open: () => boolean, speed: 'fast' | 'normal'): ReturnType<typeof createPresence> {
  const theme = useTheme()
  return createPresence(open, {
    get duration() {
      return theme.motion[speed]
    },
  })
}
