import { readFileSync } from 'node:fs'

const QUERY = '?example'

const INDEX = new URL('../docs/api.md', import.meta.url)
/** The main entry's section comes first. Another entry has components of the same names. */
const ENTRY_HEADING = /^## /m
/** A component's line in the index of the API, up to its list of props. */
const PURPOSE = /^- `([A-Z]\w+)`: (.*?) Props: /gm

/**
 * A Vite plugin. A story that is imported with `?example` gives its code as a game would have it, plain and coloured,
 * and the components that it shows, each with what it is for, as HTML.
 */
export function storyExamples() {
  return {
    name: 'story-examples',
    enforce: 'pre',
    async load(id) {
      if (!id.endsWith(QUERY)) return undefined
      const { exampleOf, isNamedFor } = await import('./site/examples.mjs')
      const { highlight, prose } = await import('./site/html.mjs')
      const example = exampleOf(readFileSync(id.slice(0, -QUERY.length), 'utf8'))
      const [, mainEntry] = readFileSync(INDEX, 'utf8').split(ENTRY_HEADING)
      const components = [...mainEntry.matchAll(PURPOSE)]
        .filter(([, name]) => example.imports.includes(name))
        .map(([, name, purpose]) => ({ name, purpose: prose(purpose), isSubject: isNamedFor(example, name) }))
      return `export default ${JSON.stringify({ code: example.code, html: highlight(example.code), components })}`
    },
  }
}
