import { modifierOf } from '../devices/controls'
import type { InputDriver } from '../input/types'
import type { PageFocus } from './page-focus'
import { keepFromBrowser } from './page-keys'

/** These open Firefox's Quick Find, which then takes the keyboard. */
const QUICK_FIND_KEYS = ['/', "'"]

interface LayoutSource {
  keyboard?: { getLayoutMap?(): Promise<Iterable<[string, string]>> }
}

/** Whether a keydown belongs to an input method. Safari ends a composition first, and its Enter has only the key code. */
export const isComposing = (event: KeyboardEvent): boolean => event.isComposing || event.keyCode === 229

/** Feeds keys, and what the browser knows of their layout. */
export function listenToKeyboard(
  driver: InputDriver,
  focus: PageFocus,
  view: Window,
  signal: AbortSignal,
  preventDefault: boolean,
): void {
  // macOS sends no keyup while Meta is down, so letting go of Meta releases all of these.
  const heldKeys = new Set<string>()

  function onKeyDown(event: KeyboardEvent): void {
    const { code, ctrlKey, metaKey, altKey } = event
    if (!code || isComposing(event) || !focus.givesGame(event)) return
    const control = `key:${code}`
    const shortcut = ctrlKey || metaKey || altKey
    const opensQuickFind = !shortcut && QUICK_FIND_KEYS.includes(event.key)
    if (preventDefault && (opensQuickFind || driver.usesControl(control, shortcut))) keepFromBrowser(event)
    if (event.repeat) return
    const isModifier = modifierOf(control) !== undefined
    driver.key(code, true, shortcut || event.shiftKey ? undefined : event.key)
    if (isModifier) return
    if (metaKey) driver.key(code, false)
    else heldKeys.add(code)
  }

  function onKeyUp({ code }: KeyboardEvent): void {
    driver.key(code, false)
    heldKeys.delete(code)
    if (!code?.startsWith('Meta')) return
    for (const held of heldKeys) driver.key(held, false)
    heldKeys.clear()
  }

  async function readLayout(): Promise<void> {
    try {
      const map = await (view.navigator as LayoutSource).keyboard?.getLayoutMap?.()
      if (map && !signal.aborted) driver.detectLayout(map)
    } catch {
      // Frames may not ask. Key presses and the language remain.
    }
  }

  view.addEventListener('keydown', onKeyDown, { signal })
  // Captured, so that a field that stops the event cannot leave a key stuck.
  view.addEventListener('keyup', onKeyUp, { signal, capture: true })
  view.addEventListener('focus', readLayout, { signal })
  driver.detectLayout(view.navigator.language ?? '')
  void readLayout()
}
