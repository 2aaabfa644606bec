import {
  type FormSchema,
  type Translate,
  createSettings,
  fantasyTheme,
  formDefaults,
  formRules,
  highContrastTheme,
  sciFiTheme,
} from 'solid-hud'
import { DIFFICULTIES, type Difficulty } from './game/simulation'
import { LANGUAGES, type Language } from './languages'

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

/** The options screen in a language, and from it the settings' defaults, types and limits. */
export const optionsSchema = (t: Translate) =>
  ({
    version: 1,
    layout: {
      type: 'tabs',
      children: [
        {
          type: 'vstack',
          label: t('Audio'),
          children: [
            percent('audio.master', t('Master volume'), 70),
            percent('audio.effects', t('Combat'), 80),
            percent('audio.menus', t('Menus'), 60),
          ],
        },
        {
          type: 'vstack',
          label: t('Video'),
          children: [
            percent('video.resolution', t('Resolution'), 100, 50),
            toggle('video.shake', t('Screen shake'), true),
            toggle('video.damageNumbers', t('Damage numbers'), true),
            toggle('video.reducedMotion', t('Reduce motion'), false),
          ],
        },
        {
          type: 'vstack',
          label: t('HUD'),
          children: [
            // A slider would move under the pointer as it rescaled itself.
            {
              type: 'select',
              id: 'ui.scale',
              label: t('UI scale'),
              props: {
                default: 100 as number,
                variant: 'stepper',
                options: [80, 90, 100, 110, 120].map((value) => ({ value, label: `${value}%` })),
              },
            },
            {
              type: 'select',
              id: 'ui.theme',
              label: t('Theme'),
              props: {
                default: 'sciFi',
                variant: 'stepper',
                options: [
                  { value: 'sciFi', label: t('Sci-fi') },
                  { value: 'fantasy', label: t('Fantasy') },
                  { value: 'highContrast', label: t('High contrast') },
                ],
              },
            },
            toggle('ui.inspector', t('Inspector'), false),
            {
              type: 'select',
              id: 'ui.language',
              label: t('Language'),
              props: {
                default: 'en',
                variant: 'stepper',
                options: (Object.keys(LANGUAGES) as Language[]).map((value) => ({
                  value,
                  label: LANGUAGES[value].name,
                })),
              },
            },
          ],
        },
        {
          type: 'vstack',
          label: t('Pad'),
          children: [
            percent('pad.deadZone', t('Dead zone'), 20, 5, 50, 5),
            toggle('pad.vibration', t('Vibration'), true),
          ],
        },
        { type: 'controls', label: t('Controls') },
      ],
    },
  }) as const satisfies FormSchema

const OPTIONS = optionsSchema((id) => id)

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
