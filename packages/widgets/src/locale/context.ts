import { useHud } from '@solid-hud/core'
import { createContext, useContext } from '@solid-hud/core/reactive'

/** The language in force. Every read is reactive. */
export interface Locale {
  /** A language tag. */
  readonly locale: string
  /** The direction that text and rows run in. */
  readonly direction: 'ltr' | 'rtl'
  /** Disguises text while the pseudo-locale is on, for strings that are not messages. Otherwise it returns the text. */
  pseudo(text: string): string
}

/** A message as one of the providers holds it. */
export interface Candidate {
  readonly source: unknown
  /** The language that it is written in, whose plural rules it needs. */
  readonly locale: string
  readonly isFallback?: boolean
}

/** How the pseudo-locale changes a message: each piece of its own text, and then its two ends. */
export interface Disguise {
  piece(text: string): string
  readonly start: string
  readonly end: string
  readonly isMirrored: boolean
}

/** What a `LocaleProvider` gives to widgets and messages. Every read is reactive. */
export interface LocaleState extends Locale {
  readonly disguise: Disguise | undefined
  /** Whether the language's messages have yet to arrive, so that one that is absent is no fault. */
  readonly isLoading: boolean
  /** Every version of a message, the best first. */
  candidates(id: string): Candidate[]
  /** One of the widgets' words, from the game's messages or else from the catalogue. */
  word(group: string, name: string): string | undefined
  /** Reports each problem once. */
  report(problem: string, cause?: unknown): void
}

export const LocaleContext = /* @__PURE__ */ createContext<LocaleState>()

/** The language of the nearest `LocaleProvider`, or else of the page. */
export function useLocale(): Locale {
  const { root } = useHud()
  return (
    useContext(LocaleContext) ?? {
      get locale() {
        return root.lang || new Intl.NumberFormat().resolvedOptions().locale
      },
      direction: 'ltr',
      pseudo: (text) => text,
    }
  )
}
