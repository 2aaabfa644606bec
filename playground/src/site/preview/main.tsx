// Runs inside the sandboxed frame, and shows each example that the page sends.
import cinzel from '@fontsource/cinzel/files/cinzel-latin-700-normal.woff2'
import inter from '@fontsource/inter/files/inter-latin-400-normal.woff2'
import interBold from '@fontsource/inter/files/inter-latin-700-normal.woff2'
import rajdhani from '@fontsource/rajdhani/files/rajdhani-latin-500-normal.woff2'
import rajdhaniBold from '@fontsource/rajdhani/files/rajdhani-latin-700-normal.woff2'
import icons from 'virtual:game-icons'
import * as pixi from 'pixi.js'
import * as solidHud from 'solid-hud'
import * as solid from 'solid-js'
import * as store from 'solid-js/store'
import * as web from 'solid-js/web'
import { Backdrop, THEMES, fitScreenTo } from '../../gallery/backdrop'
import { messageOf } from '../element'
import type { Look, PreviewReply, PreviewRequest } from './messages'

const { ThemeProvider, createHud, enableScreenReader, installPixelFont } = solidHud

const MODULES: Record<string, object> = {
  'solid-hud': solidHud,
  'solid-js': solid,
  'solid-js/store': store,
  'solid-js/web': web,
  'pixi.js': pixi,
  '@iconify-json/game-icons': { icons },
}
const FONTS = [
  ['Cinzel', '700', cinzel],
  ['Inter', '400', inter],
  ['Inter', '700', interBold],
  ['Rajdhani', '500', rajdhani],
  ['Rajdhani', '700', rajdhaniBold],
] as const

const reply = (message: PreviewReply): void => parent.postMessage(message, '*')
const report = (error: unknown): void => reply({ type: 'problem', message: messageOf(error) })

/** A bundler refuses a name that a module does not export, and so does this. */
function load(name: string): object {
  const found = MODULES[name]
  if (!found)
    throw new Error(`An example cannot import "${name}". It can import ${Object.keys(MODULES).join(', ')}.`)
  return new Proxy(
    { ...found, __esModule: true },
    {
      get(module, key) {
        if (typeof key === 'string' && !(key in module)) throw new Error(`"${name}" has no export "${key}".`)
        return Reflect.get(module, key)
      },
    },
  )
}

function evaluate(code: string): solid.Component {
  const exports: { default?: unknown } = {}
  new Function('require', 'exports', code)(load, exports)
  if (typeof exports.default !== 'function')
    throw new Error('An example must export a component as its default.')
  return exports.default as solid.Component
}

/** A sandboxed frame is refused `localStorage`, so the examples that save something get one that lasts as it does. */
function lendStorage(): void {
  const items = new Map<string, string>()
  const value = {
    getItem: (key: string) => items.get(key) ?? null,
    setItem: (key: string, text: string) => items.set(key, String(text)),
    removeItem: (key: string) => items.delete(key),
  }
  Object.defineProperty(window, 'localStorage', { value })
}

async function start(): Promise<void> {
  lendStorage()
  for (const [family, weight, url] of FONTS)
    document.fonts.add(new FontFace(family, `url(${url})`, { weight }))
  installPixelFont()
  const app = new pixi.Application()
  await app.init({ resizeTo: window, resolution: devicePixelRatio, autoDensity: true })
  app.canvas.style.display = 'block'
  document.body.append(app.canvas)
  const hud = await createHud({ app, onError: report, keys: 'always' })
  enableScreenReader(hud, { label: 'Preview' })
  const [look, setLook] = solid.createSignal<Look>({})
  const base = () => THEMES[look().base as keyof typeof THEMES] ?? THEMES['sci-fi']
  solid.createRoot(() => fitScreenTo(hud, base))

  let shown: { code: string; dispose(): void } | undefined
  function show(code: string): void {
    const Example = evaluate(code)
    shown?.dispose()
    hud.input.switchSet('menu')
    const dispose = hud.render(() => (
      <ThemeProvider theme={solidHud.extendTheme(base(), look().tokens ?? {})}>
        <Backdrop>
          <Example />
        </Backdrop>
      </ThemeProvider>
    ))
    shown = { code, dispose }
  }
  addEventListener('message', ({ source, data }: MessageEvent<PreviewRequest>) => {
    if (source !== parent) return
    setLook(data.look)
    if (data.code !== shown?.code) show(data.code)
  })
  // For the browser's console, and for tests.
  Object.assign(window, { stage: { app, hud } })
  reply({ type: 'listening' })
}

addEventListener('error', ({ error, message }) => report(error ?? message))
addEventListener('unhandledrejection', ({ reason }) => report(reason))
void start()
