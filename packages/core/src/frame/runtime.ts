import { type EditSession, type InputDriver, createInput } from '@solid-hud/nav'
import { untrack } from '../reactive/index'
import type { Config, Yoga, Node as YogaNode } from 'yoga-layout/load'
import { TreeFocus } from '../input/focus/tree-focus'
import { Listeners } from '@solid-hud/nav/common'
import type { ImageStore } from '../content/images/image-store'
import { Scene } from '../paint/scene'
import { DataTable } from '../paint/table'
import { Pointers } from '../input/pointer/pointers'
import { createColorParser } from '../style/color'
import { DEFAULT_TEXT, type Inherited, inherit } from '../style/inherited'
import { Look } from '../style/look'
import { createProperties } from '../style/properties'
import { Trie } from '../style/trie'
import { BoundedCache } from '../typeset/bounded-cache'
import { createTextEngine } from '../typeset/engine'
import type { TextEngine } from '../typeset/types'
import type { HudNode } from '../contract/node'
import { Ids } from '../node/ids'
import { Node } from '../node/node'
import type { Backend, Frame } from '../contract/backend'
import type { ScreenState } from '../hud/screen'
import type { FeedbackEvent, Hud } from '../contract/hud'

/** A node's kind and id, or where it has none, those of the nearest ancestor that has. */
function describe(node: Node): string {
  const name = `<${node.kind[0]!.toUpperCase()}${node.kind.slice(1)}${node.id ? ` id="${node.id}"` : ''}>`
  let named = node.id ? undefined : node.parent
  while (named && !named.id) named = named.parent
  return named ? `${name} in ${describe(named)}` : name
}

/** All the state of one HUD. */
export class Runtime {
  /** Passes an error to the game, and never throws. */
  readonly report = (error: unknown): void => {
    try {
      untrack(() => this.onError(error instanceof Error ? error : new Error(String(error), { cause: error })))
    } catch (failure) {
      console.error(failure)
    }
  }

  hud!: Hud
  /** An inspector, which is told where Yoga ran from and what was painted. */
  observer:
    | { laidOut(node: Node): void; painting(nodes: readonly Node[]): void; drew(frame: Frame): void }
    | undefined
  /** The field that is being typed in. */
  editing: (EditSession & { node: HudNode }) | undefined
  /** Made by the first image. */
  images: ImageStore | undefined
  time = 0
  nodes = 0
  layoutNodes = 0
  layoutPasses = 0
  /** How many times nodes have been placed. */
  placings = 0
  /** Rises when a frame has changed anything, or a node's props have changed. */
  revision = 0
  /** How many nodes are creating their children right now. */
  nesting = 0
  /** One for each flag that `mark` takes, in the order of their bits. */
  readonly queues: Node[][] = Array.from({ length: 8 }, () => [])
  readonly dead: Node[] = []
  /** The nodes with a transition under way, and what moves each on. */
  readonly easing = new Map<Node, (node: Node, deltaMs: number) => void>()
  readonly ids = new Ids()
  readonly beforeLayout = new Listeners<(deltaMs: number) => void>(this.report)
  readonly afterLayout = new Listeners<(deltaMs: number) => void>(this.report)
  readonly feedback = new Listeners<(event: FeedbackEvent) => void>(this.report)

  readonly properties = createProperties()
  readonly colors = createColorParser((color) => this.backend.readColor(color))
  readonly interned = new BoundedCache<object>(100_000)
  readonly defaultLook = new Look()
  readonly defaultText: Inherited = inherit(DEFAULT_TEXT, {}, this.interned)
  /** Scratch space for corner radii. */
  readonly radii = [0.5, 0.5, 0.5, 0.5]
  /** Scratch space for a measured size. */
  readonly answer = { width: 0, height: 0 }
  /** What nodes with equal styles can take from each other. Each frame empties it. */
  readonly memo = new Trie()
  readonly table = new DataTable()
  readonly scene = new Scene(this)

  readonly config: Config
  readonly textEngine: TextEngine
  readonly pointers: Pointers
  readonly driver: InputDriver
  readonly focus: TreeFocus
  readonly root: Node

  constructor(
    private readonly yoga: Yoga,
    readonly backend: Backend,
    public screen: ScreenState,
    private readonly onError: (error: Error) => void,
  ) {
    this.config = yoga.Config.create()
    // Boxes keep their fractions; the shader snaps them to device pixels.
    this.config.setPointScaleFactor(0)
    // WebFlexBasis. Without it, Yoga keeps a percentage basis from the first size that its parent had.
    this.config.setExperimentalFeatureEnabled(0, true)
    this.textEngine = createTextEngine(backend.metrics)
    this.pointers = new Pointers(this)
    this.driver = createInput({
      onError: this.report,
      wantsPointer: () => this.pointers.wanted,
      wantsKeyboard: () => this.focus.nav.current() !== undefined && this.focus.nav.isVisible(),
    })
    this.focus = new TreeFocus(this)
    this.root = new Node(this, 'container')
    this.root.attached = true
    this.root.flags = this.root.offset = 0
    // It and its layers do not count towards the limit.
    this.root.depth = -1
  }

  createYogaNode(): YogaNode {
    this.layoutNodes++
    return this.yoga.Node.create(this.config)
  }

  freeYogaNode(node: YogaNode): void {
    this.layoutNodes--
    node.free()
  }

  /** Runs code of the game, and reports what it throws. */
  guard<Result, Argument = void>(
    run: ((argument: Argument) => Result) | undefined,
    argument?: Argument,
  ): Result | undefined {
    try {
      return run?.(argument as Argument)
    } catch (error) {
      this.report(error)
      return undefined
    }
  }

  /** Reports a problem with a node, once for each `topic`. */
  complain(node: Node, topic: string, problem: string, cause?: unknown): void {
    if ((node.complaints ??= new Set()).has(topic)) return
    node.complaints.add(topic)
    const why = cause instanceof Error ? `: ${cause.message}` : '.'
    this.report(new Error(`solid-hud: ${describe(node)}: ${problem}${why}`, { cause }))
  }

  /** Something that decides what can take focus, or where it lies, has changed. */
  focusChanged(): void {
    this.focus.nav.invalidate()
    this.pointers.stale = true
  }
}
