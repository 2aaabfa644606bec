// Solid 1.9 runs effects as soon as a signal is written, and Solid 2 at the next flush. While the HUD is running a frame
// or an event it flushes after each write and each handler, so that both versions show the same in the same frame.
import { getOwner, runWithOwner } from 'solid-js'
import { hasOwner } from './owners'
import { isSolid2, solid1, solid2 } from './version'

/** How deep the running code is in `drive`, and in anything that must not be interrupted by a flush. */
let driving = 0
let holding = 0

/** Runs the effects that are waiting, if this is a safe moment. Otherwise Solid does, a microtask later. */
export function flush(): void {
  if (!isSolid2 || !driving || holding || hasOwner()) return
  holding++
  try {
    solid2.flush!()
  } catch (error) {
    // An action holds its writes until it settles, and refuses a flush.
    if (!String(error).includes('FLUSH_IN_ACTION')) throw error
  } finally {
    holding--
  }
}

/** Runs a frame or an event of the HUD, in which `flush` takes effect. */
export function drive<T>(run: () => T): T {
  driving++
  try {
    return run()
  } finally {
    driving--
  }
}

/** Runs `run` with no flush inside it. */
export function withoutFlush<T>(run: () => T): T {
  holding++
  try {
    return run()
  } finally {
    holding--
  }
}

/** Before any HUD exists, entering an owner is the one way that Solid 1.9 offers to make effects wait. */
const batchOnSolid1 = (run: () => void): unknown =>
  solid1.batch ? solid1.batch(run) : runWithOwner(getOwner(), run)

/** Makes effects wait until `run` has ended. So does a throw, since Solid 1.9 would drop them for good. */
export function batch<T>(run: () => T): T {
  let result: T | undefined
  let failure: { error: unknown } | undefined
  function attempt(): void {
    try {
      result = run()
    } catch (error) {
      failure = { error }
    }
  }
  if (isSolid2) withoutFlush(attempt)
  else batchOnSolid1(attempt)
  flush()
  if (failure) throw failure.error
  return result as T
}
