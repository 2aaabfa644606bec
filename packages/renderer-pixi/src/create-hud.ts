import type { Hud, HudOptions } from '@solid-hud/core'
import { createCore } from '@solid-hud/core/backend'
import { attachBrowser } from '@solid-hud/nav'
import {
  type Application,
  type Container,
  RendererType,
  type Ticker,
  UPDATE_PRIORITY,
  type WebGLRenderer,
} from 'pixi.js'
import { REDUCED_MOTION, readDisplay } from './browser/display'
import { listenToPointers } from './browser/pointer-events'
import { PixiBackend } from './draw/pixi-backend'

/** The options of `createHud`. */
export interface PixiHudOptions extends HudOptions {
  /** An initialised Pixi application, on WebGL 2 or WebGPU. */
  app: Application
  /** With false, the game calls `hud.update(deltaMs)` before it renders. */
  autoUpdate?: boolean | undefined
}

/** A HUD that is drawn in Pixi. */
export interface PixiHud extends Hud {
  /** What is drawn. It is in screen coordinates, so put a camera on a child of the stage and not on the stage. */
  readonly view: Container
}

function checkApp(app: Application | undefined): void {
  const renderer = app?.renderer
  if (!renderer)
    throw new Error('solid-hud: createHud needs { app }, a Pixi Application whose init() has been awaited.')
  const isGl = renderer.type === RendererType.WEBGL
  if (isGl ? (renderer as WebGLRenderer).context.webGLVersion === 2 : renderer.type === RendererType.WEBGPU)
    return
  throw new Error(
    `solid-hud: drawing needs WebGL 2 or WebGPU, but this Pixi application uses ${isGl ? 'WebGL 1' : 'the canvas renderer'}.`,
  )
}

/** Puts a HUD on top of a Pixi application. It follows the screen, listens to every device, and updates on the ticker. */
export async function createHud(options: PixiHudOptions): Promise<PixiHud> {
  checkApp(options?.app)
  const { app, autoUpdate = true } = options
  const { renderer, ticker, canvas } = app
  const backend = new PixiBackend(renderer)
  const { view } = backend
  const listening = new AbortController()
  const { signal } = listening
  const { hud, driver, setDisplay, fontsChanged } = await createCore(
    backend,
    readDisplay(app),
    options,
    () => {
      listening.abort()
      detachDevices()
      renderer.off('resize', onResize)
      // Pixi's runner cannot lose an item while it runs.
      if (app.stage) renderer.runners.destroy.remove(teardown)
      if (autoUpdate && app.ticker) ticker.remove(onTick)
      backend.destroy()
    },
  )

  const { fonts } = canvas.ownerDocument
  let fontCount = fonts.size
  function onFonts(): void {
    fontCount = fonts.size
    backend.atlas.empty()
    fontsChanged()
  }
  const { update } = hud
  hud.update = (deltaMs) => {
    if (view.destroyed) hud.destroy()
    if (signal.aborted) return
    // A face that is added once it has loaded, as Pixi's assets are, raises no event.
    if (fonts.size !== fontCount) onFonts()
    // Setting the resolution alone raises none either.
    if (renderer.resolution !== resolution) onResize()
    update(deltaMs)
  }
  const onTick = ({ elapsedMS }: Ticker): void => hud.update(elapsedMS)
  let resolution = 0
  function onResize(): void {
    resolution = renderer.resolution
    setDisplay(readDisplay(app))
  }
  const teardown = { destroy: hud.destroy }

  const detachDevices = attachBrowser(driver, {
    element: canvas,
    claimsPointer: listenToPointers(hud, app, view, signal),
  })
  fonts.addEventListener('loadingdone', onFonts, { signal })
  matchMedia(REDUCED_MOTION).addEventListener('change', onResize, { signal })
  renderer.on('resize', onResize)
  renderer.runners.destroy.add(teardown)
  onResize()
  // After the game has moved its camera, and just before Pixi renders.
  if (autoUpdate) ticker.add(onTick, undefined, UPDATE_PRIORITY.LOW + 1)
  view.zIndex = Number.MAX_SAFE_INTEGER
  app.stage.addChild(view)
  hud.update(0)
  backend.meshes.warmUp()
  return Object.assign(hud, { view })
}
