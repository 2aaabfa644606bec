import { Container, type Hud, useHud } from '@solid-hud/core'
import {
  type Accessor,
  type JSX,
  createMemo,
  createTrigger,
  provide,
  useContext,
  watch,
} from '@solid-hud/core/reactive'
import { required } from '../authoring/required'
import { type Candidate, LocaleContext, type LocaleState } from './context'
import { loadWords, loadedWords } from './load-words'
import { type PseudoOptions, createDisguise } from './pseudo'

/** ICU messages by id. Groups may nest, and a dot in an id then leads into one. */
export interface Messages {
  readonly [id: string]: string | Messages
}

/** The props of `LocaleProvider`. All can change at any time. */
export interface LocaleProviderProps {
  /** A language tag, such as `pt-BR`. */
  locale: string
  /** The game's messages in that language. An id such as `hud.form.apply` replaces one of the widgets' words. */
  messages?: Messages | undefined
  /** What shows in place of a message that is missing or malformed, or while `messages` is still undefined. */
  fallback?: Messages | undefined
  /** The language of `fallback`; `en` by default. */
  fallbackLocale?: string | undefined
  /**
   * Whether the HUD runs from left to right, or from right to left. The direction of the language's script by default.
   */
  direction?: 'ltr' | 'rtl' | undefined
  /** Disguises every message, to test a layout before there is any translation. */
  pseudo?: boolean | PseudoOptions | undefined
  /** The components that it serves. */
  children?: JSX.Element
}

const RIGHT_TO_LEFT_SCRIPTS = ['Arab', 'Hebr', 'Thaa', 'Syrc', 'Nkoo', 'Adlm', 'Rohg', 'Mand', 'Samr']
/** Ids that come from data could otherwise grow the record of reports without end. */
const MOST_REPORTS = 1000

type Report = LocaleState['report']
type WordsByGroup = Record<string, Record<string, string> | undefined>

function reportOnce(hud: Hud): Report {
  const reported = new Set<string>()
  return (problem, cause) => {
    if (reported.has(problem) || reported.size >= MOST_REPORTS) return
    reported.add(problem)
    hud.report(new Error(`solid-hud: ${problem}`, { cause }))
  }
}

function checkedTag(tag: string, report: Report): string {
  try {
    return new Intl.Locale(tag.replaceAll('_', '-')).toString()
  } catch (error) {
    report(`"${tag}" is not a language tag, such as "pt-BR". English stands in for it.`, error)
    return 'en'
  }
}

function lookUp(messages: unknown, id: string): unknown {
  if (typeof messages !== 'object' || !messages) return undefined
  // A store tracks `in` and not `hasOwn`, and a message may be added to it later.
  const member = (key: string): unknown =>
    key in messages && Object.hasOwn(messages, key) ? (messages as Messages)[key] : undefined
  const dot = id.indexOf('.')
  return member(id) ?? (dot < 0 ? undefined : lookUp(member(id.slice(0, dot)), id.slice(dot + 1)))
}

/** The catalogue in a language, once it has arrived. */
function createCatalogue(locale: Accessor<string>, report: Report): Accessor<WordsByGroup | undefined> {
  const arrival = createTrigger()
  watch(locale, (wanted) => {
    loadWords(wanted).then(arrival.notify, (error: unknown) =>
      report(`The widgets' words in "${wanted}" could not be loaded, so they stay in English.`, error),
    )
  })
  return createMemo(() => {
    arrival.track()
    return loadedWords(locale()) as WordsByGroup | undefined
  })
}

/**
 * Gives its descendants a language: their messages, `lang`, direction and the widgets' words. It adds no box.
 *
 * @example
 * ```tsx
 * <LocaleProvider locale="de" messages={{ play: 'Spielen' }}>
 *   <Button><Message id="play" /></Button>
 * </LocaleProvider>
 * ```
 */
export function LocaleProvider(props: LocaleProviderProps): JSX.Element {
  const outer = useContext(LocaleContext)
  const report = outer?.report ?? reportOnce(useHud())
  const given = required('LocaleProvider', props, 'locale', 'en')
  const locale = createMemo(() => checkedTag(given(), report))
  const fallbackLocale = createMemo(() => checkedTag(props.fallbackLocale ?? 'en', report))
  const messages = createMemo(() => props.messages)
  const fallback = createMemo(() => props.fallback)
  const catalogue = createCatalogue(locale, report)
  const pseudo = createMemo(() => (props.pseudo === true ? {} : props.pseudo))
  const disguise = createMemo(() => {
    const options = pseudo()
    if (options === undefined) return outer?.disguise
    return options ? createDisguise(options) : undefined
  })
  const direction = createMemo(() => {
    const script = new Intl.Locale(locale()).maximize().script ?? ''
    return (
      props.direction ?? (disguise()?.isMirrored || RIGHT_TO_LEFT_SCRIPTS.includes(script) ? 'rtl' : 'ltr')
    )
  })

  function candidates(id: string): Candidate[] {
    const all = [
      { source: lookUp(messages(), id), locale: locale() },
      { source: lookUp(fallback(), id), locale: fallbackLocale(), isFallback: true },
      ...(outer?.candidates(id) ?? []),
    ].filter(({ source }) => source != null)
    const isOwn = (candidate: Candidate): boolean => candidate.locale === locale() && !candidate.isFallback
    return [...all.filter(isOwn), ...all.filter((candidate) => !isOwn(candidate))]
  }

  const state: LocaleState = {
    report,
    candidates,
    word(group, name) {
      const [best] = candidates(`hud.${group}.${name}`)
      const own = typeof best?.source === 'string' ? best.source.replaceAll("''", "'") : undefined
      const shipped = catalogue()?.[group]?.[name]
      return best?.locale === locale() ? (own ?? shipped) : (shipped ?? own)
    },
    pseudo(text) {
      const now = disguise()
      return now ? now.start + now.piece(text) + now.end : text
    },
    get locale() {
      return locale()
    },
    get direction() {
      return direction()
    },
    get disguise() {
      return disguise()
    },
    get isLoading() {
      return 'messages' in props && !messages()
    },
  }
  return provide(LocaleContext, state, () => (
    <Container style={{ display: 'contents', lang: locale(), direction: direction() }}>
      {props.children}
    </Container>
  ))
}
