import type { InputDriver } from '../input/types'

/** An Escape this recent, in milliseconds, is the one that ended the lock. */
const SAME_ESCAPE = 250

/** Holds the pointer lock while the active set wants it. */
export function followPointerLock(
  driver: InputDriver,
  element: HTMLElement,
  view: Window,
  signal: AbortSignal,
): void {
  const page = element.ownerDocument
  let wanted = false
  let locked = false
  /** Tells our lock from one that the game took itself. */
  let asked = false
  let lastEscape = -Infinity

  async function lock(): Promise<void> {
    if (!driver.wantsPointerLock || page.pointerLockElement === element) return
    asked = true
    try {
      await element.requestPointerLock?.()
    } catch {
      // Refused for want of a gesture, or too soon after Escape. The next click asks again.
    }
  }

  function sync(): void {
    if (wanted === driver.wantsPointerLock) return
    wanted = !wanted
    if (wanted) void lock()
    else if (locked) page.exitPointerLock()
  }

  function onLockChange(event: Event): void {
    const lost = locked
    locked = page.pointerLockElement === element
    // Granted after the menu had already opened.
    if (locked && !wanted && asked) page.exitPointerLock()
    asked = false
    if (locked || !lost || !wanted || !page.hasFocus() || event.timeStamp - lastEscape < SAME_ESCAPE) return
    // Chromium swallows the Escape that ends a lock, but the player still expects their menu.
    driver.key('Escape', true)
    driver.key('Escape', false)
  }

  function noteEscape(event: KeyboardEvent): void {
    if (event.code === 'Escape') lastEscape = event.timeStamp
  }

  const stop = driver.input.on('update', sync)
  page.addEventListener('pointerlockchange', onLockChange, { signal })
  element.addEventListener('pointerup', (event) => event.pointerType === 'mouse' && lock(), { signal })
  view.addEventListener('keydown', noteEscape, { signal })
  signal.addEventListener('abort', () => {
    stop()
    if (wanted && locked) page.exitPointerLock()
  })
}
