import { createSettings } from '@solid-hud/widgets'
import { expect, test } from 'vitest'

test.each([
  ['its key', 'game'],
  ['all keys', null],
  ['its key unheard', 'other'],
])('settings stay cleared when another tab removes %s', (_, key) => {
  const items = new Map()
  let hear
  const storage = {
    getItem: (name) => items.get(name),
    setItem: (name, text) => items.set(name, text),
    subscribe(listener) {
      hear = listener
      return () => {}
    },
  }
  const settings = createSettings({ name: 'game', defaults: { volume: 5, hints: true }, storage })
  settings.set('volume', 9)
  items.clear()
  hear(key)
  expect(settings.get('volume')).toBe(key === 'other' ? 9 : 5)
  settings.set('hints', false)
  expect(JSON.parse(items.get('game')).values).toEqual({ hints: false })
})
