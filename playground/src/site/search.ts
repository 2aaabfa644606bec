import { element, messageOf } from './element'
import { type Findable, search } from './ranking'

const MAX_RESULTS = 20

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
    if (event.key === 'Escape') {
      // A result that is hidden would drop the focus, and with it the reader's place.
      input.focus()
      close()
    }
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
