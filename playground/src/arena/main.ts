import '@fontsource/cinzel/latin-700.css'
import '@fontsource/inter/latin-400.css'
import '@fontsource/inter/latin-700.css'
import '@fontsource/rajdhani/latin-500.css'
import '@fontsource/rajdhani/latin-700.css'
import { Application } from 'pixi.js'
import { type PixiHud, createHud, enableScreenReader, loadWords } from 'solid-hud'
import { watch } from '@solid-hud/core/solid'
import { createRoot, onCleanup } from 'solid-js'
import { type Point, createArena } from './game/simulation'
import { createArenaView } from './game/view'
import { mountInterface } from './hud'
import { LANGUAGES } from './languages'
import { type Scene, createSession } from './session'
import { createArenaSettings } from './settings'
import { playSounds } from './sound'

/** Shows the inspector until the owner ends. Its code is fetched only now. */
function showInspector(hud: PixiHud): void {
  let wanted = true
  let close: (() => void) | undefined
  import('solid-hud/inspector')
    .then(({ openInspector }) => {
      if (wanted) close = openInspector(hud)
    })
    .catch(hud.report)
  onCleanup(() => {
    wanted = false
    close?.()
  })
}

async function start(): Promise<void> {
  const app = new Application()
  await app.init({ resizeTo: window, resolution: devicePixelRatio, autoDensity: true })
  document.body.append(app.canvas)

  const arena = createArena({ seed: Number(new URLSearchParams(location.search).get('seed') ?? Date.now()) })
  const view = createArenaView(app, arena)
  const hud = await createHud({ app })
  const settings = createArenaSettings()
  const locale = (): string => LANGUAGES[settings.get('ui.language')].locale
  await loadWords(locale()).catch(hud.report)
  enableScreenReader(hud, { label: 'Arena' })

  let mouse: Point | undefined
  app.canvas.addEventListener('pointermove', (event) => {
    mouse = event.pointerType === 'mouse' ? { x: event.offsetX, y: event.offsetY } : undefined
  })
  const scene: Scene = {
    toScreen: view.toScreen,
    pointer: () => mouse && view.toWorld(mouse),
    update: view.update,
    visit: (page) => location.assign(page),
    map: view.floor.texture,
  }

  createRoot(() => {
    const session = createSession(hud, arena, scene, settings)
    mountInterface(hud, session)
    playSounds(hud, session)
    addEventListener('blur', () => session.menu() || session.open('pause'))
    // A screen reader takes its voice from the page.
    watch(locale, (tag) => {
      document.documentElement.lang = tag
    })
    watch(
      () => settings.get('video.shake'),
      (shakes) => {
        view.camera.shakeScale = Number(shakes)
      },
    )
    watch(
      () => settings.get('ui.inspector'),
      (inspects) => inspects && showInspector(hud),
    )
    watch(
      () => settings.get('video.resolution'),
      (percent) => {
        const resolution = (devicePixelRatio * percent) / 100
        app.renderer.resize(innerWidth, innerHeight, resolution)
      },
    )
    // For the browser's console, the tests and the screenshot script.
    Object.assign(window, { game: { app, view, hud, session } })
  })
}

void start()
