import { attachBrowser, createInput } from '@solid-hud/nav'
import { Application } from 'pixi.js'
import { readIntent } from './controls'
import { botIntent, createArena, type Point } from './game/simulation'
import { createArenaView } from './game/view'

const RESTART_MS = 3000

async function start(): Promise<void> {
  const app = new Application()
  await app.init({ resizeTo: window, resolution: devicePixelRatio, autoDensity: true })
  document.body.append(app.canvas)

  const query = new URLSearchParams(location.search)
  const arena = createArena({ seed: Number(query.get('seed') ?? Date.now()) })
  const view = createArenaView(app, arena)
  const driver = createInput()
  attachBrowser(driver, { element: app.canvas })
  driver.input.switchSet('basic')

  let mouse: Point | undefined
  app.canvas.addEventListener('pointermove', (event) => {
    mouse = event.pointerType === 'mouse' ? { x: event.offsetX, y: event.offsetY } : undefined
  })
  for (const ending of ['victory', 'defeat'] as const) {
    arena.on(ending, () => setTimeout(() => arena.reset(), RESTART_MS))
  }

  app.ticker.add(({ deltaMS }) => {
    driver.update(deltaMS)
    const intent = query.has('bot')
      ? botIntent(arena.state)
      : readIntent(driver.input, arena.state.player, mouse && view.toWorld(mouse))
    arena.step(deltaMS, intent)
    view.update(deltaMS)
  })
}

void start()
