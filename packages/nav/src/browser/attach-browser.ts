import { MOUSE_BUTTONS } from '../devices/controls'
import type { InputDriver } from '../input/types'
import { readGamepads } from './gamepads'
import { listenToKeyboard } from './keyboard'
import { listenToPointer } from './pointer'
import { followPointerLock } from './pointer-lock'

/** Where and how to listen. */
export interface BrowserOptions {
  /** The game's surface: presses count only on it, and the pointer is locked to it. */
  element: HTMLElement
  /** Whether the interface takes a press or a turn of the wheel. It is asked at the window, before `element` hears. */
  claimsPointer?: ((event: PointerEvent | WheelEvent) => boolean) | undefined
  /** Stops the browser acting on bound keys and mouse buttons. Defaults to true. */
  preventDefault?: boolean | undefined
}

/** Feeds a driver from the browser's keyboard, pointer and pads, until the returned function is called. */
export function attachBrowser(driver: InputDriver, options: BrowserOptions): () => void {
  const { element, claimsPointer = () => false, preventDefault = true } = options
  const view = element.ownerDocument.defaultView ?? window
  const controller = new AbortController()
  const { signal } = controller

  listenToKeyboard(driver, element, view, signal, preventDefault)
  listenToPointer(driver, element, view, signal, claimsPointer)
  followPointerLock(driver, element, view, signal)
  // A phone must show no key hints, and should show its touch controls, before it is first touched.
  if (view.matchMedia?.('(pointer: coarse)').matches) driver.touch()

  function keepFromBrowser(event: Event, button: string | undefined): void {
    if (preventDefault && driver.usesControl(`mouse:${button}`)) event.preventDefault()
  }
  element.addEventListener('contextmenu', (event) => keepFromBrowser(event, 'right'), { signal })
  // The back and forward buttons leave the page as they come up.
  element.addEventListener('mouseup', (event) => keepFromBrowser(event, MOUSE_BUTTONS[event.button]), {
    signal,
  })
  view.addEventListener('blur', () => driver.setWindowFocused(false), { signal })
  view.addEventListener('focus', () => driver.setWindowFocused(true), { signal })
  driver.setGamepadSource(readGamepads(view, signal))

  return () => {
    if (signal.aborted) return
    controller.abort()
    driver.setGamepadSource(undefined)
    // Nothing will report the releases of what is down now.
    driver.setWindowFocused(false)
    driver.setWindowFocused(true)
  }
}
