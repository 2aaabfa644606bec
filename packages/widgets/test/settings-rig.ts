import { createSettings } from '../src/settings'

export const defaults = {
  audio: { master: 0.8, muted: false },
  video: { quality: 'high', size: [1280, 720] },
  name: 'Player',
  bindings: {},
  windows: {},
}

/** Storage that several tabs can share. */
export function memory(initial = {}) {
  const items = new Map(Object.entries(initial))
  return {
    items,
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, text) => {
      items.set(key, text)
    },
  }
}

/** One visit's settings, with what they report. */
export function visit(storage = memory(), options = {}) {
  const errors = []
  const settings = createSettings({
    name: 'game',
    defaults,
    storage,
    validate: { 'audio.master': (value) => value >= 0 && value <= 1, 'video.quality': ['low', 'high'] },
    onError: (error) => errors.push(error.message),
    ...options,
  })
  return { settings, storage, errors }
}
