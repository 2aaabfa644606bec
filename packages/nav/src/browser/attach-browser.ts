import { MOUSE_BUTTONS } from '../devices/controls'
import { checkName } from '../input/names'
import type { InputDriver } from '../input/types'
import { readGamepads } from './gamepads'
import { listenToKeyboard } from './keyboard'
import { trackLastUsed } from './last-used'
import { type KeyPolicy, PageFocus } from './page-focus'
import { listenToPointer } from './pointer'
import { followPointerLock } from './pointer-lock'

/** Where and how to listen. */
export interface BrowserOptions {
  /** The game's surface: presses count only on it, and the pointer is locked to it. */
  element: HTMLElement
  /** Whether the interface takes a press or a turn of the wheel. It is asked at the window, before `element` hears. */
  claimsPointer?: ((event: PointerEvent | WheelEvent) => boolean) | undefined
  /** Stops the browser acting on bound keys, mouse buttons and turns of the wheel. Defaults to true. */
  preventDefault?: boolean | undefined
  /** When the game hears keys. Defaults to `auto`. */
  keys?: KeyPolicy | undefined
}

function keepMouseFromBrowser(driver: InputDriver, element: HTMLElement, signal: AbortSignal): void {
  function keep(event: Event, control: string | undefined): void {
    if (driver.usesControl(`mouse:${control}`)) event.preventDefault()
  }
  function onWheel(event: WheelEvent): void {
    const { deltaX, deltaY } = event
    if (Math.abs(deltaX) > Math.abs(deltaY)) keep(event, deltaX > 0 ? 'wheelRight' : 'wheelLeft')
    else keep(event, deltaY > 0 ? 'wheelDown' : 'wheelUp')
  }
  function onMouseDown(event: MouseEvent): void {
    if (MOUSE_BUTTONS[event.button] === 'middle') keep(event, 'middle')
  }
  element.addEventListener('contextmenu', (event) => keep(event, 'right'), { signal })
  // The middle button starts to scroll as it goes down. Back and forward leave the page as they come up.
  element.addEventListener('mousedown', onMouseDown, { signal })
  element.addEventListener('mouseup', (event) => keep(event, MOUSE_BUTTONS[event.button]), { signal })
  element.addEventListener('wheel', onWheel, { signal, passive: false })
}

/** Feeds a driver from the browser's keyboard, pointer and pads, until the returned function is called. */
export function attachBrowser(driver: InputDriver, options: BrowserOptions): () => void {
  const { element, claimsPointer = () => false, preventDefault = true, keys = 'auto' } = options
  checkName('keys option', keys, ['auto', 'focused', 'always'])
  const page = element.ownerDocument
  const view = page.defaultView ?? window
  const controller = new AbortController()
  const { signal } = controller

  const isLastUsed = trackLastUsed(element, view, signal)
  const focus = new PageFocus(driver, element, view, keys, isLastUsed)
  focus.listen(signal)
  listenToKeyboard(driver, focus, view, signal, preventDefault)
  const isLocked = followPointerLock(driver, element, view, signal, isLastUsed)
  listenToPointer(driver, element, view, signal, claimsPointer, isLocked)
  if (preventDefault) keepMouseFromBrowser(driver, element, signal)
  // A phone must show no key hints, and should show its touch controls, before it is first touched.
  if (view.matchMedia?.('(pointer: coarse)').matches) driver.touch()

  view.addEventListener('blur', () => driver.setWindowFocused(false), { signal })
  view.addEventListener('focus', () => driver.setWindowFocused(true), { signal })
  // A phone may switch to another app with no blur.
  const onVisibility = (): void => driver.setWindowFocused(!page.hidden && page.hasFocus())
  page.addEventListener('visibilitychange', onVisibility, { signal })
  driver.setGamepadSource(readGamepads(view, signal))

  return () => {
    if (signal.aborted) return
    controller.abort()
    driver.setGamepadSource(undefined)
    // Nothing will report the releases of what is down now.
    driver.releaseAll()
    driver.setWindowFocused(true)
  }
}
