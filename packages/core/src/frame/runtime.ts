import { type InputDriver, createInput } from '@solid-hud/nav'
import { Listeners, createReporter } from '@solid-hud/nav/common'
import { Glides } from '../animation/glides'
import { Transitions } from '../animation/transitions'
import { Backgrounds } from '../content/images/backgrounds'
import { ImageStore } from '../content/images/image-store'
import { TextPainter } from '../content/text/paint-text'
import type { TextServices } from '../content/text/text-content'
import type { Backend, Frame } from '../contract/backend'
import type { FeedbackEvent, Hud, ScreenOptions } from '../contract/hud'
import type { ComputedStyle } from '../contract/style'
import { DataTable } from '../contract/table'
import { Editing } from '../input/editing'
import { TreeFocus } from '../input/focus/tree-focus'
import type { InputHost } from '../input/host'
import { Pointers } from '../input/pointer/pointers'
import { canFocus } from '../input/states'
import type { Layout } from '../layout/layout'
import { Complaints } from '../node/complaints'
import { Ids } from '../node/ids'
import { Node } from '../node/node'
import { Queues } from '../node/queues'
import type { ScreenState } from '../node/runtime'
import { Scene } from '../paint/scene'
import { Placer } from '../place/place'
import { flush, isSolid2, unowned } from '../reactive/index'
import { createColorParser } from '../style/color'
import { Styler } from '../style/styler'
import { createTextEngine } from '../typeset/engine'
import type { TextEngine } from '../typeset/types'
import { Mounter } from './mount'
import { Nesting } from './nesting'

type FrameListeners = Listeners<(deltaMs: number) => void>

const toError = (thrown: unknown): Error =>
  thrown instanceof Error ? thrown : new Error(String(thrown), { cause: thrown })

/** All the state of one HUD: its passes, and what they share. Each pass sees only the part that it names. */
export class Runtime implements InputHost, TextServices {
  /** Set by `createCore`, which builds it on this. */
  hud!: Hud
  /** What `screen` was fitted with. */
  screenOptions: ScreenOptions = {}
  time = 0
  nodeCount = 0
  /** How many times nodes have been placed. */
  placings = 0
  /** Rises when a frame has changed anything, or a node's props have changed. */
  revision = 0
  readonly nesting = new Nesting()
  /** For the inspector: hears each frame before its changes are forgotten. */
  onDraw: ((frame: Frame) => void) | undefined

  readonly report = createReporter((error: unknown) => unowned(() => this.onError(toError(error))))
  readonly complaints = new Complaints(this.report)
  readonly beforeLayout: FrameListeners = new Listeners(this.report)
  readonly afterLayout: FrameListeners = new Listeners(this.report)
  readonly feedback = new Listeners<(event: FeedbackEvent) => void>(this.report)
  readonly colors = createColorParser((color) => this.backend.readColor(color))

  readonly queues = new Queues<Node>()
  readonly dead: Node[] = []
  readonly ids = new Ids()
  readonly root = new Node(this, 'container')

  readonly mounter: Mounter = new Mounter(this)
  readonly transitions = new Transitions()
  readonly glides = new Glides()
  readonly styler = new Styler(this.transitions)
  readonly textEngine: TextEngine
  readonly textPainter = new TextPainter()
  readonly images: ImageStore
  readonly backgrounds: Backgrounds
  readonly placer: Placer
  readonly scene: Scene
  readonly driver: InputDriver
  readonly focus: TreeFocus
  readonly editing: Editing
  readonly pointers: Pointers

  constructor(
    readonly layout: Layout,
    readonly backend: Backend,
    public screen: ScreenState,
    private readonly onError: (error: Error) => void,
  ) {
    const table = new DataTable()
    this.textEngine = createTextEngine(backend.metrics)
    this.images = new ImageStore(backend)
    this.backgrounds = new Backgrounds(this.images)
    this.placer = new Placer(table, this.glides, (node) => this.focus.placed(node))
    this.scene = new Scene(this.root, table, this.backgrounds, backend)
    this.driver = createInput({
      onError: this.report,
      wantsPointer: () => this.pointers.wanted,
      wantsKeyboard: () => this.focus.nav.current() !== undefined && this.focus.nav.isVisible(),
    })
    this.focus = new TreeFocus(this)
    this.editing = new Editing(this)
    this.pointers = new Pointers(this, this.focus, this.editing)
    this.mounter.attachRoot(this.root)
  }

  guard<Result, Argument = void>(
    run: ((argument: Argument) => Result) | undefined,
    argument?: Argument,
  ): Result | undefined {
    if (!run) return undefined
    try {
      return isSolid2 ? unowned(() => run(argument as Argument)) : run(argument as Argument)
    } catch (error) {
      this.report(error)
      return undefined
    } finally {
      this.flush()
    }
  }

  /** Applies what has been written to signals, so that the next handler or pass sees it. */
  readonly flush = (): void => {
    try {
      flush()
    } catch (error) {
      this.report(error)
    }
  }

  complain(node: Node, topic: string, problem: string, cause?: unknown): void {
    this.complaints.add(node, topic, problem, cause)
  }

  inputChanged(): void {
    this.focus.nav.invalidate()
    this.pointerChanged()
  }

  pointerChanged(): void {
    this.pointers.stale = true
  }

  computedStyle(node: Node): ComputedStyle {
    return this.styler.computedStyle(node)
  }

  override(node: Node, key: string, value: unknown): void {
    this.styler.override(node, key, value)
  }

  canFocus(node: Node): boolean {
    return canFocus(node)
  }

  requestFocus(node: Node, player: number | undefined): void {
    this.focus.request(node, player)
  }
}
