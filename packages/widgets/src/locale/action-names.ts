import { useContext } from '@solid-hud/core/reactive'
import { ACTIONS_WORDS } from './catalogue'
import { LocaleContext } from './context'
import { fill } from './words'

/** `openMainMenu` as "Open main menu". */
function spelledOut(name: string): string {
  const words = name.replace(/([a-z])([A-Z\d])/g, '$1 $2').replace(/[._-]/g, ' ')
  return words.charAt(0).toUpperCase() + words.slice(1).toLowerCase()
}

/** Names an action, a part such as `move.up`, or a set. A game names its own with messages such as `hud.actions.dash`. */
export function useActionNames(): (name: string) => string {
  const locale = useContext(LocaleContext)
  const translated = (name: string): string | undefined => locale?.word(ACTIONS_WORDS.group, name)

  function nameOf(name: string): string {
    const whole = translated(name)
    if (whole) return whole
    const number = /^hotkey(\d+)$/.exec(name)?.[1]
    if (number) return fill(translated('hotkey') ?? ACTIONS_WORDS.english.hotkey, { number })
    const [action, part] = name.split('.').map(translated)
    return action && part ? `${action}: ${part}` : spelledOut(name)
  }
  return (name) => locale?.pseudo(nameOf(name)) ?? nameOf(name)
}
