import { Application } from 'pixi.js'
import {
  LocaleProvider,
  type PixiHud,
  type PseudoOptions,
  ThemeProvider,
  createHud,
  installPixelFont,
} from 'solid-hud'
import { type Accessor, type JSX, createEffect, createMemo, createSignal, onCleanup, untrack } from 'solid-js'
import type { Address } from './address'
import { Backdrop, THEMES, fitScreenTo } from './backdrop'
import type { Entry } from './catalogue'

/** The choices of language that disguise English. */
const PSEUDO: Record<string, PseudoOptions | undefined> = { pseudo: {}, mirrored: { mirror: true } }

/** The application that stories are shown in. */
export interface Stage {
  app: Application
  hud: PixiHud
}

export async function createStage(address: Address): Promise<Stage> {
  installPixelFont()
  const app = new Application()
  await app.init({ preference: address.choice('renderer'), width: 64, height: 64 })
  return { app, hud: await createHud({ app }) }
}

/** Shows a story on the stage, at the size and pixel ratio that the address asks for. */
export function StageView(
  props: Stage & { address: Address; entry: Entry; values: Accessor<object> },
): JSX.Element {
  const { app, hud, address } = props
  const [room, setRoom] = createSignal({ width: 64, height: 64 })
  const observer = new ResizeObserver(([change]) => setRoom(change!.contentRect))
  onCleanup(() => observer.disconnect())

  createEffect(() => {
    const size = address.choice('size')
    const [width, height] =
      size === 'fit' ? [Math.floor(room().width), Math.floor(room().height)] : size.split('×').map(Number)
    app.renderer.resize(width!, height!, Number(address.choice('ratio')) || devicePixelRatio)
    const shrink = Math.min(1, room().width / width!, room().height / height!)
    app.canvas.style.width = `${width! * shrink}px`
    app.canvas.style.height = `${height! * shrink}px`
  })

  const theme = createMemo(() => THEMES[props.entry.theme ?? address.choice('theme')])
  fitScreenTo(hud, theme)
  createEffect(() => hud.configure({ textScale: parseInt(address.choice('text')) / 100 }))

  const language = createMemo(() => address.choice('language'))
  createEffect(() => {
    const { render: Story } = props.entry
    const values = props.values()
    const dispose = untrack(() =>
      hud.render(() => (
        <ThemeProvider theme={theme()}>
          <LocaleProvider locale={PSEUDO[language()] ? 'en' : language()} pseudo={PSEUDO[language()]}>
            <Backdrop>{untrack(() => Story(values as never))}</Backdrop>
          </LocaleProvider>
        </ThemeProvider>
      )),
    )
    onCleanup(() => {
      dispose()
      hud.input.switchSet('menu')
    })
  })

  return (
    <div class="stage" ref={(element) => observer.observe(element)}>
      {app.canvas}
    </div>
  )
}
