import type { InputDriver } from '@solid-hud/nav'
import { createLayer } from '../components/layer'
import type { Backend } from '../contract/backend'
import type { Hud, HudOptions, HudStats, Screen } from '../contract/hud'
import { Runtime } from '../frame/runtime'
import { type Display, checkScreenOptions, fitScreen } from '../frame/screen'
import { settle, updateFrame } from '../frame/update'
import { ownerOf } from '../input/players'
import { loadLayout } from '../layout/layout'
import type { Node } from '../node/node'
import { RuntimeContext } from '../node/runtime'
import { destroyNode, walk } from '../node/tree'
import {
  type JSX,
  type Roots,
  createRoots,
  createSignal,
  drive,
  loadSolid,
  mountRoot,
  untrack,
} from '../reactive/index'
import { reactiveInput } from './reactive-input'

/** A HUD, with the handles that only its platform needs. */
export interface Core {
  readonly hud: Hud
  readonly driver: InputDriver
  setDisplay(display: Display): void
  /** Measures all text again, as when a web font has arrived. */
  fontsChanged(): void
}

const SCREEN_FIELDS = [
  'width',
  'height',
  'scale',
  'pixelRatio',
  'safeArea',
  'reducedMotion',
  'textScale',
  'minFontSize',
  'subtitles',
  'pixelArt',
] as const

function reactiveScreen(current: () => Screen): Screen {
  const screen = {} as Screen
  for (const key of SCREEN_FIELDS)
    Object.defineProperty(screen, key, { get: () => current()[key], enumerable: true })
  return screen
}

/** Mounts a component into a layer of its own, and returns the function that ends it. */
function mountLayer(
  runtime: Runtime,
  roots: Roots,
  component: () => JSX.Element,
  safeArea: boolean,
): () => void {
  if (!roots.isReactive)
    throw new Error("solid-hud: Solid's server build was loaded. Resolve the 'browser' condition.")
  const props = {
    get children() {
      return untrack(component)
    },
  }
  const create = (): void => createLayer(() => (safeArea ? runtime.hud.screen.safeArea : { inset: 0 }), props)
  return mountRoot(roots, RuntimeContext, runtime, create, runtime.report)
}

function statsOf({ nodeCount, layout, scene, backend }: Runtime, isDestroyed: boolean): HudStats {
  return {
    nodes: nodeCount,
    layoutNodes: layout.yogaNodes,
    quads: scene.quads.held,
    batches: isDestroyed ? 0 : backend.batches,
    layoutPasses: layout.passes,
    ...(scene.layers.size > 0 &&
      !isDestroyed && { layers: scene.layers.size, layerBytes: backend.surfaces.bytes }),
  }
}

function free(runtime: Runtime): void {
  destroyNode(runtime.root)
  runtime.mounter.freeDead()
  runtime.layout.destroy()
  runtime.images.clear()
  runtime.scene.destroy()
  runtime.queues.clear()
}

/** Builds a HUD on a platform. `onDestroy` frees what the platform holds. */
export async function createCore(
  backend: Backend,
  firstDisplay: Display,
  options: HudOptions,
  onDestroy: () => void,
): Promise<Core> {
  checkScreenOptions(options)
  let display = firstDisplay
  const onError = options.onError ?? ((error: Error): void => console.error(error))
  const [layout] = await Promise.all([loadLayout(), loadSolid()])
  const runtime = new Runtime(layout, backend, fitScreen(display, options), onError)
  runtime.screenOptions = options
  const { root } = runtime
  const [screen, setScreen] = createSignal(runtime.screen)
  const roots = createRoots()
  const mounts = new Set<() => void>()
  let pageLang = ''
  let updating = false
  let destroyed = false

  function refit(): void {
    if (destroyed) return
    const wasPixelArt = runtime.screen.pixelArt
    runtime.screen = fitScreen(display, runtime.screenOptions)
    if (runtime.screen.pixelArt !== wasPixelArt) walk(root, (node) => runtime.queues.paint.add(node))
    root.set('width', runtime.screen.width)
    root.set('height', runtime.screen.height)
    if ((display.lang ?? '') !== pageLang) {
      pageLang = display.lang ?? ''
      root.set('lang', pageLang)
    }
    const { textScale, minFontSize, pixelArt } = runtime.screen
    runtime.styler.resizeText(root, { scale: textScale, least: minFontSize, inMultiples: pixelArt })
    runtime.queues.place.add(root)
    runtime.guard(setScreen, runtime.screen)
  }

  function finishDestroying(): void {
    free(runtime)
    onDestroy()
  }

  // Kept outside `update`, so that an idle frame makes no closure.
  let frameDelta = 0
  const updateOnce = (): void => updateFrame(runtime, frameDelta)
  const runFrame = (): void => drive(updateOnce)

  runtime.hud = {
    root,
    screen: reactiveScreen(screen),
    focus: runtime.focus.api,
    input: reactiveInput(runtime.driver.input),
    get time() {
      return runtime.time
    },
    render(component, { safeArea = true } = {}) {
      if (destroyed)
        throw new Error('solid-hud: this HUD has been destroyed, so nothing can be rendered into it.')
      const end = mountLayer(runtime, roots, component, safeArea)
      const dispose = (): void => {
        if (mounts.delete(dispose)) runtime.guard(end)
      }
      mounts.add(dispose)
      // The component may have destroyed the HUD.
      if (destroyed) dispose()
      return dispose
    },
    update(deltaMs) {
      if (destroyed || updating) return
      updating = true
      frameDelta = deltaMs > 0 && deltaMs < Infinity ? deltaMs : 0
      runtime.guard(untrack, runFrame)
      updating = false
      if (destroyed) finishDestroying()
    },
    find: (id) => runtime.ids.find(id),
    nodeAt: (point) => runtime.pointers.nodeAt(point),
    sendPointer: (input) => !destroyed && untrack(() => drive(() => runtime.pointers.send(input))),
    configure(changes) {
      checkScreenOptions(changes)
      runtime.screenOptions = { ...runtime.screenOptions, ...changes }
      refit()
    },
    onFeedback: (listener) => runtime.feedback.add(listener),
    feedback: (type, target, player = ownerOf(target as Node) ?? 0) =>
      runtime.feedback.emit({ type, target, player }),
    clearImageCache: () => runtime.images.clear(),
    report: runtime.report,
    stats: () => statsOf(runtime, destroyed),
    destroy() {
      if (destroyed) return
      destroyed = true
      runtime.complaints.flush()
      for (const dispose of mounts) dispose()
      roots.dispose()
      runtime.editing.close()
      runtime.guard(() => runtime.pointers.clear())
      runtime.focus.destroy()
      // A frame that is under way still needs Yoga and the renderer.
      if (!updating) finishDestroying()
    },
  }
  refit()
  settle(runtime)

  return {
    hud: runtime.hud,
    driver: runtime.driver,
    setDisplay(next) {
      display = next
      refit()
    },
    fontsChanged() {
      runtime.textEngine.reset()
      walk(root, (node) => {
        if (node.content) runtime.queues.content.add(node)
      })
    },
  }
}
