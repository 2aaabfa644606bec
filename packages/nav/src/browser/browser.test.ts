import { setMaxListeners } from 'node:events'
import { attachBrowser, createInput, keyboardOf, setPointerLock } from '@solid-hud/nav'
import { expect, onTestFinished, test, vi } from 'vitest'

// Node warns past ten listeners on one abort signal.
setMaxListeners(0)

/** An input on a stand-in for a page, for what only other browsers and systems do. */
function attach(navigator = {}) {
  const view = Object.assign(new EventTarget(), { navigator })
  const page = Object.assign(new EventTarget(), { defaultView: view, hasFocus: () => true })
  const element = Object.assign(new EventTarget(), {
    ownerDocument: page,
    getRootNode: () => page,
    getBoundingClientRect: () => ({}),
    requestPointerLock: vi.fn(),
  })
  const driver = createInput({ onError: (error) => expect.unreachable(String(error)) })
  onTestFinished(attachBrowser(driver, { element }))
  driver.input.switchSet('basic')
  function send(target, type, fields) {
    target.dispatchEvent(Object.assign(new Event(type), fields))
    driver.update(16)
  }
  const setLock = (to) => {
    page.pointerLockElement = to
    send(page, 'pointerlockchange')
  }
  return { input: driver.input, view, element, send, setLock }
}

test.each([
  [{ isComposing: true }, false],
  [{ keyCode: 229 }, false],
  [{ keyCode: 32 }, true],
])('a keydown with %o reaches the game: %s', (fields, held) => {
  const { input, view, send } = attach()
  send(view, 'keydown', { code: 'Space', ...fields })
  expect(input.action('jump').isHeld).toBe(held)
})

test('keys that get no keyup under Meta are released all the same', () => {
  const { input, view, send } = attach()
  const held = () => [input.action('jump').isHeld, input.action('reload').isHeld]
  send(view, 'keydown', { code: 'Space' })
  send(view, 'keydown', { code: 'MetaLeft', metaKey: true })
  send(view, 'keydown', { code: 'KeyR', metaKey: true })
  expect(held()).toEqual([true, false])
  send(view, 'keyup', { code: 'MetaLeft' })
  expect(held()).toEqual([false, false])
})

test('where the layout map is forbidden, the language decides', async () => {
  const getLayoutMap = vi.fn(() => Promise.reject(new Error('SecurityError')))
  const { input } = attach({ language: 'fr-FR', keyboard: { getLayoutMap } })
  await new Promise((resolve) => setTimeout(resolve))
  expect([getLayoutMap.mock.calls.length, keyboardOf(input).layout]).toEqual([1, 'azerty'])
})

test('a refused pointer lock is asked for again on a click, and its swallowed Escape opens the menu', () => {
  const { input, view, element, send, setLock } = attach()
  element.requestPointerLock.mockRejectedValueOnce(new Error('no gesture'))
  setPointerLock(input, 'basic', true)
  send(view, 'focus')
  expect(element.requestPointerLock).toHaveBeenCalledTimes(1)
  send(element, 'pointerup', { pointerType: 'mouse' })
  expect(element.requestPointerLock).toHaveBeenCalledTimes(2)
  setLock(element)
  setLock(null)
  expect(input.action('openMainMenu').wasPressedThisFrame).toBe(true)
})

test('with no pad the browser is seldom asked, and a pad is found even if no event announces it', () => {
  const pads = [null]
  const getGamepads = vi.fn(() => pads)
  getGamepads.toString = () => 'function getGamepads() { [native code] }'
  const { input, view, send } = attach({ getGamepads })
  const asksIn = (frames, type = 'nothing') => {
    getGamepads.mockClear()
    for (let frame = 0; frame < frames; frame++) send(view, type)
    return [getGamepads.mock.calls.length, input.gamepads.length]
  }
  const pad = { index: 0, id: 'xinput', mapping: 'standard', buttons: [], axes: [] }
  expect(asksIn(21)).toEqual([3, 0])
  pads[0] = pad
  expect([asksIn(1, 'gamepadconnected'), asksIn(5)]).toEqual([
    [1, 1],
    [5, 1],
  ])
  pads[0] = null
  expect(asksIn(1)).toEqual([1, 0])
  pads[0] = pad
  expect(asksIn(10)).toEqual([1, 1])
})
