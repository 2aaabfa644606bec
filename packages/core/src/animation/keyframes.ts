import { onCleanup } from '../reactive/index'
import type { Timing } from '../contract/timing'
import type { Node } from '../node/node'
import { useNodeRuntime } from '../node/runtime'
import type { StyleValues } from '../contract/style'
import type { HudNode } from '../contract/node'
import { easingFunction } from '../style/easing'
import { interpolator } from './interpolate'

/** For each property, the values that it passes through. */
export type Keyframes = { [Key in keyof StyleValues]?: readonly StyleValues[Key][] }

/** How keyframes play. The easing applies from each value to the next, and is `linear` by default. */
export interface KeyframeOptions extends Timing {
  /** Where each value falls, rising from 0 to 1. Even by default. */
  offsets?: readonly number[] | undefined
  /** How many times it plays; 1 by default. `Infinity` loops. */
  iterations?: number | undefined
  /** Plays every second time backwards. False by default. */
  alternate?: boolean | undefined
  /** Keeps the last values at the end, in place of giving the properties back to the style. False by default. */
  hold?: boolean | undefined
}

/** Keyframes that are playing. */
export interface Playback {
  /** True if it played to the end, false if it was interrupted. */
  readonly finished: Promise<boolean>
  /** Interrupts it, and gives the properties back to the style. */
  stop(): void
}

function track(
  node: Node,
  key: string,
  values: readonly unknown[],
  options: KeyframeOptions,
): (at: number) => unknown {
  const offsets = options.offsets ?? values.map((_, index) => index / (values.length - 1))
  if (!Array.isArray(values) || values.length < 2 || offsets.length !== values.length)
    throw new Error(`solid-hud: the keyframes of "${key}" need two values or more, and one for each offset.`)
  const ease = easingFunction(options.easing ?? 'linear')
  const spans = values.slice(1).map((to, index) => interpolator(node, key, values[index], to))
  return (at) => {
    let index = 0
    while (index < spans.length - 1 && at >= offsets[index + 1]!) index++
    const share = Math.max(0, (at - offsets[index]!) / (offsets[index + 1]! - offsets[index]!))
    return share < 1 ? (spans[index]?.(ease(share)) ?? values[index]) : values[index + 1]
  }
}

/**
 * Gives a function that plays keyframes on a node, until the calling component ends.
 * Playing again on the same property of a node interrupts the earlier playback.
 */
export function useAnimate(): (node: HudNode, keyframes: Keyframes, options: KeyframeOptions) => Playback {
  const runtime = useNodeRuntime('useAnimate')
  const playing = new Set<{ node: HudNode; keyframes: Keyframes; stop(): void }>()
  onCleanup(() => playing.forEach((entry) => entry.stop()))

  return (node, keyframes, options) => {
    const { duration, delay = 0, iterations = 1 } = options
    if (!(duration >= 0 && iterations > 0))
      throw new Error('solid-hud: keyframes need a duration of 0 or more, and iterations above 0.')
    const keys = Object.keys(keyframes) as (keyof Keyframes)[]
    const tracks = keys.map((key) => track(node as Node, key, keyframes[key]!, options))
    for (const other of playing)
      if (other.node === node && keys.some((key) => key in other.keyframes)) other.stop()
    let elapsed = -delay
    let resolve: (completed: boolean) => void
    const finished = new Promise<boolean>((settle) => {
      resolve = settle
    })

    function end(completed: boolean): void {
      if (!playing.delete(entry)) return
      leaveClock()
      if (!(completed && options.hold)) for (const key of keys) node.set(key, undefined)
      resolve(completed)
    }
    function step(deltaMs: number): void {
      elapsed += deltaMs
      const done = runtime.screen.reducedMotion || !duration || elapsed >= duration * iterations
      const turns = done ? (iterations < Infinity ? iterations : 1) : Math.max(0, elapsed / duration)
      const turn = done ? Math.ceil(turns) - 1 : Math.floor(turns)
      const at = options.alternate && turn % 2 ? 1 - (turns - turn) : turns - turn
      for (let index = 0; index < keys.length; index++) node.set(keys[index]!, tracks[index]!(at) as never)
      if (done) end(true)
    }

    const entry = { node, keyframes, stop: (): void => end(false) }
    const leaveClock = runtime.beforeLayout.add(step)
    playing.add(entry)
    step(0)
    return { finished, stop: entry.stop }
  }
}
