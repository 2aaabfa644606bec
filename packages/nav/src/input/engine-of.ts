import type { Engine } from './engine'
import type { Input } from './types'

/** The engine behind an `Input`. What few games need is written as functions over it, which bundlers can drop. */
export function engineOf(input: Input): Engine {
  const engine = (input as { engine?: Engine } | undefined)?.engine
  if (!engine) throw new Error('solid-hud: Expected an input, such as hud.input, as the first argument.')
  return engine
}

/** As `engineOf`, for reading: a HUD's input notes the call, so that the reader runs again after a change. */
export function watchedEngineOf(input: Input): Engine {
  const engine = engineOf(input)
  input.activeSet()
  return engine
}
