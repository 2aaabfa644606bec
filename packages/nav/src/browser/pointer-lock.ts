import type { InputDriver } from '../input/types'
import { innermost } from './surface'

/** An Escape this recent, in milliseconds, is the one that ended the lock. */
const SAME_ESCAPE = 250

/**
 * Holds the pointer lock while the active set wants it, and lends a lock of the game's own to its menus.
 * Returns a function that says whether the pointer is locked for this game, to whichever element.
 */
export function followPointerLock(
  driver: InputDriver,
  element: HTMLElement,
  view: Window,
  signal: AbortSignal,
  isLastUsed: () => boolean,
): () => boolean {
  const page = element.ownerDocument
  let wanted = false
  let holder: Element | undefined
  /** Tells our lock from one that the game took itself. */
  let asked = false
  /** What the game had locked the pointer to, while a menu has freed it. */
  let lender: Element | undefined
  let wasBlocked = false
  let lastEscape = -Infinity

  async function request(target: Element): Promise<void> {
    try {
      await target.requestPointerLock?.()
    } catch {
      // Refused for want of a gesture, or too soon after Escape. The next click asks again.
    }
  }

  function lock(): void {
    if (!driver.wantsPointerLock || holder) return
    asked = true
    void request(element)
  }

  function followSet(): void {
    if (wanted === driver.wantsPointerLock) return
    wanted = !wanted
    if (wanted) lock()
    else if (holder) page.exitPointerLock()
  }

  function followMenus(): void {
    if (wasBlocked === driver.isMouseBlocked) return
    wasBlocked = !wasBlocked
    if (wasBlocked && holder && !wanted) {
      lender = holder
      page.exitPointerLock()
    } else if (!wasBlocked && lender) {
      void request(lender)
      lender = undefined
    }
  }

  function findHolder(): Element | undefined {
    const found = innermost(element, 'pointerLockElement')
    return found && (found === element || isLastUsed()) ? found : undefined
  }

  function onLockChange(event: Event): void {
    const before = holder
    holder = findHolder()
    // Granted after the menu had already opened.
    if (holder && !wanted && asked) page.exitPointerLock()
    asked = false
    if (holder || !before || !wanted || !page.hasFocus() || event.timeStamp - lastEscape < SAME_ESCAPE) return
    // Chromium swallows the Escape that ends a lock, but the player still expects their menu.
    driver.key('Escape', true)
    driver.key('Escape', false)
  }

  function noteEscape(event: KeyboardEvent): void {
    if (event.code === 'Escape') lastEscape = event.timeStamp
  }

  holder = findHolder()
  const stop = driver.input.on('update', () => {
    followMenus()
    followSet()
  })
  page.addEventListener('pointerlockchange', onLockChange, { signal })
  element.addEventListener('pointerup', (event) => event.pointerType === 'mouse' && lock(), { signal })
  view.addEventListener('keydown', noteEscape, { signal })
  signal.addEventListener('abort', () => {
    stop()
    if (wanted && holder) page.exitPointerLock()
  })
  return () => holder !== undefined
}
