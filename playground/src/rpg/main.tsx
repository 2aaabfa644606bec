import { Application } from 'pixi.js'
import { createHud, enableScreenReader, installPixelFont } from 'solid-hud'
import { createFigureArt } from './art/figures'
import { createInterfaceArt } from './art/interface'
import { SCREEN } from './game/map'
import { Interface } from './hud/interface'
import { createView } from './view'
import { WORDS } from './words'

async function start(): Promise<void> {
  const app = new Application()
  await app.init({ resizeTo: window, resolution: devicePixelRatio, autoDensity: true, background: '#1a1226' })
  document.body.append(app.canvas)

  installPixelFont()
  const art = { ...createInterfaceArt(), ...createFigureArt() }
  const hud = await createHud({ app, reference: SCREEN, pixelArt: true })
  const view = createView(app.stage, hud.screen, art)
  enableScreenReader(hud, { label: WORDS.title })

  hud.render(() => (
    <Interface
      art={art}
      view={view}
      // For the browser's console, the tests and the screenshot script.
      onStart={(game) => Object.assign(window, { rpg: { app, hud, view, game } })}
    />
  ))
}

void start()
