import { createSettings } from 'solid-hud'

export const HERO_COLORS = ['Cyan', 'Orchid', 'Tomato']

export const settings = createSettings({
  name: 'coin-rush',
  defaults: { heroColor: 'Cyan', showClock: true },
  validate: { heroColor: HERO_COLORS },
})
