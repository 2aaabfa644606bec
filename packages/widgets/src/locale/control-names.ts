import { useContext } from '@solid-hud/core/reactive'
import { KEYS_WORDS } from './catalogue'
import { LocaleContext } from './context'

/** Translates a control's label where that is a word. A legend such as "A" or "F5" stays as it is printed. */
export function useControlNames(): (label: string) => string {
  const locale = useContext(LocaleContext)
  return (label) => {
    const name = locale && Object.entries(KEYS_WORDS.english).find(([, english]) => english === label)?.[0]
    return (name && locale.word(KEYS_WORDS.group, name)) || label
  }
}
