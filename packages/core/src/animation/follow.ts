import { type Accessor, createMemo, createSignal, onCleanup, peek, watch } from '../reactive/index'
import { useNodeRuntime } from '../node/runtime'

/** What every animated number accepts. */
export interface FollowOptions {
  /** Where it starts, if not at its target. */
  from?: number | undefined
  /** It came to rest. A change of target on the way postpones this. */
  onEnd?: ((value: number) => void) | undefined
}

/** A journey: the value after some milliseconds, or `undefined` once it is over. */
export type Path = (elapsed: number) => number | undefined

/** A number that travels to each new target. It is on the clock only while it moves. */
export function follow(
  who: string,
  target: Accessor<number>,
  options: FollowOptions,
  plan: (from: number, to: number, interrupted: boolean) => Path,
): Accessor<number> {
  const runtime = useNodeRuntime(who)
  const goal = createMemo(target)
  const first = options.from ?? peek(goal)
  const [value, setValue] = createSignal(first ?? 0)
  let isLoading = first === undefined
  let leaveClock: (() => void) | undefined
  let path: Path
  let elapsed = 0

  function stop(): void {
    leaveClock?.()
    leaveClock = undefined
  }
  function arrive(to: number): void {
    stop()
    setValue(to)
    if (!leaveClock) runtime.guard(options.onEnd, to)
  }
  function step(deltaMs: number): void {
    let next: number | undefined
    elapsed += deltaMs
    try {
      if (!runtime.screen.reducedMotion) next = path(elapsed)
    } catch (error) {
      runtime.report(error)
    }
    if (next === undefined) arrive(goal())
    else setValue(next)
  }

  watch(goal, (to) => {
    // A target that had to load is where the number starts.
    if (isLoading) setValue(to)
    isLoading = false
    if (Object.is(to, value()) && !leaveClock) return
    if (runtime.screen.reducedMotion || !Number.isFinite(to - value())) return arrive(to)
    path = plan(value(), to, !!leaveClock)
    elapsed = 0
    leaveClock ??= runtime.beforeLayout.add(step)
  })
  onCleanup(stop)
  return value
}
