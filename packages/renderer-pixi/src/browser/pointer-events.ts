import type { Hud, PointerInput } from '@solid-hud/core'
import type { Application, Container, FederatedEvent } from 'pixi.js'

const TYPES = {
  pointerdown: 'down',
  pointermove: 'move',
  pointerup: 'up',
  pointercancel: 'cancel',
  pointerleave: 'leave',
  wheel: 'wheel',
} as const
/** Pixels for each unit of a wheel event, by `deltaMode`. */
const WHEEL_UNITS = [1, 16, 400]
/** Every event of Pixi's that bubbles. */
const PIXI_EVENTS =
  'pointerdown pointerup pointerupoutside pointermove pointerover pointerout pointertap mousedown mouseup mouseupoutside mousemove ' +
  'mouseover mouseout click rightdown rightup rightupoutside rightclick touchstart touchend touchendoutside touchmove tap wheel'

const idOf = ({ pointerType, pointerId }: Pick<PointerEvent, 'pointerType' | 'pointerId'>): number =>
  (pointerType || 'mouse') === 'mouse' ? 1 : pointerId + 2

/**
 * Feeds the browser's pointers to the HUD before Pixi hears them, and makes `view` swallow what the HUD takes.
 * Returns a function that says whether it took the latest event.
 */
export function listenToPointers(
  hud: Hud,
  app: Application,
  view: Container,
  signal: AbortSignal,
): () => boolean {
  const { canvas } = app
  const page = canvas.ownerDocument
  const held = new Map<number, PointerInput & { taken?: boolean }>()
  let taken = false

  function cancel(pointerId: number): void {
    const input = held.get(pointerId)
    if (held.delete(pointerId)) hud.sendPointer({ ...input!, type: 'cancel' })
  }

  function onEvent(event: PointerEvent & Partial<WheelEvent>): void {
    // Pixi repeats the last move on the document, to refresh its own hover.
    if (event.target === page) return
    const isOurs = event.composedPath()[0] === canvas && page.pointerLockElement !== canvas
    const pointerType = (event.pointerType || 'mouse') as PointerInput['pointerType']
    const pointerId = idOf(event)
    let type: PointerInput['type'] = TYPES[event.type as keyof typeof TYPES]
    // A native menu swallows the release of the button that opened it.
    if (type === 'down' || (type === 'move' && pointerType === 'mouse' && !event.buttons)) cancel(pointerId)
    // While another button stays down, the main one's release arrives as a move.
    const drag = held.get(pointerId)
    if (type === 'move' && drag?.taken && !drag.button && event.buttons && !(event.buttons & 1)) type = 'up'
    if (!isOurs && !held.has(pointerId)) type = 'leave'
    const box = canvas.getBoundingClientRect()
    const unit = WHEEL_UNITS[event.deltaMode ?? 0] ?? 1
    const input: PointerInput = {
      type,
      pointerId,
      pointerType,
      x: ((event.clientX - box.left) * app.screen.width) / (box.width || 1),
      y: ((event.clientY - box.top) * app.screen.height) / (box.height || 1),
      // The browser reports only the release of the last button, whichever began the drag.
      button: type === 'up' ? held.get(pointerId)?.button : Math.max(0, event.button),
      deltaX: (event.deltaX ?? 0) * unit,
      deltaY: (event.deltaY ?? 0) * unit,
      shiftKey: event.shiftKey,
      ctrlKey: event.ctrlKey || event.metaKey,
      altKey: event.altKey,
    }
    if (type === 'up' || type === 'cancel') held.delete(pointerId)
    const took = hud.sendPointer(input)
    // A long touch may ask for the browser's menu after the finger has left.
    if (event.type !== 'pointerleave') taken = took
    if (type === 'down') held.set(pointerId, { ...input, taken })
  }

  const options = { signal, capture: true, passive: true }
  const frame = page.defaultView ?? window
  for (const name in TYPES)
    (name === 'pointerleave' ? canvas : frame).addEventListener(name, onEvent as EventListener, options)
  for (const name of ['wheel', 'contextmenu'])
    canvas.addEventListener(name, (event) => taken && event.preventDefault(), { signal, passive: false })
  frame.addEventListener('blur', () => held.forEach((_, pointerId) => cancel(pointerId)), { signal })

  view.eventMode = 'static'
  // Pixi hears a release before we do, when the latest event may be that of another finger.
  view.hitArea = { contains: () => held.get(idOf(app.renderer.events.pointer))?.taken ?? taken }
  for (const name of PIXI_EVENTS.split(' '))
    view.on(name as 'click', (event: FederatedEvent) => event.stopPropagation())
  return () => taken
}
