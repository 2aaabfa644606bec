import type { Story } from '../stories/story'

/** A story, with its name in the URL and its source. */
export interface Entry extends Story {
  slug: string
  source: string
}

const stories = import.meta.glob<Story>('../stories/*.story.tsx', { eager: true, import: 'default' })
const sources = import.meta.glob<string>('../stories/*.story.tsx', {
  eager: true,
  import: 'default',
  query: '?raw',
})

export const catalogue: Entry[] = Object.entries(stories)
  .map(([path, story]) => ({ ...story, slug: /([^/]+)\.story/.exec(path)![1]!, source: sources[path]! }))
  .sort((a, b) => a.group.localeCompare(b.group) || a.title.localeCompare(b.title))
