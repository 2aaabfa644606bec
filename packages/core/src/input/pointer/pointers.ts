import type { Device } from '@solid-hud/nav'
import type { PointerInput } from '../../contract/hud'
import type { HudPointerEvent, Point, PressEvent } from '../../contract/node'
import type { Node } from '../../node/node'
import type { Editing } from '../editing'
import type { TreeFocus } from '../focus/tree-focus'
import type { InputHost } from '../host'
import { ownerOf } from '../players'
import { canFocus, holdDown, isPressable, setHovered, takesInput } from '../states'
import { type Pointer, createPointer, dispatch, dropPress } from './dispatch'
import { hitTest } from './hit-test'
import { Reach } from './reach'

const DOUBLE_PRESS_MS = 400
const LONG_PRESS_MS = 500
/** How far, in CSS pixels, a pointer may wobble and still be in the same place. */
const WOBBLE = 12

const isMouse = ({ last }: Pointer): boolean => (last.pointerType ?? 'mouse') === 'mouse'

/** Whether a node has unmounted under a pointer, which need not have moved any other. */
const hasLostNode = ({ hovered, drag }: Pointer): boolean =>
  !!hovered[0]?.destroyed || (Array.isArray(drag) && !!drag[0]?.destroyed)

/** Turns what pointers do into hover, drags and presses. Events go out at once, inside the browser's gesture. */
export class Pointers {
  /** Something may have moved under a pointer at rest. */
  stale = false
  private readonly all: Pointer[] = []
  private lastDown:
    | { x: number; y: number; time: number; count: number; target: Node | undefined }
    | undefined
  private cursor: string | undefined
  private readonly reach: Reach

  constructor(
    private readonly runtime: InputHost,
    private readonly focus: TreeFocus,
    private readonly editing: Editing,
  ) {
    this.reach = new Reach(runtime.root, runtime.driver.input, (player) => focus.scopes.panelOf(player))
    runtime.driver.input.on('device', (device) => this.deviceUsed(device))
  }

  get wanted(): boolean {
    return this.all.some((pointer) => pointer.drag !== 'game' && (!!pointer.drag || pointer.isOnHud))
  }

  /** The topmost node that the mouse would reach at a point. */
  nodeAt(point: Point): Node | undefined {
    return this.reach.find({ x: point.x, y: point.y }).hit
  }

  /** Returns whether the HUD took the event. */
  send(input: PointerInput): boolean {
    const { type, pointerId: id = 1, button = 0 } = input
    let pointer = this.all.find((other) => other.id === id)
    if (!pointer) {
      pointer = createPointer(id, input)
      this.all.push(pointer)
    }
    // The same button going down twice means that its release was lost.
    if (type === 'down' && pointer.drag && button === pointer.button) this.end(pointer, true)
    // Some hosts repeat the last move of a mouse that is at rest.
    if (type !== 'move' || input.x !== pointer.last.x || input.y !== pointer.last.y) pointer.isIdle = false
    pointer.last = input
    const before = pointer.drag
    const over = this.track(pointer)
    const taken = before ? before !== 'game' : over.length > 0

    if (type === 'wheel') dispatch(pointer, over, 'onWheel')
    else if (type === 'down' && !before) this.begin(pointer, over)
    else if (type === 'move' && before !== 'game' && (before || !pointer.isIdle)) {
      if (Math.hypot(input.x - pointer.downX, input.y - pointer.downY) > WOBBLE) pointer.restedMs = NaN
      dispatch(pointer, before ?? over, 'onPointerMove', (node) => this.capture(pointer, node))
      const control = !before && over.find(canFocus)
      if (control && (input.pointerType ?? 'mouse') === 'mouse') this.focus.hover(control)
    } else if (type === 'cancel' || (type === 'up' && button === pointer.button))
      this.end(pointer, type === 'cancel')

    const gone = type === 'leave' || type === 'cancel' || (type === 'up' && input.pointerType === 'touch')
    if (gone && !pointer.drag) {
      this.hover(pointer, [])
      // A handler may have destroyed the HUD, which forgets every pointer.
      if (this.all.includes(pointer)) this.all.splice(this.all.indexOf(pointer), 1)
    } else if (before && !pointer.drag) this.track(pointer)
    this.showCursor()
    return taken
  }

  /** Whether a node that handles pointers by other means should hear one at this point. */
  reaches(node: Node, x: number, y: number): boolean {
    const dragged = this.all.some(({ drag }) => Array.isArray(drag) && drag[0] === node)
    return takesInput(node) && (dragged || hitTest(this.runtime.root, x, y) === node)
  }

  /** Forgets every pointer, with no events. */
  clear(): void {
    this.all.length = 0
    this.showCursor()
  }

  /** Times long presses. */
  update(deltaMs: number): void {
    for (let index = 0; index < this.all.length; index++) {
      const pointer = this.all[index]!
      if (!Array.isArray(pointer.drag)) continue
      pointer.restedMs += deltaMs
      const isLong = pointer.restedMs >= LONG_PRESS_MS
      if (!isLong) continue
      pointer.restedMs = NaN
      this.longPress(
        pointer,
        pointer.drag.filter((node) => node.props.onLongPress && takesInput(node)),
      )
    }
  }

  /** Finds again what each pointer is over, if anything has moved. */
  refresh(): void {
    if (!this.stale && !this.all.some(hasLostNode)) return
    this.stale = false
    const { newTraps } = this.focus.scopes
    for (const pointer of this.all) {
      if (!Array.isArray(pointer.drag)) continue
      // The drag goes on for the nodes that are left, as when a button's label is replaced under a finger.
      const gone = pointer.drag.filter((node) => node.destroyed)
      const left = pointer.drag.filter((node) => !node.destroyed)
      pointer.drag = left
      if (gone.length) dispatch(pointer, gone, 'onPointerCancel')
      const [target] = left
      const covers = (trap: Node): boolean =>
        (ownerOf(trap) ?? pointer.player) === pointer.player && !trap.contains(target)
      if (target && (!target.placement.shown || newTraps.some(covers))) this.end(pointer, true)
    }
    newTraps.length = 0
    for (let index = 0; index < this.all.length; index++) this.track(this.all[index]!)
    if (this.all.length) this.showCursor()
  }

  /** Once keys or a pad take over from the mouse, it hovers over nothing until it moves. */
  private deviceUsed({ mode, players }: Device): void {
    if (mode !== 'keyboard' && mode !== 'gamepad') return
    const mouse = this.all.find(isMouse)
    if (!mouse) return
    const users = [mouse.player, ...this.reach.playersOf(mouse.last)]
    if (!users.some((player) => players.includes(player))) return
    mouse.isIdle = true
    this.stale = true
  }

  /** Gives a long press to the first of some nodes, the innermost, which may pass it on to the next. */
  private longPress(pointer: Pointer, nodes: Node[]): void {
    if (!nodes.length) return
    dropPress(pointer)
    const event = dispatch(pointer, [], 'onPointerMove')
    const passOn = (): boolean => {
      const node = nodes.shift()
      if (node && !takesInput(node)) return passOn()
      if (node)
        this.runtime.guard(node.props.onLongPress, { ...this.pressEvent(pointer, node, event), passOn })
      return !!node
    }
    passOn()
  }

  private track(pointer: Pointer): Node[] {
    const { drag, pressing, last } = pointer
    const reached = drag === 'game' || last.type === 'leave' ? undefined : this.reach.find(last)
    const over = reached?.path ?? []
    pointer.isOnHud = !!reached?.hit
    if (!drag) pointer.player = reached?.player ?? this.reach.playersOf(last)[0]!
    if (Array.isArray(drag))
      this.hover(
        pointer,
        over.filter((node) => drag.includes(node)),
      )
    else this.hover(pointer, pointer.isIdle ? [] : over)
    const holding = !!pressing && takesInput(pressing) && over.includes(pressing)
    if (pressing && holding !== pointer.holding) {
      pointer.holding = holding
      holdDown(pressing, holding)
    }
    return over
  }

  private hover(pointer: Pointer, path: Node[]): void {
    const before = pointer.hovered
    if (before[0] === path[0] && before.length === path.length) return
    pointer.hovered = path
    const change = (node: Node, name: 'onPointerEnter' | 'onPointerLeave'): void => {
      const hovered = this.all.some(
        (other) => other.last.pointerType !== 'touch' && other.hovered.includes(node),
      )
      setHovered(node, hovered)
      dispatch(pointer, [node], name)
    }
    for (const node of before) if (!path.includes(node)) change(node, 'onPointerLeave')
    for (const node of [...path].reverse()) if (!before.includes(node)) change(node, 'onPointerEnter')
  }

  private begin(pointer: Pointer, path: Node[]): void {
    const { runtime, lastDown } = this
    const { x, y, button = 0 } = pointer.last
    const pressable = button ? undefined : path.find(isPressable)
    const target = pressable ?? path[0]
    const again = lastDown && lastDown.target === target && runtime.time - lastDown.time <= DOUBLE_PRESS_MS
    const count = again && Math.hypot(x - lastDown.x, y - lastDown.y) <= WOBBLE * 2 ? lastDown.count + 1 : 1
    this.lastDown = button ? undefined : { x, y, time: runtime.time, count, target }
    Object.assign(pointer, { button, count, downX: x, downY: y, restedMs: button ? NaN : 0 })
    pointer.drag = target ? path : 'game'
    const { player } = pointer
    this.editing.closeUnlessIn(path[0], player)
    if (!target) return
    const control = path.find(canFocus)
    if (control) this.focus.nav.set(control, player)
    if (pressable && takesInput(pressable)) {
      pointer.pressing = pressable
      pointer.holding = true
      holdDown(pressable, true)
    } else if (pressable) runtime.feedback.emit({ type: 'refuse', target, player })
    dispatch(pointer, path, 'onPointerDown', (node) => this.capture(pointer, node))
  }

  private end(pointer: Pointer, cancelled: boolean): void {
    const { drag } = pointer
    const node = pointer.holding ? pointer.pressing : undefined
    dropPress(pointer)
    pointer.drag = undefined
    if (!Array.isArray(drag)) return
    const event = dispatch(pointer, drag, cancelled ? 'onPointerCancel' : 'onPointerUp')
    if (cancelled || !node || !takesInput(node)) return
    const { runtime } = this
    const press = this.pressEvent(pointer, node, event)
    if (node.props.onPress) runtime.feedback.emit({ type: 'press', target: node, player: press.player })
    runtime.guard(node.props.onPress, press)
    if (pointer.count % 2 === 0 && !node.destroyed) runtime.guard(node.props.onDoublePress, press)
  }

  private capture(pointer: Pointer, node: Node): void {
    const { drag } = pointer
    if (!Array.isArray(drag) || !drag.includes(node)) return
    dropPress(pointer)
    pointer.restedMs = NaN
    pointer.drag = [node]
    const others = drag.filter((other) => other !== node)
    // Ancestors lose the drag too, so that a slider is not scrolled away from under the finger.
    if (others.length) dispatch(pointer, others, 'onPointerCancel')
  }

  private pressEvent(pointer: Pointer, target: Node, event: HudPointerEvent): PressEvent {
    const source = event.pointerType === 'pen' ? 'touch' : event.pointerType
    return {
      target,
      player: pointer.player,
      source,
      pointer: Object.assign(event, { target: event.target ?? target }),
    }
  }

  private showCursor(): void {
    const mouse = this.all.find(isMouse)
    const path = Array.isArray(mouse?.drag) ? mouse.drag : (mouse?.hovered ?? [])
    const node = path.find(
      (candidate) => takesInput(candidate) && (candidate.style.look.cursor || candidate.props.onPress),
    )
    let cursor = path.length ? 'default' : undefined
    if (node) cursor = node.style.look.cursor || 'pointer'
    if (cursor === this.cursor) return
    this.cursor = cursor
    this.runtime.backend.setCursor(cursor)
  }
}
