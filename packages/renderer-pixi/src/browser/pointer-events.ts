import type { Hud, PointerInput } from '@solid-hud/core'
import { Placement, WHEEL_UNITS, innermost, isAimedAt } from '@solid-hud/nav/common'
import { type Application, type Container, type FederatedEvent, Point, type PointData } from 'pixi.js'
import { isOnShow, isUnmasked } from './view-reach'

const TYPES = {
  pointerdown: 'down',
  pointermove: 'move',
  pointerup: 'up',
  pointercancel: 'cancel',
  pointerleave: 'leave',
  wheel: 'wheel',
} as const
/** Every event of Pixi's that bubbles. */
const PIXI_EVENTS =
  'pointerdown pointerup pointerupoutside pointermove pointerover pointerout pointertap mousedown mouseup mouseupoutside mousemove ' +
  'mouseover mouseout click rightdown rightup rightupoutside rightclick touchstart touchend touchendoutside touchmove tap wheel contextmenu'
const MOUSE_ID = 1
/** The main button's bit in `buttons`. */
const MAIN_BUTTON = 1
/** Two points this close, in pixels, differ only by rounding. */
const SAME_POINT = 0.01

type BrowserEvent = PointerEvent & Partial<WheelEvent>

const typeOf = (event: BrowserEvent): PointerInput['pointerType'] =>
  (event.pointerType || 'mouse') as PointerInput['pointerType']
const idOf = (event: BrowserEvent): number =>
  typeOf(event) === 'mouse' ? MOUSE_ID : event.pointerId + MOUSE_ID + 1

/** Feeds the browser's pointers to the HUD before Pixi hears them, and makes `view` swallow what the HUD takes. */
export class PointerBridge {
  /** Whether the HUD took the latest event. */
  taken = false
  private readonly held = new Map<number, PointerInput & { taken: boolean }>()
  private latest: BrowserEvent | undefined

  constructor(
    private readonly hud: Hud,
    private readonly app: Application,
    private readonly view: Container,
  ) {}

  listen(signal: AbortSignal): void {
    const { view } = this
    const { canvas } = this.app
    const frame = canvas.ownerDocument.defaultView ?? window
    const onEvent = (event: Event): void => this.onEvent(event as BrowserEvent)
    for (const name in TYPES) {
      const target = name === 'pointerleave' ? canvas : frame
      target.addEventListener(name, onEvent, { signal, capture: true, passive: true })
    }
    for (const name of ['wheel', 'contextmenu'])
      canvas.addEventListener(name, (event) => this.taken && event.preventDefault(), {
        signal,
        passive: false,
      })
    frame.addEventListener('blur', () => this.cancelAll(), { signal })

    view.eventMode = 'static'
    view.hitArea = { contains: (x, y) => this.contains({ x, y }) }
    for (const name of PIXI_EVENTS.split(' '))
      view.on(name as 'click', (event: FederatedEvent) => event.stopPropagation())
  }

  /** Lets go of the pointers when the game hides the view under them. */
  update(): void {
    if (!this.taken || isOnShow(this.view, this.app)) return
    this.taken = false
    this.cancelAll()
    this.hud.sendPointer({ type: 'leave', pointerId: MOUSE_ID, x: 0, y: 0 })
  }

  private cancel(pointerId: number): void {
    const input = this.held.get(pointerId)
    if (!input) return
    this.held.delete(pointerId)
    this.hud.sendPointer({ ...input, type: 'cancel' })
  }

  private cancelAll(): void {
    for (const pointerId of this.held.keys()) this.cancel(pointerId)
  }

  /** Where an event is on Pixi's screen, and whether that is in the picture and not on a bar beside it. */
  private locate({ clientX, clientY }: BrowserEvent): { point: PointData; isInPicture: boolean } {
    const { canvas, screen, renderer } = this.app
    const { events } = renderer
    const point = new Point()
    // Pixi's own mapping knows only the canvas's bounds. One that the game gave it knows best.
    if (events && events.mapPositionToPoint !== Object.getPrototypeOf(events).mapPositionToPoint)
      events.mapPositionToPoint(point, clientX, clientY)
    else {
      const { x, y } = new Placement(canvas).toPicture(clientX, clientY)
      point.set(x * screen.width, y * screen.height)
    }
    return { point, isInPicture: screen.contains(point.x, point.y) }
  }

  /** An event's place in the view, and whether the player can see the view there. */
  private aim(event: BrowserEvent): { x: number; y: number; isInSight: boolean } {
    const { view, app } = this
    const { point, isInPicture } = this.locate(event)
    const { x, y } = view.toLocal(point)
    if (!Number.isFinite(x + y)) return { x: 0, y: 0, isInSight: false }
    const isOpen = view.eventMode !== 'none' && !innermost(app.canvas, 'pointerLockElement')
    return { x, y, isInSight: isOpen && isInPicture && isOnShow(view, app) && isUnmasked(view, point) }
  }

  private onEvent(event: BrowserEvent): void {
    const { held } = this
    const { canvas } = this.app
    // Pixi repeats the last move on the document, to refresh its own hover.
    if (event.target === canvas.ownerDocument) return
    const pointerType = typeOf(event)
    const pointerId = idOf(event)
    let type: PointerInput['type'] = TYPES[event.type as keyof typeof TYPES]
    // A native menu swallows the release of the button that opened it.
    if (type === 'down' || (type === 'move' && pointerType === 'mouse' && !event.buttons))
      this.cancel(pointerId)
    // While another button stays down, the main one's release arrives as a move.
    const drag = held.get(pointerId)
    const isMainUp = event.buttons !== 0 && !(event.buttons & MAIN_BUTTON)
    if (type === 'move' && drag?.taken && !drag.button && isMainUp) type = 'up'
    const { x, y, isInSight } = this.aim(event)
    if (!drag && !(isInSight && isAimedAt(event, canvas))) type = 'leave'
    const unit = WHEEL_UNITS[event.deltaMode ?? 0] ?? 1
    const input: PointerInput = {
      type,
      pointerId,
      pointerType,
      x,
      y,
      // The browser reports only the release of the last button, whichever began the drag.
      button: type === 'up' ? drag?.button : Math.max(0, event.button),
      deltaX: (event.deltaX ?? 0) * unit,
      deltaY: (event.deltaY ?? 0) * unit,
      shiftKey: event.shiftKey,
      ctrlKey: event.ctrlKey || event.metaKey,
      altKey: event.altKey,
    }
    if (type === 'up' || type === 'cancel') held.delete(pointerId)
    const taken = this.hud.sendPointer(input)
    if (type === 'down') held.set(pointerId, { ...input, taken })
    // A long touch may ask for the browser's menu after the finger has left.
    if (event.type === 'pointerleave') return
    this.taken = taken
    this.latest = event
  }

  /** The browser's event that Pixi is delivering, if it is asking about that event's own point. */
  private eventAt(local: PointData): BrowserEvent | undefined {
    const { events } = this.app.renderer
    const candidates = [events.pointer.nativeEvent as BrowserEvent | undefined, this.latest]
    const event = candidates.find((candidate) => candidate?.eventPhase)
    if (!event) return undefined
    const mapped = new Point()
    events.mapPositionToPoint(mapped, event.clientX, event.clientY)
    const asked = this.view.worldTransform.apply(local)
    return Math.hypot(asked.x - mapped.x, asked.y - mapped.y) < SAME_POINT ? event : undefined
  }

  /** Answers Pixi's hit tests. An event goes to whoever had its press, and any other question is one of geometry. */
  private contains(local: PointData): boolean {
    const { hud, view, app } = this
    const event = this.eventAt(local)
    if (!event) return isOnShow(view, app) && hud.nodeAt(local) !== undefined
    const drag = this.held.get(idOf(event))
    if (drag) return drag.taken
    if (event === this.latest) return this.taken
    const aim = this.aim(event)
    return aim.isInSight && hud.nodeAt(aim) !== undefined
  }
}
