import gameIcons from 'virtual:game-icons'
import {
  Container,
  type Hud,
  IconProvider,
  LocaleProvider,
  type ScreenOptions,
  ThemeProvider,
  useHud,
  vibrate,
} from 'solid-hud'
import { provide, watch } from '@solid-hud/core/solid'
import { Show, createMemo, createSignal } from 'solid-js'
import { LANGUAGES } from '../languages'
import type { Session } from '../session'
import { THEMES } from '../settings'
import { SessionContext } from './context'
import { Fight } from './play/fight'
import { Options } from './screens/options'
import { Pause } from './screens/pause'
import { Result } from './screens/result'
import { Title } from './screens/title'

/** A phone gets a smaller design, and not smaller text. */
const DESIGNS = {
  desktop: { width: 1280, height: 720 },
  phone: { width: 860, height: 420 },
  upright: { width: 430, height: 760 },
}

/** What the Steam Deck's review asks for, in CSS pixels. A small phone would shrink the design below it. */
const LEAST_FONT_SIZE = 12

function applySettings(session: Session): void {
  const hud = useHud()
  const { screen, input } = hud
  const { settings } = session
  const design = createMemo(() => {
    if (screen.height > screen.width) return DESIGNS.upright
    return Math.round(screen.height * screen.scale) < 540 ? DESIGNS.phone : DESIGNS.desktop
  })
  function screenOptions(): ScreenOptions {
    // Off leaves the choice to the system.
    const reducedMotion = settings.get('video.reducedMotion') || undefined
    return {
      reference: design(),
      uiScale: settings.get('ui.scale') / 100,
      reducedMotion,
      minFontSize: LEAST_FONT_SIZE,
    }
  }
  watch(screenOptions, (options) => hud.configure(options))
  watch(
    () => settings.get('pad.deadZone'),
    (percent) => {
      input.gamepadOptions.deadZone = percent / 100
    },
  )
  session.on('damage', ({ target }) => {
    if (target.kind !== 'player' || session.screen() !== 'fight' || !settings.get('pad.vibration')) return
    if (input.mode === 'gamepad') for (const pad of input.gamepads) void vibrate(pad)
  })
}

function Interface(props: { session: Session }) {
  const { session } = props
  const [options, setOptions] = createSignal(false)
  const language = () => LANGUAGES[session.settings.get('ui.language')]
  applySettings(session)
  return provide(SessionContext, session, () => (
    <ThemeProvider theme={THEMES[session.settings.get('ui.theme')]}>
      <IconProvider sets={[gameIcons]}>
        <LocaleProvider locale={language().locale} messages={language().messages} pseudo={language().pseudo}>
          <Container style={{ position: 'absolute', inset: 0 }}>
            <Show when={session.screen() === 'title'}>
              <Title onOptions={() => setOptions(true)} />
            </Show>
            <Show when={session.screen() === 'fight' && session.state()} keyed>
              {(state) => <Fight state={state} />}
            </Show>
            <Pause onOptions={() => setOptions(true)} />
            <Show when={session.screen() === 'result' && session.state()} keyed>
              {(state) => <Result state={state} />}
            </Show>
            <Options open={options()} onClose={() => setOptions(false)} />
          </Container>
        </LocaleProvider>
      </IconProvider>
    </ThemeProvider>
  ))
}

/** Mounts all of Arena's interface on any HUD, with or without Pixi. Returns its dispose function. */
export const mountInterface = (hud: Hud, session: Session): (() => void) =>
  hud.render(() => <Interface session={session} />, { safeArea: false })
