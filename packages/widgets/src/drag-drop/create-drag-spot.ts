import {
  type HudNode,
  type HudPointerEvent,
  type NodeProps,
  type Point,
  type PressEvent,
  useHud,
  usePlayer,
} from '@solid-hud/core'
import type { Device } from '@solid-hud/nav'
import { type JSX, createMemo, createSignal, onCleanup } from '@solid-hud/core/reactive'
import { dragHandlers } from '../authoring/drag'
import { keepAliveWhile } from '../authoring/keep-alive'
import { mergeNodeProps } from '../authoring/merge-props'
import { isCarry, mustHoldToCarry, yieldLongPress } from '../gestures/referee'
import { type Carry, useDragState } from './provider'

/** What a spot gives and takes. */
export interface DragSpotOptions<T> {
  /** What is picked up here, or `undefined` for nothing. It is given the event, if a pointer did it. */
  pick?: ((pointer?: HudPointerEvent) => T | undefined) | undefined
  /**
   * Whether a thing that was picked up is here. With this, a carry follows the thing to whichever spot holds it, and
   * ends if none does. Without it, the thing is taken to be here for as long as the node is.
   */
  holds?: ((data: T) => boolean) | undefined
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

/** Makes a node part of drag and drop. A pointer drags, and a press by any device picks up and puts down. */
export function createDragSpot<T>(options: DragSpotOptions<T>): DragSpot<T> {
  const hud = useHud()
  const state = useDragState()
  const owner = usePlayer()
  let node!: HudNode
  /** The carry that this spot's pointer holds, and the long press that lifted it, if one did. */
  let dragged: Carry | undefined
  let lift: PressEvent | undefined
  const [mustHold, setMustHold] = createSignal(false)
  /** What was here when the pointer went down, for a spot that can tell when that has changed. */
  let seen: T | undefined

  const admits = (player: number): boolean => (owner() ?? player) === player
  const carryOf = (player: number): Carry | undefined =>
    state.carries().find((carry) => carry.player === player)
  const takes = (carry: Carry): boolean =>
    carry.source() !== node &&
    admits(carry.player) &&
    !!options.onDrop &&
    (options.accepts?.(carry.data() as T) ?? true)
  const begin = (data: T, player: number, device?: Device, pointer?: Point): Carry =>
    state.begin(data, node, { player, device, pointer, preview: (now) => options.preview?.(now as T) })
  const deviceOf = ({ pointerType }: HudPointerEvent): Device | undefined =>
    hud.input.devices.find(({ mode }) => mode === (pointerType === 'pen' ? 'touch' : pointerType))

  /** Whether something else has taken the place of what the pointer went down on. */
  function isSwapped(pointer: HudPointerEvent): boolean {
    if (!options.holds) return false
    return seen === undefined ? options.pick?.(pointer) !== undefined : !options.holds(seen)
  }
  function grab(pointer: HudPointerEvent): boolean {
    const data = isSwapped(pointer) ? undefined : options.pick?.(pointer)
    dragged = data === undefined ? undefined : begin(data, pointer.player, deviceOf(pointer), pointer)
    return !!dragged
  }
  function drop(carry: Carry): void {
    if (!state.confirm(carry)) return hud.feedback('refuse', node, carry.player)
    if (carry.source() === node) return state.end(carry)
    if (node.disabled || !takes(carry)) return hud.feedback('refuse', node, carry.player)
    state.end(carry)
    options.onDrop!(carry.data() as T, carry.player)
    hud.feedback('change', node, carry.player)
  }
  /** Ends a hold that went nowhere, and gives its long press. */
  function putBack(): PressEvent | undefined {
    const event = lift
    lift = undefined
    if (event && dragged) state.end(dragged)
    return event
  }
  function onLongPress(event: PressEvent): void {
    if (!grab(event.pointer!)) return yieldLongPress(event)
    lift = event
    hud.feedback('press', node, event.player)
  }

  const drag = dragHandlers({
    starts: (moved, event) => isCarry(moved) && (!!lift || (!mustHold() && grab(event))),
    onMove(_, { x, y }) {
      lift = undefined
      Object.assign(dragged!, { pointer: { x, y }, hasMoved: true })
    },
    onEnd(cancelled) {
      const carry = dragged!
      if (!cancelled && state.confirm(carry)) {
        const under = hud.nodeAt(carry.pointer!)
        if (under) state.spots.get(state.spotOf(under)!)?.drop(carry)
        else {
          state.end(carry)
          options.onDropOutside?.(carry.data() as T)
        }
      }
      state.end(carry)
    },
    onTap() {
      // A finger that lifts without moving meant a long press after all, as for a menu or a tooltip.
      const event = putBack()
      if (event) yieldLongPress(event)
    },
  })

  function pickUp(data: T, player = owner() ?? 0): void {
    begin(data, player, hud.input.lastDevice(player))
  }
  const own: NodeProps = {
    ref(given) {
      node = given
      state.spots.set(given, { drop, admits, holds: (data) => options.holds?.(data as T) })
      onCleanup(() => state.spots.delete(given))
    },
    onPointerDown(event) {
      setMustHold(mustHoldToCarry(node, event))
      seen = options.holds && options.pick?.(event)
    },
    onPointerCancel: putBack,
    get onLongPress() {
      // With something in hand, a slow tap must still put it down.
      return mustHold() && !isBusy() ? onLongPress : undefined
    },
    onPress(event) {
      const carry = carryOf(event.player)
      if (carry) return drop(carry)
      if (event.pointer && isSwapped(event.pointer)) return hud.feedback('refuse', node, event.player)
      if (options.onPress) return options.onPress(event)
      const data = options.pick?.(event.pointer)
      if (data !== undefined) pickUp(data, event.player)
    },
  }
  const isBusy = (): boolean =>
    state.carries().some(({ pointer, device }) => !pointer && device?.mode === 'touch')
  const props = mergeNodeProps(own, drag)
  const carried = createMemo(() => state.carries().find(({ source }) => source() === node))
  const canDrop = createMemo(() => state.carries().some(takes))
  const isOver = createMemo(() =>
    state.carries().some(({ source, over }) => over() === node && source() !== node),
  )
  keepAliveWhile(() => !!carried())
  return {
    props,
    pickUp,
    get carried() {
      return carried()?.data() as T | undefined
    },
    get canDrop() {
      return canDrop()
    },
    get isOver() {
      return isOver()
    },
  }
}
