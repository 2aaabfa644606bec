import { type HudNode, type HudPointerEvent, type NodeProps, type PressEvent, useHud } from '@solid-hud/core'
import type { Device } from '@solid-hud/nav'
import { type JSX, createMemo, onCleanup } from '@solid-hud/core/reactive'
import { dragHandlers } from '../authoring/drag'
import { mergeNodeProps } from '../authoring/merge-props'
import { type Carry, useDragState } from './provider'

/** What a spot gives and takes. */
export interface DragSpotOptions<T> {
  /** What is picked up here, or `undefined` for nothing. It is given the event, if a pointer did it. */
  pick?: ((pointer?: HudPointerEvent) => T | undefined) | undefined
  /** What is shown while it is carried. */
  preview?: ((data: T) => JSX.Element) | undefined
  /** Whether this may be put down here; anything may by default. */
  accepts?: ((data: T) => boolean) | undefined
  /** It was put down here. Without this, nothing can be. */
  onDrop?: ((data: T, player: number) => void) | undefined
  /** What was picked up here was dragged out over the game, and let go. */
  onDropOutside?: ((data: T) => void) | undefined
  /** Hears a press with empty hands, which then picks nothing up. */
  onPress?: ((event: PressEvent) => void) | undefined
}

/** A place to pick up from or to put down on. Its state is reactive. */
export interface DragSpot<T> {
  /** Spread these on a node. */
  readonly props: NodeProps
  /** What was picked up here and is being carried. */
  readonly carried: T | undefined
  /** Whether something that is being carried could be put down here. */
  readonly canDrop: boolean
  /** Whether something from elsewhere is being held over it. */
  readonly isOver: boolean
  /** Picks something up from here, as a press would. */
  pickUp(data: T, player?: number): void
}

/** How far, in CSS pixels, a press may wobble before it is a drag. */
const SLOP = 6

/** Makes a node part of drag and drop. A pointer drags, and a press by any device picks up and puts down. */
export function createDragSpot<T>(options: DragSpotOptions<T>): DragSpot<T> {
  const hud = useHud()
  const state = useDragState()
  let node!: HudNode
  let dragged: Carry | undefined
  const takes = (carry: Carry): boolean =>
    carry.source !== node && !!options.onDrop && (options.accepts?.(carry.data as T) ?? true)
  const begin = (data: T, player: number, device?: Device, pointer?: Carry['pointer']): Carry =>
    state.begin({ data, source: node, player, device, pointer, preview: () => options.preview?.(data) })
  const deviceOf = ({ pointerType }: HudPointerEvent): Device | undefined =>
    hud.input.devices.find(({ mode }) => mode === (pointerType === 'pen' ? 'touch' : pointerType))

  function drop(carry: Carry): void {
    if (carry.source === node) return state.end(carry)
    if (node.disabled || !takes(carry)) return hud.feedback('refuse', node, carry.player)
    state.end(carry)
    options.onDrop!(carry.data as T, carry.player)
    hud.feedback('change', node, carry.player)
  }

  const drag = dragHandlers({
    starts(moved, event) {
      const data = Math.hypot(moved.x, moved.y) < SLOP ? undefined : options.pick?.(event)
      const device = deviceOf(event)
      if (data !== undefined) dragged = begin(data, device?.players[0] ?? 0, device, event)
      return data !== undefined
    },
    onMove: (_, { x, y }) => {
      dragged!.pointer = { x, y }
    },
    onEnd(cancelled) {
      const carry = dragged!
      if (!state.carries().includes(carry)) return
      state.end(carry)
      if (cancelled) return
      const under = hud.nodeAt(carry.pointer!)
      if (under) state.spots.get(state.spotOf(under)!)?.(carry)
      else options.onDropOutside?.(carry.data as T)
    },
  })

  const pickUp = (data: T, player = 0): void => {
    begin(data, player, hud.input.lastDevice(player))
  }
  const props = mergeNodeProps(drag, {
    ref(given) {
      node = given
      state.spots.set(given, drop)
      onCleanup(() => state.spots.delete(given))
    },
    onPress(event) {
      const carry = state.carries().find(({ player }) => player === event.player)
      if (carry) return drop(carry)
      if (options.onPress) return options.onPress(event)
      const data = options.pick?.(event.pointer)
      if (data !== undefined) pickUp(data, event.player)
    },
  })
  const carried = createMemo(() => state.carries().find(({ source }) => source === node))
  const canDrop = createMemo(() => state.carries().some(takes))
  const isOver = createMemo(() =>
    state.carries().some(({ source, over }) => over() === node && source !== node),
  )
  return {
    props,
    pickUp,
    get carried() {
      return carried()?.data as T | undefined
    },
    get canDrop() {
      return canDrop()
    },
    get isOver() {
      return isOver()
    },
  }
}
