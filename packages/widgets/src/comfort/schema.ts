import type { StickName, StickOptions } from '@solid-hud/nav'
import type { FormNode, FormSchema } from '../forms/schema'
import type { OPTIONS_WORDS } from '../locale/catalogue'
import type { Say } from '../locale/words'

/** One player's part of `ComfortValues`. */
export interface PlayerComfort extends Record<StickName, StickOptions & { deadZone: number }> {
  /** From 0 to 1. */
  vibration: number
  /** By action, whether it is a toggle. */
  toggles: Record<string, boolean>
}

/** What the ready options save. */
export type ComfortValues = {
  /** What the size of every font is multiplied by. */
  textScale: number
  /** Whether animations end at once. `system` follows the device's setting. */
  reducedMotion: 'system' | 'on' | 'off'
  /** Whether the player wants subtitles. */
  subtitles: boolean
  /** By the player's number, from 0. */
  players: Record<string, PlayerComfort>
}

/** How a schema's labels are put. */
export interface Wording {
  say: Say<typeof OPTIONS_WORDS.english>
  nameOf(action: string): string
  percent(share: number): string
}

export const STICKS: readonly StickName[] = ['left', 'right']

const TEXT_SCALES = [1, 1.25, 1.5, 1.75, 2]
const WHOLE_TEXT_SCALES = [1, 2]

const section = (label: string, children: FormNode[]): FormNode => ({ type: 'section', label, children })

const switchField = (id: string, label: string, start: boolean): FormNode => ({
  type: 'checkbox',
  id,
  label,
  props: { default: start, variant: 'switch' },
})

/** A slider's range is widened to hold the value that the game starts with. */
function sliderField(
  id: string,
  label: string,
  start: number,
  [min, max, step]: Range,
  format?: string,
): FormNode {
  const props = { default: start, min: Math.min(min, start), max: Math.max(max, start), step, format }
  return { type: 'slider', id, label, props }
}

type Range = readonly [min: number, max: number, step: number]

function displayFields(start: ComfortValues, pixelArt: boolean, { say, percent }: Wording): FormNode[] {
  const scales = [...new Set([...(pixelArt ? WHOLE_TEXT_SCALES : TEXT_SCALES), start.textScale])].sort(
    (a, b) => a - b,
  )
  const motions = (['system', 'on', 'off'] as const).map((value) => ({ value, label: say(value) }))
  return [
    // A slider would move under the pointer as its own label grew.
    {
      type: 'select',
      id: 'textScale',
      label: say('textScale'),
      props: {
        default: start.textScale,
        variant: 'stepper',
        options: scales.map((value) => ({ value, label: percent(value) })),
      },
    },
    {
      type: 'select',
      id: 'reducedMotion',
      label: say('reducedMotion'),
      props: { default: start.reducedMotion, variant: 'stepper', options: motions },
    },
    switchField('subtitles', say('subtitles'), start.subtitles),
  ]
}

function stickFields(path: string, start: PlayerComfort[StickName], { say }: Wording): FormNode[] {
  const slider = (name: 'sensitivity' | 'curve' | 'deadZone' | 'outerDeadZone', range: Range): FormNode =>
    sliderField(`${path}.${name}`, say(name), start[name], range, name === 'curve' ? undefined : 'percent')
  return [
    slider('sensitivity', [0.2, 3, 0.1]),
    slider('curve', [0.5, 3, 0.25]),
    switchField(`${path}.invertX`, say('invertX'), start.invertX),
    switchField(`${path}.invertY`, say('invertY'), start.invertY),
    slider('deadZone', [0.05, 0.5, 0.01]),
    slider('outerDeadZone', [0, 0.3, 0.01]),
  ]
}

function playerFields(path: string, start: PlayerComfort, wording: Wording): FormNode[] {
  const { say, nameOf } = wording
  const toggles = Object.keys(start.toggles).map((action) =>
    switchField(`${path}.toggles.${action}`, nameOf(action), start.toggles[action]!),
  )
  return [
    sliderField(`${path}.vibration`, say('vibration'), start.vibration, [0, 1, 0.1], 'percent'),
    ...(toggles.length ? [section(say('toggles'), toggles)] : []),
    ...STICKS.map((stick) =>
      section(say(`${stick}Stick`), stickFields(`${path}.${stick}`, start[stick], wording)),
    ),
  ]
}

/** One page for one player, which a game's own tabs can hold, and a tab for each of several. */
export function comfortSchema(start: ComfortValues, pixelArt: boolean, wording: Wording): FormSchema {
  const display = displayFields(start, pixelArt, wording)
  const players = Object.entries(start.players).map(([player, own]) =>
    playerFields(`players.${player}`, own, wording),
  )
  if (players.length === 1) return { version: 1, layout: [...display, ...players[0]!] }
  const tabs = players.map((children, index) => ({
    type: 'vstack',
    label: wording.say('player', { number: String(index + 1) }),
    children,
  }))
  const children = [{ type: 'vstack', label: wording.say('display'), children: display }, ...tabs]
  return { version: 1, layout: { type: 'tabs', children } }
}
