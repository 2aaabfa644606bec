import type { Hud, HudOptions } from '@solid-hud/core'
import { createCore } from '@solid-hud/core/backend'
import { type KeyPolicy, attachBrowser } from '@solid-hud/nav'
import { type Application, type Container, type Ticker, UPDATE_PRIORITY } from 'pixi.js'
import { checkApp } from './browser/check-app'
import { REDUCED_MOTION, followLanguage, readDisplay } from './browser/display'
import { PointerBridge } from './browser/pointer-events'
import { PixiBackend } from './draw/pixi-backend'
import { FontWatcher } from './text/font-watcher'

/** The options of `createHud`. */
export interface PixiHudOptions extends HudOptions {
  /** An initialised Pixi application, on WebGL 2 or WebGPU. */
  app: Application
  /**
   * Whether the HUD updates on Pixi's ticker; true by default. With false, call `hud.update(deltaMs)` before you
   * render, with real time even while the game is paused.
   */
  autoUpdate?: boolean | undefined
  /**
   * When the game hears keys: as the page's focus suggests (`auto`), only while it is `focused`, or `always`. Defaults
   * to `auto`.
   */
  keys?: KeyPolicy | undefined
}

/** A HUD that is drawn in Pixi. */
export interface PixiHud extends Hud {
  /** What is drawn. It is as large as the screen, and takes filters, masks, tints and transforms as a sprite does. */
  readonly view: Container
}

/**
 * Puts a HUD on top of a Pixi application. It follows the screen, listens to every device, and updates on the ticker.
 *
 * @example
 * ```tsx
 * const hud = await createHud({ app, reference: { width: 1280, height: 720 } })
 * hud.render(() => <Text>Ready</Text>)
 * ```
 */
export async function createHud(options: PixiHudOptions): Promise<PixiHud> {
  checkApp(options?.app)
  const { app, autoUpdate = true, keys } = options
  const { renderer, ticker, canvas } = app
  const backend = new PixiBackend(renderer)
  const { view } = backend
  const listening = new AbortController()
  const { signal } = listening
  let detachDevices: (() => void) | undefined
  const loading = createCore(backend, readDisplay(app), options, () => {
    listening.abort()
    detachDevices?.()
    renderer.off('resize', onResize)
    // Pixi's runner cannot lose an item while it runs.
    if (app.stage) renderer.runners.destroy.remove(teardown)
    if (autoUpdate && app.ticker) ticker.remove(onTick)
    backend.destroy()
  })

  // Yoga is compiled on other threads meanwhile.
  backend.meshes.warmUp(!!options.pixelArt)
  const { hud, driver, setDisplay, fontsChanged } = await loading.catch((error: unknown) => {
    backend.destroy()
    throw error
  })

  const fonts = new FontWatcher(canvas.ownerDocument.fonts, signal)
  const pointers = new PointerBridge(hud, app, view)
  const { update } = hud
  hud.update = (deltaMs) => {
    if (view.destroyed) hud.destroy()
    if (signal.aborted) return
    const { pixelArt } = hud.screen
    if (fonts.poll() || backend.metrics.isOutdated(pixelArt)) {
      backend.metrics.reset(pixelArt)
      backend.atlas.empty()
      fontsChanged()
    }
    pointers.update()
    // Setting the resolution alone raises no event.
    if (renderer.resolution !== resolution) onResize()
    update(deltaMs)
    backend.metrics.problems.update(hud.time, hud.report)
  }
  const onTick = ({ elapsedMS }: Ticker): void => hud.update(elapsedMS)
  let resolution = 0
  function onResize(): void {
    resolution = renderer.resolution
    setDisplay(readDisplay(app))
  }
  const teardown = { destroy: hud.destroy }

  pointers.listen(signal)
  try {
    detachDevices = attachBrowser(driver, { element: canvas, claimsPointer: () => pointers.taken, keys })
  } catch (error) {
    hud.destroy()
    throw error
  }
  matchMedia(REDUCED_MOTION).addEventListener('change', onResize, { signal })
  for (const name of ['resize', 'scroll']) window.visualViewport?.addEventListener(name, onResize, { signal })
  followLanguage(onResize, signal)
  renderer.on('resize', onResize)
  renderer.runners.destroy.add(teardown)
  onResize()
  // After the game has moved its camera, and just before Pixi renders.
  if (autoUpdate) ticker.add(onTick, undefined, UPDATE_PRIORITY.LOW + 1)
  view.zIndex = Number.MAX_SAFE_INTEGER
  app.stage.addChild(view)
  hud.update(0)
  return Object.assign(hud, { view })
}
