import type { EditSession, EditState, TextFieldOptions } from '../devices/text-field-types'
import { FieldHome } from './field-home'
import { isComposing } from './keyboard'
import { Placement } from './placement'
import { innermost, isPartOf } from './surface'

/** Under 16 px, iOS zooms the page to a field. */
const STYLE =
  'display:block;position:fixed;left:0;top:0;width:1px;margin:0;transition:none;height:1em;padding:0;border:0;opacity:0;font-size:16px;' +
  'pointer-events:none;overflow:hidden;resize:none;white-space:pre;contain:strict'

/** What a key means in a field, with the shortcuts of this platform translated. */
function meaningOf(event: KeyboardEvent): { key: string; word: boolean } {
  const { key, metaKey, ctrlKey, altKey, shiftKey } = event
  // WebKitGTK gives Shift+Tab no name.
  if (event.code === 'Tab') return { key: 'Tab', word: false }
  const isApple = /Mac|iP/.test(navigator.platform)
  if ((isApple ? metaKey : ctrlKey) && !altKey) {
    // A layout with no Latin letters keeps its shortcuts where QWERTY has them.
    const letter = /^[a-z]$/i.test(key) ? key.toUpperCase() : event.code.slice('Key'.length)
    if (letter === 'Z' || letter === 'Y')
      return { key: shiftKey || letter === 'Y' ? 'Redo' : 'Undo', word: false }
    if (isApple && key.startsWith('Arrow'))
      return { key: /Left|Up/.test(key) ? 'Home' : 'End', word: /Up|Down/.test(key) }
  }
  return { key, word: isApple ? altKey : ctrlKey }
}

/**
 * Opens a hidden field that does composition, soft keyboards, dictation and the clipboard. Its value is the truth.
 * `screenWidth` is how many of the game's pixels span the canvas.
 */
export function openTextField(
  canvas: HTMLElement,
  request: TextFieldOptions,
  screenWidth = (): number => canvas.offsetWidth,
): EditSession {
  const page = canvas.ownerDocument
  const before = innermost(canvas, 'activeElement') as HTMLElement | undefined
  const field = page.createElement(request.multiline ? 'textarea' : 'input')
  const home = new FieldHome(field, canvas)
  const listening = new AbortController()
  const on = <Name extends keyof HTMLElementEventMap>(
    name: Name,
    listener: (event: HTMLElementEventMap[Name]) => void,
  ): void => (field as HTMLElement).addEventListener(name, listener, { signal: listening.signal })
  let known: EditState
  /** The text that is being composed, while it is. */
  let composed: string | undefined
  let composedAt = 0
  let isMoving = false

  /** Android composes over a word that was already there, so the range is found from the text. */
  function composingRange(value: string, caret: number): EditState['composing'] {
    if (!composed) return undefined
    const start = value.startsWith(composed, composedAt) ? composedAt : value.lastIndexOf(composed, caret)
    return start < 0 ? undefined : [start, start + composed.length]
  }

  function read(): void {
    const { value } = field
    const first = field.selectionStart ?? 0
    const last = field.selectionEnd ?? 0
    const isBackward = field.selectionDirection === 'backward'
    const anchor = isBackward ? last : first
    const caret = isBackward ? first : last
    if (
      value === known.value &&
      anchor === known.anchor &&
      caret === known.caret &&
      !known.composing === !composed
    )
      return
    known = { value, anchor, caret, composing: composingRange(value, caret) }
    request.onChange(known)
  }

  function write(state: EditState): void {
    // An input method lets go of its text only when the value changes.
    if (composed && known.composing && !state.composing) {
      composed = undefined
      field.value = ''
    }
    known = state
    const { value, anchor, caret } = state
    if (field.value !== value) {
      composed = undefined
      field.value = value
    }
    if (!composed)
      field.setSelectionRange(
        Math.min(anchor, caret),
        Math.max(anchor, caret),
        caret < anchor ? 'backward' : 'forward',
      )
  }

  /** Only the game knows where lines wrap, so it selects what the field is about to delete. */
  function selectToWrap(event: InputEvent): void {
    read()
    const { value, anchor, caret } = known
    const backward = event.inputType.endsWith('Backward')
    if (anchor !== caret || value[caret - Number(backward)] === '\n') return
    const moved = request.onKey({ key: backward ? 'Home' : 'End', shift: true, word: false })
    if (moved && known.anchor === known.caret) event.preventDefault()
  }

  function endIfUnfocused(): void {
    if (!isMoving && !listening.signal.aborted && !home.hasFocus) request.onEnd()
  }

  function moveIn(): void {
    isMoving = true
    home.enter()
    isMoving = false
    // Later, since whoever is opening the field has no session to close yet.
    queueMicrotask(endIfUnfocused)
  }

  field.style.cssText = STYLE
  // No form has this id, so a form around the canvas does not get the field.
  field.setAttribute('form', 'solid-hud-no-form')
  Object.assign(field, {
    readOnly: !!request.readOnly,
    inputMode: request.inputMode ?? 'text',
    autocomplete: 'off',
    tabIndex: -1,
  })
  field.ariaLabel = request.label ?? 'Text'
  if (request.password) field.setAttribute('type', 'password')
  // The game's own key listeners are spared too. A keyup goes on, or a key held since before would stick.
  for (const name of ['keydown', 'keypress'] as const) on(name, (event) => event.stopPropagation())
  on('input', read)
  on('compositionstart', () => {
    composedAt = field.selectionStart ?? 0
  })
  on('compositionupdate', (event) => {
    composed = event.data
  })
  on('compositionend', () => {
    composed = undefined
    read()
  })
  on('keydown', (event) => {
    if (isComposing(event)) return
    read()
    // The press that began the editing may still be held.
    const held = event.repeat && event.key === 'Enter' && !request.multiline
    if (held || request.onKey({ ...meaningOf(event), shift: event.shiftKey })) event.preventDefault()
  })
  on('beforeinput', (event) => {
    const { inputType } = event
    if (request.multiline && inputType.startsWith('deleteSoftLine')) return selectToWrap(event)
    // Speech and soft keyboards may ask for a line break with no key that says so.
    const key =
      /^insert(LineBreak|Paragraph)/.test(inputType) && !request.multiline
        ? 'Enter'
        : inputType.split('history')[1]
    if (!key) return
    event.preventDefault()
    request.onKey({ key, shift: false, word: false })
  })
  on('paste', (event) => {
    if ((event.clipboardData?.getData('text/plain').length ?? 0) <= request.pasteLimit) return
    event.preventDefault()
    request.onRefuse()
  })
  // Switching windows keeps the field, as it does on any page.
  on('blur', endIfUnfocused)
  // A field that is removed, or made inert, may lose focus with no event.
  page.addEventListener('keydown', endIfUnfocused, { signal: listening.signal, capture: true })
  page.addEventListener('fullscreenchange', moveIn, { signal: listening.signal })
  page.addEventListener('selectionchange', read, { signal: listening.signal })
  // A click would move the page's focus to its body.
  canvas.addEventListener('mousedown', (event) => event.preventDefault(), { signal: listening.signal })

  write(request.state)
  moveIn()

  return {
    write,
    place({ x, y, height }) {
      const { width = canvas.offsetWidth, height: tall = canvas.offsetHeight } =
        canvas as Partial<HTMLCanvasElement>
      const across = screenWidth()
      const down = (across * tall) / width
      const placement = new Placement(canvas)
      const top = placement.toClient(x / across, y / down)
      const bottom = placement.toClient(x / across, (y + height) / down)
      // A transformed ancestor moves what is fixed, so the field is put back at its origin and measured there.
      field.style.transform = ''
      const origin = field.getBoundingClientRect()
      const scale = origin.width / field.offsetWidth || 1
      field.style.transform = `translate(${(top.x - origin.left) / scale}px,${(top.y - origin.top) / scale}px)`
      field.style.height = `${Math.hypot(bottom.x - top.x, bottom.y - top.y) / scale}px`
    },
    close() {
      const hadFocus = home.hasFocus
      listening.abort()
      home.leave()
      const next = canvas.tabIndex < 0 || isPartOf(before, canvas) ? before : canvas
      if (hadFocus) next?.focus?.({ preventScroll: true })
    },
  }
}
