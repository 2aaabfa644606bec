import { type Container, EventBoundary, FederatedPointerEvent } from 'pixi.js'
import { lineage, listensTo } from './targets'

/** Pixi's events for each thing that a pointer does: those of a mouse, and those of a finger. */
const EVENTS = {
  over: ['pointerover mouseover pointerenter mouseenter', ''],
  out: ['pointerout mouseout pointerleave mouseleave', ''],
  down: ['pointerdown mousedown', 'touchstart'],
  up: ['pointerup mouseup click pointertap', 'touchend tap'],
  cancel: ['pointerupoutside mouseupoutside', 'touchendoutside'],
} as const

/** Sends an object what a pointer at its middle would. It gets a finger's events only if it listens for no others. */
export function fakePointer(target: Container, step: keyof typeof EVENTS): void {
  const byMouse =
    listensTo(target, `${EVENTS.down[0]} ${EVENTS.up[0]}`.split(' ')) ||
    !listensTo(target, ['tap', 'touchstart', 'touchend'])
  const boundary = new EventBoundary(lineage(target).pop())
  for (const type of EVENTS[step][byMouse ? 0 : 1].split(' ')) {
    if (target.destroyed || !type || lineage(target).pop() !== boundary.rootTarget) return
    const { x, y, width, height } = target.getBounds()
    const event = Object.assign(new FederatedPointerEvent(boundary), {
      type,
      target,
      pointerType: byMouse ? 'mouse' : 'touch',
      pointerId: 1,
      isPrimary: true,
      button: 0,
      buttons: Number(step === 'down'),
      detail: 1,
      timeStamp: performance.now(),
      nativeEvent: new PointerEvent(type),
    })
    for (const point of [event.global, event.screen, event.client]) point.set(x + width / 2, y + height / 2)
    // Entering and leaving do not bubble.
    if (/enter|leave/.test(type)) event.path = [target]
    boundary.dispatchEvent(event, type)
  }
}
