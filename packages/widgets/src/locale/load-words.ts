import type { Catalogue } from './catalogue'

/** Each is a chunk of its own in a game's build, fetched when a player first picks the language. */
const TRANSLATIONS: Record<string, () => Promise<{ words: Catalogue }>> = {
  'ar-Arab': () => import('./translations/ar'),
  'de-Latn': () => import('./translations/de'),
  'es-Latn': () => import('./translations/es'),
  'fr-Latn': () => import('./translations/fr'),
  'ja-Jpan': () => import('./translations/ja'),
  'ko-Kore': () => import('./translations/ko'),
  'pt-Latn': () => import('./translations/pt'),
  'ru-Cyrl': () => import('./translations/ru'),
  'zh-Hans': () => import('./translations/zh'),
}

/** Those that have arrived. They never change, so every HUD may share them. */
const arrived = /* @__PURE__ */ new Map<string, Catalogue>()

/** The script is a part of it, since a reader of Traditional Chinese is not served by Simplified. */
function keyOf(locale: string): string {
  try {
    const { language, script } = new Intl.Locale(locale.replaceAll('_', '-')).maximize()
    return `${language}-${script}`
  } catch (cause) {
    throw new Error(`solid-hud: "${locale}" is not a language tag, such as "pt-BR".`, { cause })
  }
}

export const loadedWords = (locale: string): Catalogue | undefined => arrived.get(keyOf(locale))

/**
 * Fetches the widgets' own words in a language, and says whether there are any. `LocaleProvider` does so by itself;
 * await this first so that not even one frame is in English.
 */
export async function loadWords(locale: string): Promise<boolean> {
  const key = keyOf(locale)
  const load = TRANSLATIONS[key]
  if (load && !arrived.has(key)) arrived.set(key, (await load()).words)
  return !!load
}
