import type { InputDriver } from '../input/types'
import { hasOtherTabStops, isTakenByPage, isUsedBy, scrollsPast, takesText } from './page-keys'
import { innermost, isAimedAt, isPartOf, lineageOf } from './surface'

/**
 * When a game hears keys. With `auto` it shares them with the page, with `focused` it needs the page's focus, and
 * with `always` it hears them beside other games, and keeps Tab.
 */
export type KeyPolicy = 'auto' | 'focused' | 'always'

/** Decides, by where the page's focus is, which keys are the game's. It also lets focus into the game, and out. */
export class PageFocus {
  /** The press of Tab that is down, and whether it began in the game. */
  private tab: { readonly event: KeyboardEvent; readonly beganInside: boolean } | undefined

  constructor(
    private readonly driver: InputDriver,
    private readonly surface: HTMLElement,
    private readonly view: Window,
    private readonly policy: KeyPolicy,
    private readonly isLastUsed: () => boolean,
  ) {}

  listen(signal: AbortSignal): void {
    const { surface, view } = this
    const options = { signal, capture: true }
    view.addEventListener('keydown', (event) => event.code === 'Tab' && this.onTabDown(event), options)
    view.addEventListener('keyup', (event) => event.code === 'Tab' && this.onTabUp(event), options)
    view.addEventListener('blur', () => this.forgetTab(), { signal })
    if (surface.localName !== 'canvas') return
    // The game may cancel the press, and the browser would then leave focus on the page.
    view.addEventListener('pointerdown', (event) => isAimedAt(event, surface) && this.take(), options)
    if (surface.hasAttribute('tabindex')) return

    const { outline } = surface.style
    // Browsers ring a focused element at the first key. Only a player who came by Tab needs that.
    const showRing = (): void => {
      surface.style.outline = this.tab && !this.tab.beganInside ? outline : 'none'
    }
    surface.tabIndex = 0
    surface.addEventListener('focus', showRing, { signal })
    signal.addEventListener('abort', () => {
      surface.removeAttribute('tabindex')
      surface.style.outline = outline
    })
  }

  /** Whether a key that went down is for the game. */
  givesGame(event: KeyboardEvent): boolean {
    const { surface, policy, view } = this
    const focused = innermost(surface, 'activeElement')
    const isTab = event.code === 'Tab'
    if (focused && isPartOf(focused, surface)) return !takesText(focused) && !(isTab && this.tabLeaves(event))
    if (policy === 'focused' || (policy === 'auto' && !this.isLastUsed())) return false
    if (focused && focused !== surface.ownerDocument.body && !lineageOf(surface).includes(focused)) {
      if (isTab) return policy === 'always' && !takesText(focused)
      return !isTakenByPage(event) && !isUsedBy(focused, event, surface)
    }
    if (policy === 'always') return true
    if (!isTab) return !scrollsPast(surface, event, view)
    return !(hasOtherTabStops(surface, view) && this.driver.tabOrder.isForFocus()) && !this.tabLeaves(event)
  }

  private get isInside(): boolean {
    return isPartOf(innermost(this.surface, 'activeElement'), this.surface)
  }

  private take(): void {
    if (!this.isInside) this.surface.focus({ preventScroll: true })
  }

  /** Whether Tab has passed the last control, and has somewhere else to go. */
  private tabLeaves({ shiftKey }: KeyboardEvent): boolean {
    const { surface, view } = this
    const { tabOrder } = this.driver
    if (this.policy === 'always' || !tabOrder.isForFocus() || !tabOrder.isAtEnd(shiftKey ? -1 : 1))
      return false
    const isFramed = view.parent !== view && !surface.ownerDocument.fullscreenElement
    return isFramed || hasOtherTabStops(surface, view)
  }

  private onTabDown(event: KeyboardEvent): void {
    const { surface, isInside } = this
    this.tab = { event, beganInside: isInside }
    if (!isInside || surface.localName !== 'canvas' || !this.tabLeaves(event)) return
    // The browser goes on from the canvas. A hidden field must not hear the key, or it would wrap around.
    if (innermost(surface, 'activeElement') !== surface) event.stopPropagation()
    surface.focus({ preventScroll: true })
  }

  /** Only the release is heard of a Tab that comes from another frame, so an arrival is noticed here. */
  private onTabUp(event: KeyboardEvent): void {
    const { tab, surface } = this
    this.forgetTab()
    if (tab?.beganInside || tab?.event.defaultPrevented || event.altKey || event.metaKey) return
    if (innermost(surface, 'activeElement') !== surface) return
    this.driver.tabOrder.enter((tab?.event ?? event).shiftKey ? -1 : 1)
  }

  private forgetTab(): void {
    this.tab = undefined
  }
}
