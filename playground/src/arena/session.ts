import { type ControlsFiles, type Hud, type ImageSource } from 'solid-hud'
import { batch } from '@solid-hud/core/solid'
import { type Accessor, createSignal, onCleanup } from 'solid-js'
import { FIGHT_ACTIONS, readIntent } from './controls'
import { type Arena, type ArenaEvents, type ArenaState, type Point, botIntent } from './game/simulation'
import type { ArenaSettings } from './settings'

/** The wait before the result, in which a last frantic press cannot dismiss it. */
const ENDING_MS = 1400
/** How fast time passes under each menu. */
const PACE = { pause: 0, inventory: 0, weaponWheel: 0.15, scoreboard: 1 }

/** What can be opened during a fight. Each is also the name of the action that opens it. */
export type Menu = keyof typeof PACE

/** What the interface needs of the game's picture and its page. It knows nothing of Pixi. */
export interface Scene {
  /** From the world to the screen's CSS pixels. */
  toScreen(point: Point): Point
  /** The mouse's place in the world, if there is a mouse. */
  pointer(): Point | undefined
  /** Shows the fight, which has advanced by this much. */
  update(deltaMs: number): void
  /** Leaves for another page of the site. */
  visit(page: string): void
  /** The floor, for the minimap. */
  map?: ImageSource
  /** Saves and opens files of bindings, in place of the browser. */
  files?: ControlsFiles
}

/** The join between the game and its interface: signals one way, and commands the other. */
export interface Session {
  readonly arena: Arena
  readonly scene: Scene
  readonly settings: ArenaSettings
  readonly screen: Accessor<'title' | 'fight' | 'result'>
  readonly menu: Accessor<Menu | undefined>
  /** The present fight. It signals when a new one begins; poll what is inside. */
  readonly state: Accessor<ArenaState>
  /** Opens a menu, if there is a fight on. */
  open(menu: Menu): void
  close(): void
  start(): void
  quit(): void
  drawWeapon(index: number): void
  /** Hears the game until the calling component ends. */
  on<Name extends keyof ArenaEvents>(name: Name, listener: (event: ArenaEvents[Name]) => void): void
}

/** Runs the game on the HUD's clock, straight after input is read. A bot plays behind the title and the scoreboard. */
export function createSession(hud: Hud, arena: Arena, scene: Scene, settings: ArenaSettings): Session {
  const { input } = hud
  const [screen, setScreen] = createSignal<ReturnType<Session['screen']>>('title')
  const [menu, setMenu] = createSignal<Menu>()
  const [state, setState] = createSignal(arena.state)
  let endedMs = 0
  let wantedWeapon: number | undefined

  function show(next: ReturnType<typeof screen>): void {
    // Otherwise focus would pass from the pressed button to the nearest control of the HUD.
    if (next === 'fight') hud.focus.clear()
    batch(() => {
      if (next !== 'result') arena.reset({ difficulty: settings.get('pilot.difficulty') })
      endedMs = 0
      setState(arena.state)
      setMenu(undefined)
      setScreen(next)
    })
    input.switchSet(next === 'fight' ? 'fight' : 'menu')
  }
  function step(realMs: number): void {
    const open = menu()
    const deltaMs = realMs * (open ? PACE[open] : 1)
    if (arena.state.status !== 'playing') {
      endedMs += realMs
      if (endedMs > ENDING_MS && screen() !== 'result') show(screen() === 'title' ? 'title' : 'result')
    } else if (screen() === 'title' || open === 'scoreboard') arena.step(deltaMs, botIntent(arena.state))
    else if (deltaMs > 0) {
      const intent = readIntent(input, arena.state.player, scene.pointer())
      arena.step(deltaMs, { ...intent, weapon: wantedWeapon ?? intent.weapon })
      wantedWeapon = undefined
    }
    scene.update(deltaMs)
  }

  input.defineActionSet('fight', FIGHT_ACTIONS)
  settings.syncBindings('bindings', input)
  onCleanup(input.on('update', step))

  return {
    arena,
    scene,
    settings,
    screen,
    menu,
    state,
    open: (next) => {
      if (screen() === 'fight' && arena.state.status === 'playing') setMenu(next)
    },
    close: () => {
      setMenu(undefined)
    },
    start: () => show('fight'),
    quit: () => show('title'),
    drawWeapon: (index) => {
      wantedWeapon = index
    },
    on: (name, listener) => {
      onCleanup(arena.on(name, listener))
    },
  }
}
