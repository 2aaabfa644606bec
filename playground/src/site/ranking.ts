/** Something that can be found: a section of the manual, a component, a prop, an export, a story or a game. */
export interface Findable {
  title: string
  kind: string
  url: string
  text: string
}

/** What a word of the query is worth, by where it is found. */
const POINTS = { wholeTitle: 20, titleStart: 8, title: 5, kind: 4, text: 1 }
/** What it adds that the words are found together, in the query's order. */
const PHRASE_POINTS = { title: 40, text: 8 }
/** The kinds of a prop and of a type's member. */
const MEMBER = /^(Prop of|In) /
/** The words that make a question of a query, and say nothing of its subject. */
const FILLERS = new Set('a an the how do does i to can my make what is of'.split(' '))

/** For each of our terms, the other words that a game's developer may have for it. */
const VOCABULARY = {
  RadialMeter: ['dial', 'gauge', 'speedometer', 'tachometer'],
  PresenceList: ['leaderboard', 'standings', 'reorder'],
  Table: ['scoreboard'],
  Select: ['dropdown', 'combobox'],
  Modal: ['dialog', 'popup'],
  Switch: ['toggle'],
  Minimap: ['radar'],
  Toast: ['notification'],
  Countdown: ['timer'],
  Stopwatch: ['timer'],
  ControlsEditor: ['rebind', 'rebinding', 'remap', 'remapping', 'keybinding', 'keybindings'],
  Languages: ['localization', 'localisation', 'translation', 'translate', 'i18n', 'l10n'],
  Devices: ['controller', 'gamepad', 'joystick'],
  Pausing: ['pause'],
  'Several players': ['splitscreen', 'multiplayer', 'coop'],
}

const wordsOf = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []

const termsFor = (word: string): string[] =>
  Object.entries(VOCABULARY).flatMap(([term, others]) => (others.includes(word) ? term : []))

function pointsFor(word: string, { title, kind, text }: Findable): number {
  const name = title.toLowerCase()
  if (name === word) return POINTS.wholeTitle
  if (name.includes(word)) return name.startsWith(word) ? POINTS.titleStart : POINTS.title
  if (kind.toLowerCase().includes(word)) return POINTS.kind
  return text.toLowerCase().includes(word) ? POINTS.text : 0
}

/** "progress bar" is the title ProgressBar, and "z-index" is zIndex. */
function phrasePointsFor(words: readonly string[], { title, text }: Findable): number {
  if (words.length < 2) return 0
  if (wordsOf(title).join('') === words.join('')) return PHRASE_POINTS.title
  return text.toLowerCase().includes(words.join(' ')) ? PHRASE_POINTS.text : 0
}

/** Those that have every word of the query, or are our term for it, the best first. Punctuation is left out. */
export function search(index: readonly Findable[], query: string): Findable[] {
  const typed = wordsOf(query)
  const telling = typed.filter((word) => !FILLERS.has(word))
  const words = telling.length ? telling : typed
  if (!words.length) return []
  const wanted = words.map((word) => ({ word, terms: termsFor(word) }))
  const scored = index.flatMap((item) => {
    const points = wanted.map(({ word, terms }) =>
      terms.includes(item.title) ? POINTS.wholeTitle : pointsFor(word, item),
    )
    if (!points.every(Boolean)) return []
    const score = points.reduce((sum, each) => sum + each, phrasePointsFor(typed, item))
    return { item, score, isMember: MEMBER.test(item.kind) }
  })
  return scored
    .sort((a, b) => b.score - a.score || Number(a.isMember) - Number(b.isMember))
    .map(({ item }) => item)
}
