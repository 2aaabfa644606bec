import type { InputDriver } from '@solid-hud/nav'
import { createSignal, isReactive, mountRoot, provide, untrack } from '../reactive/index'
import { loadYoga } from 'yoga-layout/load'
import { settle, updateFrame } from '../frame/update'
import { hitTest } from '../input/pointer/hit-test'
import { createLayer } from '../components/layer'
import { CONTENT, PLACE } from '../node/flags'
import { freeDead, walk } from '../frame/mount'
import { destroyNode } from '../node/mutate'
import { mark } from '../node/node'
import type { Backend } from '../contract/backend'
import { RuntimeContext } from './context'
import { reactiveInput } from './reactive-input'
import { Runtime } from '../frame/runtime'
import { type Display, checkScreenOptions, fitScreen } from './screen'
import type { Hud, HudOptions, Screen, ScreenOptions } from '../contract/hud'

/** A HUD, with the handles that only its platform needs. */
export interface Core {
  readonly hud: Hud
  readonly driver: InputDriver
  setDisplay(display: Display): void
  /** Measures all text again, as when a web font has arrived. */
  fontsChanged(): void
}

/** Builds a HUD on a platform. `onDestroy` frees what the platform holds. */
export async function createCore(
  backend: Backend,
  display: Display,
  options: HudOptions,
  onDestroy: () => void,
): Promise<Core> {
  checkScreenOptions(options)
  let screenOptions: ScreenOptions = options
  const onError = options.onError ?? ((error: Error): void => console.error(error))
  const runtime = new Runtime(await loadYoga(), backend, fitScreen(display, options), onError)
  const { root } = runtime
  const [screenState, setScreenState] = createSignal(runtime.screen)
  const mounts = new Set<() => void>()
  let updating = false
  let destroyed = false

  function refit(): void {
    if (destroyed) return
    const screen = (runtime.screen = fitScreen(display, screenOptions))
    root.a = root.d = screen.scale
    root.set('width', screen.width)
    root.set('height', screen.height)
    mark(root, PLACE)
    runtime.guard(setScreenState, screen)
  }

  function free(): void {
    destroyNode(root)
    freeDead(runtime)
    runtime.config.free()
    runtime.images?.clear()
    runtime.scene.count = 0
    runtime.scene.resize(0)
    for (const queue of runtime.queues) queue.length = 0
    onDestroy()
  }

  const screen = {} as Screen
  for (const key of ['width', 'height', 'scale', 'pixelRatio', 'safeArea', 'reducedMotion'] as const) {
    Object.defineProperty(screen, key, { get: () => screenState()[key], enumerable: true })
  }

  let frameDelta = 0
  const runFrame = (): void => updateFrame(runtime, frameDelta)

  const hud: Hud = {
    root,
    screen,
    focus: runtime.focus.api,
    input: reactiveInput(runtime.driver.input),
    get time() {
      return runtime.time
    },
    render(component, { safeArea = true } = {}) {
      if (destroyed)
        throw new Error('solid-hud: this HUD has been destroyed, so nothing can be rendered into it.')
      if (!isReactive())
        throw new Error("solid-hud: Solid's server build was loaded. Resolve the 'browser' condition.")
      const end = mountRoot(() => {
        provide(RuntimeContext, runtime, () => {
          createLayer(() => (safeArea ? screenState().safeArea : { inset: 0 }), {
            get children() {
              return untrack(component)
            },
          })
          return undefined
        })
      }, runtime.report)
      const dispose = (): void => void (mounts.delete(dispose) && runtime.guard(end))
      mounts.add(dispose)
      if (destroyed) dispose()
      return dispose
    },
    update(deltaMs) {
      if (destroyed || updating) return
      updating = true
      frameDelta = deltaMs > 0 && deltaMs < Infinity ? deltaMs : 0
      runtime.guard(untrack, runFrame)
      updating = false
      if (destroyed) free()
    },
    find: (id) => runtime.ids.find(id),
    nodeAt: ({ x, y }) => hitTest(root, x, y),
    sendPointer: (input) => !destroyed && untrack(() => runtime.pointers.send(input)),
    configure(changes) {
      checkScreenOptions(changes)
      screenOptions = { ...screenOptions, ...changes }
      refit()
    },
    onFeedback: (listener) => runtime.feedback.add(listener),
    feedback: (type, target, player = 0) => runtime.feedback.emit({ type, target, player }),
    clearImageCache: () => runtime.images?.clear(),
    report: runtime.report,
    stats: () => ({
      nodes: runtime.nodes,
      layoutNodes: runtime.layoutNodes,
      quads: runtime.scene.count,
      batches: destroyed ? 0 : backend.batches,
      layoutPasses: runtime.layoutPasses,
    }),
    destroy() {
      if (destroyed) return
      destroyed = true
      for (const dispose of mounts) dispose()
      runtime.editing?.close()
      runtime.guard(() => runtime.pointers.clear())
      runtime.focus.destroy()
      // A frame that is under way still needs Yoga and the renderer.
      if (!updating) free()
    },
  }
  runtime.hud = hud
  refit()
  settle(runtime)

  return {
    hud,
    driver: runtime.driver,
    setDisplay(next) {
      display = next
      refit()
    },
    fontsChanged() {
      runtime.textEngine.reset()
      walk(root, (node) => node.content && mark(node, CONTENT))
    },
  }
}
