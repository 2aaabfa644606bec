import { Container, FocusRing, ThemeProvider, useFrame, useHud } from 'solid-hud'
import { type JSX, Show, createEffect } from 'solid-js'
import { createStore } from 'solid-js/store'
import { type Game, createGame } from '../game/game'
import type { View } from '../view'
import { WORDS } from '../words'
import { type Options, type Rpg, RpgContext } from './context'
import { Dialogue } from './dialogue'
import { Hints } from './hints'
import { Pause } from './pause'
import { Shop } from './shop'
import { Status } from './status'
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
export function Interface(props: { art: Rpg['art']; view: View; onStart(game: Game): void }): JSX.Element {
  const { art, view } = props
  const { input } = useHud()
  const news = createNews()
  const game = createGame(news.tell)
  const [options, setOptions] = createStore<Options>({ name: WORDS.hero, textSpeed: 50, showsHints: true })
  const village = input.defineActionSet('village', VILLAGE_ACTIONS)
  createEffect(() => input.switchSet(game.screen() ? 'menu' : 'village'))

  useFrame((deltaMs) => {
    if (village.action('act').wasPressedThisFrame) game.act()
    if (village.action('drink').wasPressedThisFrame) game.drink()
    if (village.action('pause').wasPressedThisFrame) game.show('pause')
    game.step(Math.min(deltaMs, LONGEST_STEP_MS), village.action('move'))
    view.update(game)
  })
  props.onStart(game)

  return (
    <RpgContext.Provider value={{ game, art, options, setOptions }}>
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
        <Dialogue />
        <Shop />
        <Pause />
        <Show when={game.screen() !== 'elder'}>
          <FocusRing always pointer={art.hand} offset={-2} />
        </Show>
      </ThemeProvider>
    </RpgContext.Provider>
  )
}
