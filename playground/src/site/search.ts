import { element, messageOf } from './element'

/** Something that can be found: a section of the manual, a component, a prop, an export, a story or a game. */
interface Findable {
  title: string
  kind: string
  url: string
  text: string
}

const MAX_RESULTS = 20
/** What a word of the query is worth, by where it is found. */
const POINTS = { wholeTitle: 20, titleStart: 8, title: 5, kind: 4, text: 1 }

function pointsFor(word: string, { title, kind, text }: Findable): number {
  const name = title.toLowerCase()
  if (name === word) return POINTS.wholeTitle
  if (name.includes(word)) return name.startsWith(word) ? POINTS.titleStart : POINTS.title
  if (kind.toLowerCase().includes(word)) return POINTS.kind
  return text.toLowerCase().includes(word) ? POINTS.text : 0
}

/** Those that have every word of the query, the best first. */
function search(index: readonly Findable[], query: string): Findable[] {
  const words = query
    .toLowerCase()
    .split(/[\s.]+/)
    .filter(Boolean)
  const scored = index.flatMap((item) => {
    const points = words.map((word) => pointsFor(word, item))
    return points.every(Boolean) ? { item, score: points.reduce((sum, each) => sum + each, 0) } : []
  })
  return scored.sort((a, b) => b.score - a.score).map(({ item }) => item)
}

const resultFor = ({ title, kind, url }: Findable): HTMLElement =>
  element('li', {}, element('a', { href: `../${url}` }, title, element('small', {}, kind)))

/** Makes the header's form search the whole site. Enter opens the first result, and the arrows move among them. */
export function attachSearch(form: HTMLFormElement): void {
  const input = form.querySelector('input')!
  const results = form.querySelector<HTMLElement>('.results')!
  const [status, list] = results.children
  let index: Promise<Findable[]> | undefined

  async function show(): Promise<void> {
    index ??= fetch('../search.json').then((reply) => reply.json())
    try {
      const found = search(await index, input.value)
      list!.replaceChildren(...found.slice(0, MAX_RESULTS).map(resultFor))
      status!.textContent = `${found.length} found`
    } catch (error) {
      index = undefined
      status!.textContent = `The index could not be loaded: ${messageOf(error)}`
    }
    results.hidden = !input.value.trim()
  }
  const close = (): void => {
    results.hidden = true
  }

  input.addEventListener('input', show)
  form.addEventListener('submit', (event) => {
    event.preventDefault()
    void show().then(() => list!.querySelector('a')?.click())
  })
  form.addEventListener('keydown', (event) => {
    if (event.key === 'Escape') close()
    if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return
    event.preventDefault()
    const stops: HTMLElement[] = [input, ...list!.querySelectorAll('a')]
    stops[stops.indexOf(event.target as HTMLElement) + (event.key === 'ArrowDown' ? 1 : -1)]?.focus()
  })
  document.addEventListener('click', ({ target }) => target === input || close())

  // The gallery hands its search on to this one.
  const handedOn = new URLSearchParams(location.search).get('q')
  if (!handedOn) return
  input.value = handedOn
  input.focus()
  void show()
}
