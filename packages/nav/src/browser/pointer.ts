import type { InputDriver } from '../input/types'
import { isAimedAt } from './surface'

/** The bit in `buttons` of each `button`. */
const BUTTON_BITS = [1, 4, 2, 8, 16]
/** Pixels for each unit of a wheel event, by `deltaMode`. */
export const WHEEL_UNITS = [1, 16, 400]

/** Feeds the mouse, and notes touches. It captures at the window, so that no handler can hide a release. */
export function listenToPointer(
  driver: InputDriver,
  element: HTMLElement,
  view: Window,
  signal: AbortSignal,
  claims: (event: PointerEvent | WheelEvent) => boolean,
  isLocked: () => boolean,
): void {
  const isOurs = (event: MouseEvent): boolean => isLocked() || isAimedAt(event, element)

  function onPointer(event: PointerEvent): void {
    // While the mouse rests, Pixi sends the document moves of its own, which have no buttons.
    if (!event.isTrusted && event.target === element.ownerDocument) return
    if (event.pointerType === 'touch' || event.pointerType === 'pen') {
      if (event.type === 'pointerdown' && isOurs(event)) driver.touch()
      return
    }
    if (event.type === 'pointermove' && isOurs(event)) driver.mouseMove(event.movementX, event.movementY)
    // A second button arrives as a move, so the state is read from `buttons`.
    BUTTON_BITS.forEach((bit, button) => {
      const down = (event.buttons & bit) !== 0 || (event.type === 'pointerdown' && button === event.button)
      if (!down) driver.mouseButton(button, false)
      else if (button === event.button && isOurs(event)) driver.mouseButton(button, true, claims(event))
    })
  }

  function onWheel(event: WheelEvent): void {
    const unit = WHEEL_UNITS[event.deltaMode] ?? 1
    if (isOurs(event)) driver.wheel(event.deltaX * unit, event.deltaY * unit, claims(event))
  }

  for (const type of ['pointerdown', 'pointermove', 'pointerup', 'pointercancel'] as const) {
    view.addEventListener(type, onPointer, { signal, capture: true })
  }
  view.addEventListener('wheel', onWheel, { signal, capture: true, passive: true })
}
