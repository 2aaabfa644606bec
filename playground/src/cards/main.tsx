import '@fontsource/cinzel/latin-700.css'
import '@fontsource/inter/latin-400.css'
import '@fontsource/inter/latin-700.css'
import gameIcons from 'virtual:game-icons'
import { Application } from 'pixi.js'
import {
  IconProvider,
  LocaleProvider,
  ThemeProvider,
  createHud,
  enableScreenReader,
  fantasyTheme,
} from 'solid-hud'
import { createSignal } from 'solid-js'
import { createFelt } from './felt'
import { ENGLISH } from './messages'
import { Table } from './table'

const FONTS = { font: { body: 'Inter, sans-serif' } }

async function start(): Promise<void> {
  const app = new Application()
  await app.init({ resizeTo: window, resolution: devicePixelRatio, autoDensity: true, background: '#070b12' })
  document.body.append(app.canvas)
  createFelt(app)

  const hud = await createHud({ app, minFontSize: 12 })
  enableScreenReader(hud, { label: 'Embers' })
  const [isPseudo, setPseudo] = createSignal(false)
  hud.render(() => (
    <ThemeProvider theme={fantasyTheme}>
      <ThemeProvider theme={FONTS}>
        <IconProvider sets={[gameIcons]}>
          <LocaleProvider locale="en" messages={ENGLISH} pseudo={isPseudo()}>
            <Table />
          </LocaleProvider>
        </IconProvider>
      </ThemeProvider>
    </ThemeProvider>
  ))
  // For the browser's console, the tests and the screenshot script.
  Object.assign(window, { cards: { app, hud, setPseudo } })
}

void start()
