import { createSettings } from '@solid-hud/widgets'
import { afterEach, expect, test, vi } from 'vitest'

afterEach(() => vi.unstubAllGlobals())

test.each([undefined, {}])(
  'settings go to memory where localStorage is %o, as in a recent Node',
  async (store) => {
    vi.stubGlobal('localStorage', store)
    const settings = createSettings({ name: 'game', defaults: { volume: 1 }, autoSave: false })
    settings.set('volume', 0.5)
    expect(await settings.save()).toBe(true)
  },
)
