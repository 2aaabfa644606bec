import type { Story } from '../stories/story'

/** A story's code as a game would have it. See scripts/story-examples.mjs. */
export interface Example {
  code: string
  /** The same, coloured. */
  html: string
  components: { name: string; purpose: string; isSubject: boolean }[]
}

/** A story, with its name in the URL. */
export interface Entry extends Story {
  slug: string
  loadExample: () => Promise<Example>
}

const stories = import.meta.glob<Story>('../stories/*.story.tsx', { eager: true, import: 'default' })
const examples = import.meta.glob<Example>('../stories/*.story.tsx', { import: 'default', query: '?example' })

export const catalogue: Entry[] = Object.entries(stories)
  .map(([path, story]) => ({
    ...story,
    slug: /([^/]+)\.story/.exec(path)![1]!,
    loadExample: examples[path]!,
  }))
  .sort((a, b) => a.group.localeCompare(b.group) || a.title.localeCompare(b.title))
