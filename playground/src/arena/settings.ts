import {
  type FormSchema,
  createSettings,
  fantasyTheme,
  formDefaults,
  formRules,
  highContrastTheme,
  sciFiTheme,
} from 'solid-hud'
import { DIFFICULTIES, type Difficulty } from './game/simulation'

/** The looks that a player can choose. */
export const THEMES = { sciFi: sciFiTheme, fantasy: fantasyTheme, highContrast: highContrastTheme }

const percent = <const Id extends string>(
  id: Id,
  label: string,
  start: number,
  min = 0,
  max = 100,
  step = 10,
) => ({ type: 'slider', id, label, props: { default: start, min, max, step, unit: '%' } }) as const

const toggle = <const Id extends string>(id: Id, label: string, start: boolean) =>
  ({ type: 'checkbox', id, label, props: { default: start, variant: 'switch' } }) as const

/** The options screen, and from it the settings' defaults, types and limits. */
export const OPTIONS = {
  version: 1,
  layout: {
    type: 'tabs',
    children: [
      {
        type: 'vstack',
        label: 'Audio',
        children: [
          percent('audio.master', 'Master volume', 70),
          percent('audio.effects', 'Combat', 80),
          percent('audio.menus', 'Menus', 60),
        ],
      },
      {
        type: 'vstack',
        label: 'Video',
        children: [
          percent('video.resolution', 'Resolution', 100, 50),
          toggle('video.shake', 'Screen shake', true),
          toggle('video.damageNumbers', 'Damage numbers', true),
          toggle('video.reducedMotion', 'Reduce motion', false),
        ],
      },
      {
        type: 'vstack',
        label: 'HUD',
        children: [
          // A slider would move under the pointer as it rescaled itself.
          {
            type: 'select',
            id: 'ui.scale',
            label: 'UI scale',
            props: {
              default: 100 as number,
              variant: 'stepper',
              options: [80, 90, 100, 110, 120].map((value) => ({ value, label: `${value}%` })),
            },
          },
          {
            type: 'select',
            id: 'ui.theme',
            label: 'Theme',
            props: {
              default: 'sciFi',
              variant: 'stepper',
              options: [
                { value: 'sciFi', label: 'Sci-fi' },
                { value: 'fantasy', label: 'Fantasy' },
                { value: 'highContrast', label: 'High contrast' },
              ],
            },
          },
          toggle('ui.inspector', 'Inspector', false),
        ],
      },
      {
        type: 'vstack',
        label: 'Pad',
        children: [
          percent('pad.deadZone', 'Dead zone', 20, 5, 50, 5),
          toggle('pad.vibration', 'Vibration', true),
        ],
      },
      { type: 'controls', label: 'Controls' },
    ],
  },
} as const satisfies FormSchema

/** What Arena keeps across visits. */
export const createArenaSettings = () =>
  createSettings({
    name: 'solid-hud-arena',
    defaults: {
      ...formDefaults(OPTIONS),
      pilot: { name: '', difficulty: 'normal' as Difficulty },
      bindings: {},
    },
    validate: { ...formRules(OPTIONS), 'pilot.difficulty': Object.keys(DIFFICULTIES) as Difficulty[] },
  })

/** The result of `createArenaSettings`. */
export type ArenaSettings = ReturnType<typeof createArenaSettings>
