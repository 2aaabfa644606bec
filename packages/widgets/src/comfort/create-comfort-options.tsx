import type { Hud, NodeProps } from '@solid-hud/core'
import { type JSX, createMemo, endWithOwner, onCleanup, untrack, watch } from '@solid-hud/core/reactive'
import type { ActionName, StickName } from '@solid-hud/nav'
import { formRules } from '../forms/for-settings'
import { Form } from '../forms/form'
import type { FormSchema } from '../forms/schema'
import { useActionNames } from '../locale/action-names'
import { OPTIONS_WORDS } from '../locale/catalogue'
import { numberFormat, useLang } from '../locale/numbers'
import { fill, useWords } from '../locale/words'
import { createSettings } from '../settings/create-settings'
import { isSame } from '../settings/json'
import type { Settings, SettingsOptions } from '../settings/types'
import { type ComfortValues, type PlayerComfort, STICKS, type Wording, comfortSchema } from './schema'

/** What `createComfortOptions` takes. */
export interface ComfortConfig extends Pick<SettingsOptions<ComfortValues>, 'storage' | 'onError'> {
  /** The key in storage; `solid-hud-comfort` by default. */
  name?: string | undefined
  /** How many players have options of their own, up to 8; 1 by default. */
  players?: number | undefined
  /** The held actions that a player may make toggles. Their sets must be defined by now. */
  toggles?: readonly ActionName[] | undefined
}

/** Options that are saved and in effect. */
export interface ComfortOptions {
  /** The form that changes them, in the language around it. */
  Form(props: NodeProps): JSX.Element
  /** The saved values, to read or to reset. */
  readonly settings: Settings<ComfortValues>
  /** The form's schema in English, to build another from. */
  readonly schema: FormSchema
  /** Stops applying changes, as the end of the HUD or of the calling component does. */
  dispose(): void
}

const MOST_PLAYERS = 8
const REDUCED_MOTION = { system: undefined, on: true, off: false }

const ENGLISH: Wording = {
  say: (name, values = {}) => fill(OPTIONS_WORDS.english[name], values),
  nameOf: (action) => action,
  percent: (share) => numberFormat('en', 'percent').format(share),
}

/** What the game has set up is what a player starts with. */
function presentValues({ input, screen }: Hud, { players = 1, toggles = [] }: ComfortConfig): ComfortValues {
  if (!(Number.isInteger(players) && players >= 1 && players <= MOST_PLAYERS))
    throw new Error(`solid-hud: players must be a whole number from 1 to ${MOST_PLAYERS}, not ${players}.`)

  function ofPlayer(player: number): PlayerComfort {
    function ofStick(stick: StickName): PlayerComfort[StickName] {
      const options = input.stickOptions(stick, player)
      return { ...options, deadZone: options.deadZone ?? input.gamepadOptions.deadZone }
    }
    const held = Object.fromEntries(toggles.map((action) => [action, input.isMadeToggle(action, player)]))
    return {
      left: ofStick('left'),
      right: ofStick('right'),
      vibration: input.vibration(player),
      toggles: held,
    }
  }
  return {
    textScale: screen.textScale,
    reducedMotion: 'system',
    subtitles: screen.subtitles,
    players: Object.fromEntries(Array.from({ length: players }, (_, player) => [player, ofPlayer(player)])),
  }
}

function applyChanges(hud: Hud, settings: Settings<ComfortValues>, defaults: ComfortValues): void {
  const { input } = hud

  /** An option that the player has never changed is left as the game has it. */
  function follow<Value>(pick: (values: ComfortValues) => Value, apply: (value: Value) => void): void {
    let applied = pick(defaults)
    watch(
      () => pick(settings.values),
      (value) => {
        if (isSame(value, applied)) return
        applied = value
        apply(value)
      },
    )
  }
  follow(
    (values) => values.textScale,
    (textScale) => hud.configure({ textScale }),
  )
  follow(
    (values) => values.subtitles,
    (subtitles) => hud.configure({ subtitles }),
  )
  follow(
    (values) => values.reducedMotion,
    (choice) => hud.configure({ reducedMotion: REDUCED_MOTION[choice] }),
  )
  Object.values(defaults.players).forEach(({ toggles }, player) => {
    const own = (values: ComfortValues): PlayerComfort => values.players[player]!
    follow(
      (values) => own(values).vibration,
      (strength) => input.setVibration(strength, player),
    )
    for (const stick of STICKS)
      follow(
        (values) => own(values)[stick],
        (options) => input.configureStick(stick, options, player),
      )
    for (const action of Object.keys(toggles))
      follow(
        (values) => own(values).toggles[action],
        (on) => input.makeToggle(action, on, player),
      )
  })
}

/**
 * Loads the player's text size, motion, subtitles, vibration, toggles and sticks, puts them into effect, and gives the
 * form that changes and saves them. Call it once, as the game starts.
 */
export function createComfortOptions(hud: Hud, config: ComfortConfig = {}): ComfortOptions {
  const { name = 'solid-hud-comfort', storage, onError = hud.report } = config
  const defaults = untrack(() => presentValues(hud, config))
  const schemaIn = (wording: Wording): FormSchema => comfortSchema(defaults, hud.screen.pixelArt, wording)
  const schema = untrack(() => schemaIn(ENGLISH))
  const settings = createSettings({ name, storage, onError, defaults, validate: formRules(schema) })
  const stop = hud.render(() => {
    applyChanges(hud, settings, defaults)
    onCleanup(settings.dispose)
    return undefined
  })

  function ComfortForm(props: NodeProps): JSX.Element {
    const lang = useLang(() => undefined)
    const percent = (share: number): string => numberFormat(lang(), 'percent').format(share)
    const wording = { say: useWords(OPTIONS_WORDS), nameOf: useActionNames(), percent }
    const translated = createMemo(() => schemaIn(wording))
    return <Form {...props} schema={translated()} {...settings.bind()} />
  }
  return { Form: ComfortForm, settings, schema, dispose: endWithOwner(stop) }
}
