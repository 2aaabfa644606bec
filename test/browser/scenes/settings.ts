import { createSettings } from '@solid-hud/widgets'

const defaults = { volume: 1, muted: false }
const pause = () => new Promise((resolve) => setTimeout(resolve, 20))

export const settings = createSettings({ name: 'game', defaults })

/** Two instances save at once to storage that is slow between its read and its write. */
export async function saveTogether() {
  let text
  const storage = {
    getItem: async () => text,
    setItem: (_, next) =>
      pause().then(() => {
        text = next
      }),
  }
  const [a, b] = [1, 2].map(() => createSettings({ name: 'slow', defaults, storage }))
  a.set('volume', 0)
  b.set('muted', true)
  await Promise.all([a.save(), b.save()])
  return JSON.parse(text).values
}
