import {
  type FocusScope,
  type Input,
  attachBrowser,
  createInput,
  createNavigation,
  focusScopes,
} from '@solid-hud/nav'

/** The buttons of a page, under any device. */
export interface DrivenButtons {
  readonly input: Input
  /** Shows a dialog that holds focus and closes on `cancel`. */
  openDialog(dialog: HTMLDialogElement): void
}

/** Lets keys and pads drive every button inside an element, for the life of the page. */
export function driveButtons(element: HTMLElement): DrivenButtons {
  const driver = createInput()
  const { input } = driver
  const scopes = new Map<Element | null, FocusScope<HTMLButtonElement>>()
  const { focus, hover } = createNavigation<HTMLButtonElement>(driver, {
    items: () => element.querySelectorAll('button'),
    rect: (button) => button.getBoundingClientRect(),
    canFocus: (button) => !button.disabled && button.offsetParent !== null,
    scopeOf: (button) => scopes.get(button.closest('dialog')),
    activate: (button) => button.click(),
    onChange(button) {
      element.classList.toggle('highlight', focus.isVisible())
      button?.focus()
    },
  })

  attachBrowser(driver, { element })
  addEventListener('resize', focus.invalidate)
  new MutationObserver(focus.invalidate).observe(element, {
    subtree: true,
    attributeFilter: ['disabled', 'open'],
  })
  element.addEventListener('pointermove', ({ target }) => {
    const button = (target as Element).closest('button')
    if (button) hover(button)
  })

  let last = performance.now()
  requestAnimationFrame(function frame(now) {
    driver.update(Math.max(0, now - last))
    focus.settle()
    last = now
    requestAnimationFrame(frame)
  })
  focus.move('down')

  return {
    input,
    openDialog(dialog) {
      const scope = focusScopes(focus).create({ trap: true })
      scopes.set(dialog, scope)
      const leave = input.pushResponder(
        {
          onAction({ action, phase }) {
            if (action !== 'cancel' || phase !== 'press') return false
            dialog.close()
            return true
          },
        },
        { blocking: true },
      )
      const onClose = (): void => {
        leave()
        scope.remove()
      }
      dialog.addEventListener('close', onClose, { once: true })
      dialog.showModal()
    },
  }
}
