import { PAD_BUTTONS } from '../../packages/nav/src/common'

/** A standard pad has every button but the touchpad. */
const BUTTONS = PAD_BUTTONS.filter((button) => button !== 'touchpad')
const ALIASES = { up: 'dpadUp', down: 'dpadDown', left: 'dpadLeft', right: 'dpadRight' }
const XBOX = 'Xbox Wireless Controller (STANDARD GAMEPAD Vendor: 045e Product: 0b13)'

/** Runs in the page. As in Chromium, the list has four places, and a pad is absent until it is first used. */
function replaceGamepads(buttonCount) {
  const pads = [null, null, null, null]
  let polls = 0
  navigator.getGamepads = () => {
    polls++
    return structuredClone(pads)
  }
  const frame = () => new Promise(requestAnimationFrame)

  window.driveFakePad = async ({ index, id, steps }) => {
    for (const { button, value, axes, unplug } of steps) {
      const buttons = Array.from({ length: buttonCount }, () => ({ pressed: false, value: 0 }))
      pads[index] ??= {
        index,
        id,
        mapping: 'standard',
        connected: true,
        buttons,
        axes: [0, 0, 0, 0],
      }
      const pad = pads[index]
      if (button !== undefined) pad.buttons[button] = { pressed: value > 0, value }
      Object.assign(pad.axes, axes)
      if (unplug) pads[index] = null
      // Each state lasts for just one poll, so that slow frames cannot turn a tap into a repeat.
      const seen = polls
      for (let frames = 0; polls === seen; frames++) {
        if (frames > 300) throw new Error('The page does not poll navigator.getGamepads().')
        await frame()
      }
    }
    await frame()
  }
}

function indexOf(name) {
  const index = BUTTONS.indexOf(ALIASES[name] ?? name)
  if (index < 0) throw new Error(`No pad button "${name}". There are: ${BUTTONS.join(', ')}.`)
  return index
}

/**
 * A pad of a page opened with `before: installPad`. Buttons are named as in bindings (`south`, `start`), and the
 * d-pad also as `up`, `down`, `left` and `right`. Each call resolves a frame after the page has read the change.
 */
export function padOf(page, { index = 0, id = XBOX } = {}) {
  const drive = (steps) => page.evaluate((call) => window.driveFakePad(call), { index, id, steps })
  return {
    /** Taps each button in turn. */
    press: (...names) =>
      drive(names.flatMap((name) => [1, 0].map((value) => ({ button: indexOf(name), value })))),
    hold: (name, value = 1) => drive([{ button: indexOf(name), value }]),
    release: (name) => drive([{ button: indexOf(name), value: 0 }]),
    /** Tilts the `left` or `right` stick, and leaves it there. */
    stick: (side, x, y) => drive([{ axes: side === 'left' ? { 0: x, 1: y } : { 2: x, 3: y } }]),
    disconnect: () => drive([{ unplug: true }]),
  }
}

/** Replaces `navigator.getGamepads`, across reloads too, and returns `padOf(page)`. Call it before the page loads. */
export async function installPad(page, options) {
  await page.addInitScript(replaceGamepads, BUTTONS.length)
  return padOf(page, options)
}
