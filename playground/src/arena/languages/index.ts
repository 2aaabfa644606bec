// A message's id is its English text, so the simulation can name things with no knowledge of languages.
import { arabic } from './ar'
import { german } from './de'

const english = Object.fromEntries(Object.keys(german).map((id) => [id, id]))

/** What a player can choose. Each is named in its own language, so that its speakers can find it. */
export const LANGUAGES = {
  en: { name: 'English', locale: 'en', messages: english, pseudo: false },
  de: { name: 'Deutsch', locale: 'de', messages: german, pseudo: false },
  ar: { name: 'العربية', locale: 'ar', messages: arabic, pseudo: false },
  pseudo: { name: 'Pseudo', locale: 'en', messages: english, pseudo: true },
}

/** The key of a language. */
export type Language = keyof typeof LANGUAGES
