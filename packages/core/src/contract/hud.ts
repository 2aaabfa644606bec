import type { Direction, FocusEdge, Input } from '@solid-hud/nav'
import type { JSX } from '../reactive/index'
import type { HudNode, Point } from './node'

/** A distance from each edge. */
export interface Insets {
  /** The distance down from the top edge. */
  readonly top: number
  /** The distance in from the right edge. */
  readonly right: number
  /** The distance up from the bottom edge. */
  readonly bottom: number
  /** The distance in from the left edge. */
  readonly left: number
}

/** How the HUD fits the screen and the player. */
export interface ScreenOptions {
  /** The size that the HUD was designed at. It is scaled so that at least this much fits. */
  reference?: { width: number; height: number } | undefined
  /**
   * Makes each layout pixel a square of whole device pixels, and draws everything on that grid, unsmoothed. False by
   * default.
   */
  pixelArt?: boolean | undefined
  /** The player's own scale, from 0.25 to 4, on top of that from `reference`; 1 by default. */
  uiScale?: number | undefined
  /** CSS pixels to keep clear at the edges. The device's own insets by default. */
  safeArea?: number | Partial<Insets> | undefined
  /** Scales every font and no box, from 0.5 to 4; 1 by default. Under `pixelArt` it is rounded to a whole number. */
  textScale?: number | undefined
  /** No font is drawn smaller than this many CSS pixels, transforms aside. Up to 100; none by default. */
  minFontSize?: number | undefined
  /** Whether the player wants subtitles. True by default. */
  subtitles?: boolean | undefined
  /** Makes animations end at once. The system's setting by default. */
  reducedMotion?: boolean | undefined
}

/** The screen as layout sees it. Every field is reactive. */
export interface Screen {
  /** In layout pixels. */
  readonly width: number
  /** In layout pixels. */
  readonly height: number
  /** CSS pixels for each layout pixel. */
  readonly scale: number
  /** Device pixels for each CSS pixel. */
  readonly pixelRatio: number
  /** In layout pixels. */
  readonly safeArea: Insets
  /** Whether animations end at once, by the HUD's option or else by the system's setting. */
  readonly reducedMotion: boolean
  /** What the size of every font is multiplied by. */
  readonly textScale: number
  /** In layout pixels. */
  readonly minFontSize: number
  /** Whether the player wants subtitles. */
  readonly subtitles: boolean
  /** Whether everything is drawn on a grid of whole device pixels, unsmoothed. */
  readonly pixelArt: boolean
}

/** What every way of making a HUD accepts. */
export interface HudOptions extends ScreenOptions {
  /** Hears bad styles, failed images and throwing handlers. Defaults to `console.error`. */
  onError?: ((error: Error) => void) | undefined
}

/** Live counts, and the running total of Yoga calculations. */
export interface HudStats {
  /** The nodes that are alive. */
  nodes: number
  /** The Yoga nodes that are alive. */
  layoutNodes: number
  /** Slots in the buffer, spare ones included. */
  quads: number
  /** The draw calls of the last frame, with those of any layers that it drew again. A filter's own are left out. */
  batches: number
  /** The layers in view, and the bytes of their textures. Both are left out while there is none. */
  layers?: number
  /** The bytes of the textures of the layers in view. */
  layerBytes?: number
  /** How many times Yoga has calculated since the HUD was made. */
  layoutPasses: number
}

/** Each player's focus. `player` defaults to 0. */
export interface HudFocus {
  /** The focused node. Reactive. */
  current(player?: number): HudNode | undefined
  /** Whether the highlight should show: true after keys and pads. Reactive. */
  isVisible(player?: number): boolean
  /** Moves one step, as a direction would. False if focus stayed. */
  move(direction: Direction, player?: number): boolean
  /** Moves forwards or backwards in reading order, as Tab would. */
  tab(step: 1 | -1, player?: number): boolean
  /** Leaves the player with nothing focused. */
  clear(player?: number): void
  /** The node whose scope confines the player, or else the first that names them. Reactive. */
  panel(player?: number): HudNode | undefined
  /** Every move that is open to a player. */
  graph(player?: number): FocusEdge<HudNode>[]
}

/** What a game can play a sound or a vibration for. */
export interface FeedbackEvent {
  /** `refuse` is a press on something disabled, or a move or a change that led nowhere. */
  readonly type: 'focus' | 'press' | 'refuse' | 'change'
  /** The node that it happened to. */
  readonly target: HudNode
  /** The player who caused it, from 0, and so whose pad to shake. */
  readonly player: number
}

/** A pointer's news, in screen CSS pixels. */
export interface PointerInput extends Point {
  /** `cancel` ends a drag with no press, and `leave` says that the pointer has left the screen. */
  type: 'down' | 'move' | 'up' | 'cancel' | 'leave' | 'wheel'
  /** 1 by default. */
  pointerId?: number | undefined
  /** `mouse` by default. */
  pointerType?: 'mouse' | 'touch' | 'pen' | 'gamepad' | undefined
  /** For the virtual cursor: whose it is. */
  player?: number | undefined
  /** 0 is the main button, 1 the middle and 2 the right; 0 by default. */
  button?: number | undefined
  /** For `wheel`: how far it turned to the right, in pixels. */
  deltaX?: number | undefined
  /** For `wheel`: how far it turned downwards, in pixels. */
  deltaY?: number | undefined
  /** Whether Shift is held. */
  shiftKey?: boolean | undefined
  /** Whether Control, or Command, is held. */
  ctrlKey?: boolean | undefined
  /** Whether Alt, or Option, is held. */
  altKey?: boolean | undefined
}

/** One HUD. It shares nothing with any other. */
export interface Hud {
  /** Mounts into a root that fills the screen's safe area, above earlier ones. Returns its dispose function. */
  render(
    component: () => JSX.Element,
    options?: { /** False fills the whole screen. */ safeArea?: boolean },
  ): () => void
  /** Runs one frame: input, animation, layout and drawing. Give it real milliseconds, even while the game is paused. */
  update(deltaMs: number): void
  /** The node with this id. */
  find(id: string): HudNode | undefined
  /** The topmost node that would take a pointer at a point in screen CSS pixels. */
  nodeAt(point: Point): HudNode | undefined
  /** Feeds a pointer of your own, such as a ray's hit on a panel. Returns whether the HUD took the event. */
  sendPointer(input: PointerInput): boolean
  /** The ancestor of all mounted nodes. */
  readonly root: HudNode
  /** Reads and moves each player's focus. */
  readonly focus: HudFocus
  /** Actions, devices and bindings. What it says of modes, devices, layouts and bindings is reactive. */
  readonly input: Input
  /** The screen's size, scale and safe area, and the player's options for them. Reactive. */
  readonly screen: Screen
  /** Changes the options that are named. */
  configure(options: ScreenOptions): void
  /** The sum of all deltas, in milliseconds. */
  readonly time: number
  /** Listens for focus, presses and refusals, until the returned function is called. */
  onFeedback(listener: (event: FeedbackEvent) => void): () => void
  /** Tells those listeners of something that a widget did. */
  feedback(type: FeedbackEvent['type'], target: HudNode, player?: number): void
  /** Forgets the images that are not on show, and tries those that failed again. */
  clearImageCache(): void
  /** Sends an error to `onError`. */
  report(error: unknown): void
  /** Counts of what the HUD holds and has done, such as its nodes, draw calls and layouts. */
  stats(): HudStats
  /** Frees everything and removes every listener. It is safe at any moment. */
  destroy(): void
}
