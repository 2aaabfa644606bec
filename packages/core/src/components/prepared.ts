import { runtimeOf, useRuntime } from '../frame/context'
import type { Runtime } from '../frame/runtime'
import type { Node } from '../node/node'
import { setChildren } from '../node/tree'
import {
  type Accessor,
  type JSX,
  afterMount,
  batch,
  createMemo,
  createSignal,
  onCleanup,
  provideWithin,
  rootsHere,
  untrack,
  useContext,
} from '../reactive/index'
import { setStyle } from '../style/apply'
import { bindProps, createNode } from './bind'
import { bindChildren } from './children'
import { AwakeContext, type Place, PlaceContext } from './while-shown'

/** The options of `createPrepared`. */
export interface PrepareOptions {
  /** About how many milliseconds of each frame the preparing may take; 4 by default. */
  budget?: number | undefined
}

/** A component that shows a screen which is made once, ahead of time, and kept. */
export interface PreparedScreen {
  (): JSX.Element
  /** Whether it has been made, laid out and painted. It can be shown sooner, and then the rest is done at once. Reactive. */
  readonly isReady: boolean
}

/** One use of a screen as a component. That use may itself be in a prepared screen, and then rests with it. */
interface Showing {
  readonly place: Accessor<Place | undefined>
  readonly isAwake: (afterLayout: boolean) => boolean
}

function showingHere(): Showing {
  const here = rootsHere()
  const outerPlace = useContext(PlaceContext)
  return {
    place: () => (!outerPlace || outerPlace() ? here : undefined),
    isAwake: useContext(AwakeContext) ?? (() => true),
  }
}

const DEFAULT_BUDGET_MS = 4
/** Styling, laying out and painting new nodes takes about twice as long as making them did. */
const SHARE_FOR_MAKING = 1 / 3

/** The boxes whose children have yet to be made. The next is at the end, which keeps them in source order. */
class Backlog {
  private readonly jobs: (() => void)[] = []

  constructor(private readonly runtime: Runtime) {}

  get isEmpty(): boolean {
    return this.jobs.length === 0
  }

  add(job: () => void): void {
    this.jobs.push(job)
  }

  /** Runs `make`, and keeps for later the children of each box that it makes. */
  private slice(make: () => void): void {
    const found: (() => void)[] = []
    this.runtime.nesting.withChildrenPutOff(
      (job) => found.push(job),
      () => this.runtime.guard(batch, make),
    )
    this.jobs.push(...found.reverse())
  }

  /** Does one job, and more until the clock reaches `deadline`. */
  workUntil(deadline: number): void {
    while (this.jobs.length) {
      this.slice(this.jobs.pop()!)
      if (performance.now() >= deadline) return
    }
  }
}

/** A root that nobody sees, hears of or reaches. What is in it is still laid out and painted, which fills the caches. */
function createBackstage(content: Node): Node {
  const backstage = createNode('createPrepared', 'backstage')
  const { root } = runtimeOf(backstage)
  bindProps(backstage, { inert: true, accessible: { hidden: true } })
  setStyle(backstage, { position: 'absolute', inset: 0, opacity: 0, pointerEvents: 'none' })
  setChildren(backstage, [content])
  setChildren(root, [backstage, ...root.children])
  return backstage
}

/**
 * Makes a screen a little in each frame, so that opening it drops none, and keeps it until the calling component ends.
 * Show it by using the result as a component, in one place at a time.
 */
export function createPrepared(render: () => JSX.Element, options: PrepareOptions = {}): PreparedScreen {
  const runtime = useRuntime('createPrepared')
  const { budget = DEFAULT_BUDGET_MS } = options
  if (!(budget >= 0))
    throw new Error('solid-hud: the budget of createPrepared must be milliseconds, from 0 up.')
  // Two overlap while one modal fades into another. The newest has the screen, and hands it back if it ends first.
  const [showings, setShowings] = createSignal<readonly Showing[]>([])
  const showing = (): Showing | undefined => showings().at(-1)
  const place = createMemo(() => showing()?.place())
  const [isReady, setReady] = createSignal(false)
  const backlog = new Backlog(runtime)
  const content = createNode('createPrepared', 'container')
  setStyle(content, { display: 'contents' })
  const backstage = createBackstage(content)
  const props = {
    get children() {
      return untrack(render)
    },
  }
  function putOffContent(): void {
    runtime.nesting.withChildrenPutOff(
      (job) => backlog.add(job),
      () => bindChildren(content, props),
    )
  }
  // A screen that is put away after layout is still in the tree until the next one.
  const isAwake = (afterLayout: boolean): boolean =>
    showing()?.isAwake(afterLayout) ?? (afterLayout && isReady() && content.visible)
  provideWithin(PlaceContext, place, () => provideWithin(AwakeContext, isAwake, putOffContent))

  function finish(): void {
    stopPreparing()
    setChildren(backstage, [])
    setReady(true)
  }
  const stopPreparing = onCleanup(
    runtime.beforeLayout.add(() => {
      // The last slice has been painted by the frame after it.
      if (backlog.isEmpty) finish()
      else backlog.workUntil(performance.now() + budget * SHARE_FOR_MAKING)
    }),
  )

  function Screen(): JSX.Element {
    const own = showingHere()
    setShowings((all) => [...all, own])
    onCleanup(() => setShowings((all) => all.filter((other) => other !== own)))
    // The change that shows it may also end one of its branches, whose boxes must not be filled first.
    afterMount(() => {
      backlog.workUntil(Infinity)
      finish()
    })
    return (() => showing() === own && content) as unknown as JSX.Element
  }
  return Object.defineProperty(Screen, 'isReady', { get: isReady }) as PreparedScreen
}
