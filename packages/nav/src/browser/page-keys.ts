import { isPartOf, lineageOf } from './surface'

const PRESS = /^(Enter|NumpadEnter|Space)$/
const MOVE = /^(Arrow|Page|Home|End)/
const PRESS_OR_MOVE = new RegExp(`${PRESS.source}|${MOVE.source}`)
const SCROLL_ACROSS = /^Arrow(Left|Right)/
const SCROLL_DOWN = /^(Arrow(Up|Down)|Page|Home|End|Space)/
const ANY = /./

const inputs = (types: string): string => types.replace(/\w+/g, 'input[type=$&]')
const roles = (names: string): string => names.replace(/\w+/g, '[role=$&]')

/** The key codes that each kind of control uses. The first match wins. */
const CONTROLS = [
  { codes: PRESS, selector: inputs('button,submit,reset,image,file,color,checkbox') },
  { codes: PRESS_OR_MOVE, selector: `audio,video,${inputs('radio')}` },
  { codes: MOVE, selector: `${inputs('range')},${roles('slider,scrollbar,separator')}` },
  { codes: ANY, selector: `input,textarea,select,${roles('textbox,searchbox,combobox,spinbutton')}` },
  { codes: PRESS_OR_MOVE, selector: roles('radio,tab,listbox,option,tree,treeitem,grid,gridcell') },
  { codes: PRESS_OR_MOVE, selector: '[role^=menu]' },
  { codes: PRESS, selector: `button,summary,${roles('button,checkbox,switch')}` },
  { codes: /Enter$/, selector: `a[href],area[href],${roles('link')}` },
]

/** Whether any key may be text for an element. */
function isEditor(element: HTMLElement): boolean {
  // An element that has focus and cannot take it is a closed shadow root's host, which may hide a field.
  const hidesItsControl =
    element.tabIndex < 0 && element.matches(':not([tabindex],dialog)') && !canScroll(element)
  return element.isContentEditable || hidesItsControl
}

const canScroll = (element: Element): boolean =>
  scrolls(element, 'ArrowDown') || scrolls(element, 'ArrowRight')

function scrolls(element: Element, code: string): boolean {
  const { overflowX, overflowY } = getComputedStyle(element)
  if (SCROLL_ACROSS.test(code))
    return /auto|scroll/.test(overflowX) && element.scrollWidth > element.clientWidth
  return (
    SCROLL_DOWN.test(code) && /auto|scroll/.test(overflowY) && element.scrollHeight > element.clientHeight
  )
}

/** Whether a key types in an element of the game's own, as it does in a field. */
export const takesText = (element: Element): boolean =>
  (element as HTMLElement).isContentEditable || element.matches('input,textarea,select')

/** Whether a key activates, scrolls, closes or types in the element of the page that has focus. */
export function isUsedBy(focused: Element, { code }: KeyboardEvent, surface: Element): boolean {
  if (isEditor(focused as HTMLElement)) return true
  if (CONTROLS.find(({ selector }) => focused.matches(selector))?.codes.test(code)) return true
  // What also holds the game is the game's background, and does not scroll under it.
  const shared = lineageOf(surface)
  const around = lineageOf(focused).filter((element) => !shared.includes(element))
  if (code === 'Escape') return around.some((element) => element.matches('dialog,[popover],[role$=dialog]'))
  return around.some((element) => scrolls(element, code))
}

/** A registered symbol, so that two copies of the library on one page agree. */
const KEPT_BY_GAME = Symbol.for('solid-hud.kept')

/** Stops the browser acting on a key. Another game on the page may still hear it. */
export function keepFromBrowser(event: KeyboardEvent): void {
  event.preventDefault()
  Object.assign(event, { [KEPT_BY_GAME]: true })
}

/** Whether a script of the page, and not a game, has acted on a key. */
export const isTakenByPage = (event: KeyboardEvent): boolean =>
  event.defaultPrevented && !(KEPT_BY_GAME in event)

/** Whether a key would scroll a page whose game has been scrolled out of sight. */
export function scrollsPast(surface: Element, { code }: KeyboardEvent, view: Window): boolean {
  if (!SCROLL_DOWN.test(code)) return false
  const { top, bottom } = surface.getBoundingClientRect()
  return bottom < 0 || top > view.innerHeight
}

function* elementsIn(root: ParentNode): Generator<HTMLElement> {
  for (const element of root.querySelectorAll<HTMLElement>('*')) {
    yield element
    if (element.shadowRoot) yield* elementsIn(element.shadowRoot)
  }
}

/** Whether the page has a place for Tab to go. Buttons that float over a game which fills the window do not count. */
export function hasOtherTabStops(surface: Element, view: Window): boolean {
  const page = surface.ownerDocument
  const game = surface.getBoundingClientRect()
  const { clientWidth } = page.documentElement
  const fillsWindow = Math.ceil(game.width) >= clientWidth && Math.ceil(game.height) >= view.innerHeight
  const modal = lineageOf(surface).find((element) => element.matches(':modal'))
  for (const element of elementsIn(modal ?? page)) {
    if (element.tabIndex < 0 || element.matches(':disabled,a:not([href],[tabindex]),[inert],[inert] *'))
      continue
    if (isPartOf(element, surface) || element.contains(surface) || !element.getClientRects().length) continue
    const { left, top, right, bottom } = element.getBoundingClientRect()
    const floats = left < game.right && right > game.left && top < game.bottom && bottom > game.top
    if (!(fillsWindow && floats)) return true
  }
  return false
}
