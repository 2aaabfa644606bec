import type { Listeners, Reporter } from '@solid-hud/nav/common'
import type { Screen } from '../contract/hud'
import type { ComputedStyle } from '../contract/style'
import { createContext, useContext } from '../reactive/index'
import type { Ids } from './ids'
import type { Node } from './node'
import type { Queues } from './queues'

/** The screen, with what only drawing needs. */
export interface ScreenState extends Screen {
  readonly cssHeight: number
  /** Device pixels for each layout pixel. Pixel art is drawn as if its own pixels were the device's, so it has 1. */
  readonly density: number
}

/** Packs any spelling of a colour, or gives `undefined`. */
export type ColorParser = (value: unknown) => number | undefined

/** All that a node, and a pass that works on it, may ask of the HUD that owns it. */
export interface NodeRuntime {
  readonly queues: Queues<Node>
  readonly screen: ScreenState
  readonly colors: ColorParser
  /** The HUD's clock: called with each frame's milliseconds, after input and before layout. */
  readonly beforeLayout: Listeners<(deltaMs: number) => void>
  readonly ids: Ids
  /** The nodes that have ended and still hold something. The next update frees them. */
  readonly dead: Node[]
  /** How many nodes are alive. */
  nodeCount: number

  /** Passes an error to the game, and never throws. */
  readonly report: Reporter
  /** Runs code of the game, and reports what it throws. */
  guard<Result, Argument = void>(
    run: ((argument: Argument) => Result) | undefined,
    argument?: Argument,
  ): Result | undefined
  /** Reports a problem with a node, once for each `topic`. */
  complain(node: Node, topic: string, problem: string, cause?: unknown): void
  /** Something that decides what can take input, or where it lies, has changed. */
  inputChanged(): void
  /** What a resting pointer is over, or its cursor, may have changed. */
  pointerChanged(): void

  // The members of `HudNode` that later steps answer.
  computedStyle(node: Node): ComputedStyle
  override(node: Node, key: string, value: unknown): void
  canFocus(node: Node): boolean
  requestFocus(node: Node, player: number | undefined): void
}

export const RuntimeContext = /* @__PURE__ */ createContext<NodeRuntime>()

/** The runtime of the HUD that is being rendered into. `who` names the caller in the error. */
export function useNodeRuntime(who: string): NodeRuntime {
  const runtime = useContext(RuntimeContext)
  if (runtime) return runtime
  throw new Error(
    `solid-hud: ${who} was used outside a HUD. Create it inside hud.render(() => …). ` +
      "In a React project, its file must be compiled by Solid's plugin, and React cannot render it.",
  )
}
