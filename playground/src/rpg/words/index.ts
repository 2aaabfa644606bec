import { ENGLISH } from './english'
import { JAPANESE } from './japanese'

export const MESSAGES = { en: ENGLISH, ja: JAPANESE }

export type Language = keyof typeof MESSAGES

/** Each in its own name, so that a player can find theirs from any other. */
export const LANGUAGES: { value: Language; label: string }[] = [
  { value: 'en', label: 'English' },
  { value: 'ja', label: '日本語' },
]
