import '@fontsource/fusion-pixel-8px-proportional-jp'
import { Application } from 'pixi.js'
import { createHud, enableScreenReader, installPixelFont, loadWords } from 'solid-hud'
import { createFigureArt } from './art/figures'
import { createInterfaceArt } from './art/interface'
import { SCREEN } from './game/map'
import { Interface } from './hud/interface'
import { JAPANESE_FONT } from './hud/theme'
import { createView } from './view'
import { MESSAGES } from './words'

async function start(): Promise<void> {
  const app = new Application()
  await app.init({ resizeTo: window, resolution: devicePixelRatio, autoDensity: true, background: '#1a1226' })
  document.body.append(app.canvas)

  installPixelFont()
  // With these at hand, not one frame after a change of language is in the wrong font or words.
  await Promise.all([document.fonts.load(`8px ${JAPANESE_FONT}`), loadWords('ja')])
  const art = { ...createInterfaceArt(), ...createFigureArt() }
  const hud = await createHud({ app, reference: SCREEN, pixelArt: true })
  const view = createView(app.stage, hud.screen, art)
  enableScreenReader(hud, { label: MESSAGES.en.title })

  hud.render(() => (
    <Interface
      art={art}
      view={view}
      // For the browser's console, the tests and the screenshot script.
      onStart={({ game, setOptions }) => Object.assign(window, { rpg: { app, hud, view, game, setOptions } })}
    />
  ))
}

void start()
