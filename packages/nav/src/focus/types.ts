/** A rectangle in any unit, with y growing downwards. */
export interface Rect {
  /** The left edge. */
  readonly x: number
  /** The top edge. */
  readonly y: number
  /** The distance from the left edge to the right. */
  readonly width: number
  /** The distance from the top edge to the bottom. */
  readonly height: number
}

/** A direction of travel. */
export type Direction = 'up' | 'down' | 'left' | 'right'

/** How directions choose among a scope's items. A function returns an item, `null` to stay, or `undefined` to leave it to geometry. */
export type FocusStrategy<T> =
  | 'spatial'
  | 'order'
  | 'horizontal'
  | 'vertical'
  | 'distance'
  | 'row-first'
  | ((from: T, direction: Direction, items: readonly T[]) => T | null | undefined)

/** How a scope behaves. All but `trap` are read when needed, so they may be getters; invalidate after a change. */
export interface FocusScopeOptions<T> {
  /** The scope around this one. */
  readonly parent?: FocusScope<T> | undefined
  /** Defaults to `spatial`. */
  readonly strategy?: FocusStrategy<T> | undefined
  /** Makes the scope a layer: it takes focus, keeps it, and gives it back when removed. */
  readonly trap?: boolean | undefined
  /** A move off one edge comes in at the other. */
  readonly wrap?: boolean | 'horizontal' | 'vertical' | undefined
  /** Entering the scope lands on the item that last had focus in it. */
  readonly remember?: boolean | undefined
  /** The only player who may enter. A trap then holds only this player. */
  readonly player?: number | undefined
  /** The item that entering the scope lands on. */
  readonly default?: (() => T | undefined) | undefined
  /** The visible area of a scope that scrolls. From outside, only what lies in it can be seen. */
  readonly viewport?: (() => Rect | undefined) | undefined
}

/** A group of items. Directions prefer its own items, and leave it only at its edge. */
export interface FocusScope<T> {
  /** What the scope was made with. */
  readonly options: FocusScopeOptions<T>
  /** Ends the scope. Traps may be removed in any order. */
  remove(): void
}

/** What makes the scopes of one `Focus`. */
export interface FocusScopes<T> {
  /** Keeps a player inside a scope, except while a trap holds them; `undefined` frees them. */
  confine(player: number, scope: FocusScope<T> | undefined): void
  /** Starts a scope. The host's `scopeOf` says which items are in it. */
  create(options?: FocusScopeOptions<T>): FocusScope<T>
}

/** What focus asks of the tree that it serves. Nothing is asked while nobody moves. */
export interface FocusHost<T> {
  /** Every item that might take focus, in source order. */
  items(): Iterable<T>
  /** Where an item is, after scrolling and before clipping. */
  rect(item: T): Rect
  /** False for an item that is removed, hidden or disabled. */
  canFocus(item: T): boolean
  /** The innermost scope around an item. */
  scopeOf?(item: T): FocusScope<T> | undefined
  /** An explicit link, which wins while its target can take focus. */
  next?(item: T, direction: Direction): T | undefined
  /** Whether rows are read from right to left. */
  rightToLeft?(): boolean
  /** A player's focus moved, or its highlight was shown or hidden (then `item` is `previous`). */
  onChange?(item: T | undefined, previous: T | undefined, player: number): void
}

/** One arrow of the navigation graph. */
export interface FocusEdge<T> {
  /** The item that has focus before the move. */
  readonly from: T
  /** The item that the move leads to. */
  readonly to: T
  /** The direction that is pressed. */
  readonly direction: Direction
  /** `repair` marks an edge that was added so that no item is stranded. */
  readonly kind: 'natural' | 'link' | 'repair'
}

/** Each player's focus. `player` defaults to 0 throughout. */
export interface Focus<T> {
  /** The focused item. */
  current(player?: number): T | undefined
  /** Focuses an item. False if it cannot take focus, or lies outside the player's trap or panel. */
  set(item: T, player?: number): boolean
  /** Leaves the player with nothing focused. */
  clear(player?: number): void
  /** Moves one step, or picks a first item when nothing has focus. False if focus stayed. */
  move(direction: Direction, player?: number): boolean
  /** Moves forwards (1) or backwards (-1) in reading order, around the ends. */
  tab(step: 1 | -1, player?: number): boolean
  /** Whether `tab` would go around an end, or find nothing. */
  isAtEnd(step: 1 | -1, player?: number): boolean
  /** Whether the highlight should show: true after keys and pads, false after a pointer. */
  isVisible(player?: number): boolean
  /** Shows or hides the highlight. */
  setVisible(visible: boolean, player?: number): void
  /** Notes that items, rectangles, links or scopes changed. It does no work itself. */
  invalidate(): void
  /** Call after layout: enters new traps, and passes lost focus to the nearest survivor. */
  settle(): void
  /** Every move that is open to a player, for debugging. */
  graph(player?: number): FocusEdge<T>[]
}
