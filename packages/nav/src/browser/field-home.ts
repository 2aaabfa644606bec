import { innermost, markAsPartOf } from './surface'

const COVER_STYLE =
  'position:fixed;inset:0;width:auto;height:auto;max-width:none;max-height:none;margin:0;padding:0;border:0;' +
  'opacity:0;touch-action:none;cursor:text'

/** Keeps a hidden field where the browser will give it focus. */
export class FieldHome {
  private cover: HTMLDialogElement | undefined

  constructor(
    private readonly field: HTMLElement,
    private readonly canvas: HTMLElement,
  ) {
    markAsPartOf(field, canvas)
  }

  get hasFocus(): boolean {
    return innermost(this.field, 'activeElement') === this.field
  }

  /** Puts the field on the page and focuses it, if the page allows. */
  enter(): void {
    const { field, canvas } = this
    this.leave()
    // Beside the canvas, it shares any dialog, fullscreen element or shadow root.
    field.slot = canvas.slot
    if (!canvas.isConnected) canvas.ownerDocument.body.append(field)
    else if (canvas.localName === 'canvas') canvas.after(field)
    else canvas.append(field)
    field.focus({ preventScroll: true })
    if (!this.hasFocus && canvas.matches(':fullscreen')) this.enterCover()
  }

  leave(): void {
    this.field.remove()
    this.cover?.remove()
    this.cover = undefined
  }

  /**
   * All but a fullscreen canvas is inert, and a canvas shows no children. Only a modal dialog rises above it, so an
   * unseen one holds the field, and stands in for the canvas under the pointer.
   */
  private enterCover(): void {
    const { field, canvas } = this
    const cover = canvas.ownerDocument.createElement('dialog')
    this.cover = cover
    markAsPartOf(cover, canvas)
    cover.style.cssText = COVER_STYLE
    cover.slot = canvas.slot
    for (const name of ['mousedown', 'contextmenu'])
      cover.addEventListener(name, (event) => event.preventDefault())
    cover.append(field)
    canvas.after(cover)
    cover.showModal()
    // A page's own rule for backdrops would dim the game.
    cover.animate({ opacity: [0, 0] }, { pseudoElement: '::backdrop', fill: 'forwards' })
    field.focus({ preventScroll: true })
  }
}
