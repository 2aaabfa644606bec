import font from '@fontsource/inter/files/inter-latin-400-normal.woff2?url'
import { type Application, Sprite, Texture, type WebGLRenderer } from 'pixi.js'
import { countBytes } from './uploads'

/** One frame's change. `tick` rises by one each frame. */
type Step = (tick: number) => void

/** Steps by name. In the long form, `before` runs ahead of each step and is not timed. */
export type Cases = Record<string, Step | { before: Step; step: Step }>

export interface Subject {
  app?: Application
  mount(): { cases: Cases; unmount?: () => void }
  update?(): void
}

/** A case stops at `frames`, or once it has taken `ms` and has the `fewest` samples. */
interface Budget {
  frames: number
  ms: number
  fewest: number
}

const DRAWS = ['drawArrays', 'drawElements', 'drawArraysInstanced', 'drawElementsInstanced'] as const

/** The page's half of the benchmark. */
export async function createMeter(create: () => Promise<Subject>) {
  if (!crossOriginIsolated) throw new Error('The page is not isolated, so its timer is too coarse.')
  document.fonts.add(await new FontFace('Inter', `url(${font})`).load())
  const created = performance.now()
  const { app, mount, update } = await create()
  // Pixi's own tickers would take time from the page whose turn it is.
  if (app) window.requestAnimationFrame = () => 0
  const gl = (app?.renderer as WebGLRenderer | undefined)?.gl
  const pixel = new Uint8Array(4)
  const drain = () => gl?.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, pixel)
  let mounted: ReturnType<Subject['mount']> | undefined
  let tick = 0
  let drawCalls = 0
  let blind = false

  for (const method of gl ? DRAWS : []) {
    const original = gl![method].bind(gl) as (...args: unknown[]) => void
    // Named parameters, because a rest parameter would show as the subject's allocation.
    gl![method] = (a: number, b: number, c: number, d?: number, e?: number) => {
      drawCalls++
      if (!blind) original(a, b, c, d, e)
    }
  }

  const countUploads = countBytes(gl)

  function draw() {
    update?.()
    app?.render()
  }

  function caseOf(name: string) {
    const found = mounted!.cases[name]!
    return typeof found === 'function' ? { before() {}, step: found } : found
  }

  /** The browser styles, lays out and paints between a frame's callbacks and the next task. */
  const timeDom = (change: () => void) =>
    new Promise<{ main: number; whole?: number }>((resolve) => {
      requestAnimationFrame(() => {
        const { port1, port2 } = new MessageChannel()
        port1.onmessage = () => resolve({ main: performance.now() - start })
        port2.postMessage(0)
        const start = performance.now()
        change()
      })
    })

  function time(change: () => void) {
    if (!app) return timeDom(change)
    if (!blind) drain()
    const start = performance.now()
    change()
    draw()
    const main = performance.now() - start
    if (!blind) drain()
    return { main, whole: performance.now() - start }
  }

  /** Runs frames back to back and drops their draw calls, which a software GPU takes long over. */
  function runBlind(name: string, { frames, ms, fewest }: Budget) {
    const { before, step } = caseOf(name)
    const end = performance.now() + ms
    let done = 0
    blind = true
    for (; done < frames && (done < fewest || performance.now() < end); done++) {
      before(++tick)
      step(tick)
      draw()
    }
    blind = false
    return done
  }

  async function sample(name: string, { frames, ms, fewest }: Budget, dropDraws = false) {
    const { before, step } = caseOf(name)
    const end = performance.now() + ms
    const samples = []
    blind = dropDraws
    while (samples.length < frames && (samples.length < fewest || performance.now() < end)) {
      before(++tick)
      drawCalls = 0
      countUploads()
      samples.push({
        ...(await time(() => step(tick))),
        drawCalls: gl && drawCalls,
        uploaded: countUploads(),
      })
    }
    blind = false
    return samples
  }

  // Everyone's shaders are compiled before the mount, as on a loading screen. solid-hud does so by itself.
  const sprite = app?.stage.addChild(new Sprite(Texture.WHITE))
  draw()
  sprite?.destroy()
  draw()
  drain()
  const startUp = performance.now() - created
  return {
    startUp: () => ({ main: startUp }),
    runBlind,
    sample,
    caseNames: () => Object.keys(mounted!.cases),
    async mount() {
      if (mounted) await time(mounted.unmount!)
      return time(() => {
        mounted = mount()
      })
    },
    /** Draws a case at a given tick, so that every contender shows the same state. */
    pose: (name: string, at: number) => time(() => caseOf(name).step(at)),
  }
}
