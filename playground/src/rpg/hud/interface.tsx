import { Container, FocusRing, LocaleProvider, ThemeProvider, useFrame, useHud } from 'solid-hud'
import { type JSX, Show, createEffect } from 'solid-js'
import { createStore } from 'solid-js/store'
import { createGame } from '../game/game'
import type { View } from '../view'
import { MESSAGES } from '../words'
import { type Options, type Rpg, RpgContext } from './context'
import { Hints } from './hints'
import { Pause } from './pause'
import { Shop } from './shop'
import { Status } from './status'
import { Talk } from './talk'
import { createTheme } from './theme'
import { WorldLabels, createNews } from './world-labels'

/** A frame that took longer than this, in milliseconds, is played as if it had not. */
const LONGEST_STEP_MS = 50

const VILLAGE_ACTIONS = {
  actions: {
    move: {
      type: 'vector',
      bindings: ['pad:leftStick', 'pad:dpad'],
      up: ['key:KeyW', 'key:ArrowUp'],
      down: ['key:KeyS', 'key:ArrowDown'],
      left: ['key:KeyA', 'key:ArrowLeft'],
      right: ['key:KeyD', 'key:ArrowRight'],
    },
    act: ['key:Space', 'key:Enter', 'pad:south'],
    drink: ['key:KeyQ', 'pad:west'],
    pause: ['key:Escape', 'pad:start'],
  },
} as const

/** The whole HUD. It also steps the game, on the HUD's clock. */
export function Interface(props: { art: Rpg['art']; view: View; onStart(rpg: Rpg): void }): JSX.Element {
  const { art, view } = props
  const { input, focus } = useHud()
  const news = createNews()
  const game = createGame(news.tell)
  const [options, setOptions] = createStore<Options>({
    name: 'Wren',
    language: 'en',
    textSpeed: 50,
    showsHints: true,
  })
  // The hand points at answers and buttons, and not at the elder's window.
  const isListening = (): boolean => focus.current()?.id === 'speech'
  const village = input.defineActionSet('village', VILLAGE_ACTIONS)
  createEffect(() => input.switchSet(game.screen() ? 'menu' : 'village'))

  useFrame((deltaMs) => {
    if (village.action('act').wasPressedThisFrame) game.act()
    if (village.action('drink').wasPressedThisFrame) game.drink()
    if (village.action('pause').wasPressedThisFrame) game.show('pause')
    game.step(Math.min(deltaMs, LONGEST_STEP_MS), village.action('move'))
    view.update(game)
  })
  const rpg: Rpg = { game, art, options, setOptions }
  props.onStart(rpg)

  return (
    <RpgContext.Provider value={rpg}>
      <LocaleProvider
        locale={options.language}
        messages={MESSAGES[options.language]}
        pseudo={options.pseudo && { accent: false }}
      >
        <ThemeProvider theme={createTheme(art)}>
          <Container
            id="ground"
            style={{ position: 'absolute', inset: 0 }}
            onPointerDown={(pointer) => game.goTo(view.toWorld(pointer))}
          />
          <WorldLabels view={view} news={news} />
          <Status />
          <Show when={!game.screen()}>
            <Hints />
          </Show>
          <Talk />
          <Shop />
          <Pause />
          <Show when={!isListening()}>
            <FocusRing always pointer={art.hand} offset={-2} />
          </Show>
        </ThemeProvider>
      </LocaleProvider>
    </RpgContext.Provider>
  )
}
