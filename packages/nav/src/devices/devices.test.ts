import { addDevice, assignDevice, bindingsOf, captureBinding, vibrate } from '@solid-hud/nav'
import { expect, test, vi } from 'vitest'
import { createRig, createScreen } from '../../test/rig'

test('pads come and go with events, wherever they are in the list', () => {
  const { input, plug } = createRig()
  const log = []
  for (const name of ['connect', 'disconnect']) input.on(name, ({ id }) => log.push(`${name} ${id}`))
  const pad = plug({ index: 2, id: '54c-5c4-Wireless Controller' })
  expect(input.gamepads).toMatchObject([{ index: 2, family: 'playstation' }])
  pad.unplug()
  expect(input.gamepads).toEqual([])
  expect(log).toEqual(['connect pad2', 'disconnect pad2'])
})

test('unplugging cancels what was held, and the pad returns to its player', () => {
  const { input, plug } = createRig()
  const pad = plug()
  assignDevice(input, 'pad0', 1)
  pad.set('south', 1)
  const listener = vi.fn()
  input.on('action', listener)
  pad.unplug()
  expect(listener.mock.lastCall[0]).toMatchObject({
    action: 'affirm',
    phase: 'release',
    cancelled: true,
    player: 1,
  })
  plug()
  expect(input.gamepads[0].players).toEqual([1])
})

test('the mode follows the last device used, but not a nudged mouse', () => {
  const { driver, input, plug, tap } = createRig()
  const modes = []
  input.on('mode', (mode) => modes.push(mode))
  tap('KeyX')
  plug().tap('north')
  driver.mouseMove(1, 1)
  expect(input.lastDevice().id).toBe('pad0')
  driver.mouseMove(9, 0)
  driver.touch()
  expect(modes).toEqual(['keyboard', 'gamepad', 'mouse', 'touch'])
})

test('raw keys, buttons and axes can be polled and heard', () => {
  const { input, plug, key } = createRig()
  const controls = []
  input.on('control', ({ control }) => controls.push(control))
  key('KeyZ', true)
  const pad = plug()
  pad.set('rightTrigger', 0.7)
  pad.axes({ 2: 0.1 })
  expect(controls).toEqual(['key:KeyZ', 'pad:rightTrigger'])
  expect(input.devices[0].isDown('key:KeyZ')).toBe(true)
  expect([input.gamepads[0].buttons[7], input.gamepads[0].axes[2]]).toEqual([0.7, 0.1])
  expect(input.action('hotkey4').value).toBe(0.7)
})

test('the dead zone is radial, and travel is rescaled beyond it', () => {
  const { input, plug } = createRig()
  input.switchSet('basic')
  const pad = plug()
  pad.axes([0.14, 0.14])
  expect(input.action('move').value).toBe(0)
  pad.axes([0.18, 0.18])
  expect(input.action('move').x).toBeGreaterThan(0)
  pad.axes([0, -0.6])
  expect(input.action('move').y).toBeCloseTo(-0.5)
})

test('a stick that jitters around its threshold moves once, then repeats as the d-pad does', () => {
  const hold = (push) => {
    const { plug, heard } = createRig()
    const pad = plug()
    return Array.from({ length: 150 }, (_, frame) => {
      push(pad, frame)
      return heard.splice(0).join()
    })
  }
  const stick = hold((pad, frame) => pad.axes([0, frame % 2 ? 0.48 : 0.56]))
  expect(stick).toEqual(hold((pad) => pad.set('dpadDown', 1)))
  expect(stick.filter(Boolean).slice(0, 3)).toEqual(['down press', 'down repeat', 'down repeat'])
})

test('a diagonal push is one move', () => {
  const { plug, heard } = createRig()
  const pad = plug()
  for (const axes of [
    [0.7, 0.7],
    [0.68, 0.72],
    [0.72, 0.68],
  ])
    pad.axes(axes)
  expect(heard).toHaveLength(1)
})

test('a worn stick changes neither focus nor the mode', () => {
  const { grid, focus, input, plug, tap, wait } = createScreen()
  grid(['ab'])
  tap('ArrowLeft')
  plug().axes([0.12, 0])
  wait(1000)
  expect([focus.current(), input.mode]).toEqual(['a', 'keyboard'])
})

test('a pad with no mapping is not read as standard, and can be rebound', async () => {
  const { input, plug, heard } = createRig()
  const pad = plug({ mapping: '' })
  input.switchSet('basic')
  pad.tap(0)
  expect(heard).toEqual([])
  input.switchSet('menu')
  const capturing = captureBinding(input, 'menu', 'affirm')
  pad.tap(2)
  bindingsOf(input).set('menu', 'affirm', [(await capturing).binding])
  pad.tap(2)
  expect(bindingsOf(input).get('menu', 'affirm')).toEqual(['joy:button2'])
  expect(heard).toEqual(['affirm press', 'affirm release'])
})

test('a hat on an axis gives four directions, and a trigger resting at -1 gives none', () => {
  const { input, plug } = createRig()
  const pad = plug({ mapping: '', axes: [0, 0, -1, 0] })
  const down = () =>
    ['hatUp', 'hatRight', 'hatDown', 'hatLeft', 'axis2Plus', 'axis2Minus']
      .filter((name) => input.gamepads[0].isDown(`joy:${name}`))
      .join()
  expect(down()).toBe('')
  const readings = [1.29, -1, -5 / 7, -3 / 7, 1 / 7, 5 / 7, 1, 1.29].map((value) => {
    pad.axes({ 3: value })
    return down()
  })
  expect(readings).toEqual([
    '',
    'hatUp',
    'hatUp,hatRight',
    'hatRight',
    'hatDown',
    'hatLeft',
    'hatUp,hatLeft',
    '',
  ])
  pad.axes({ 2: 1 })
  expect(down()).toBe('axis2Plus')
})

test('Nintendo face buttons go by position or by label', () => {
  const { input, plug } = createRig()
  const pad = plug({ id: '057e-2009-Pro Controller' })
  pad.set(0, 1)
  expect(input.action('affirm').isHeld).toBe(true)
  pad.set(0, 0)
  input.gamepadOptions.nintendoButtons = 'label'
  pad.set(0, 1)
  expect([input.action('affirm').isHeld, input.action('cancel').isHeld]).toEqual([false, true])
})

test('vibration says whether it played, and never rejects', async () => {
  const { input, plug } = createRig()
  const playEffect = vi.fn().mockResolvedValueOnce('complete').mockRejectedValue(new Error('hidden'))
  plug({ vibrationActuator: { playEffect } })
  plug({ index: 1 })
  const [able, unable] = input.gamepads
  expect([await vibrate(able, { strong: 1 }), await vibrate(able), await vibrate(unable)]).toEqual([
    true,
    false,
    false,
  ])
  expect(playEffect.mock.calls[0][1].strongMagnitude).toBe(1)
})

test('a forbidden pad list is reported once, and keys go on working', () => {
  const onError = vi.fn()
  const { driver, tap, heard } = createRig({ onError })
  driver.setGamepadSource(() => {
    throw new Error('SecurityError')
  })
  tap('Enter')
  expect(onError).toHaveBeenCalledOnce()
  expect(heard).toContain('affirm press')
})

test.each([true, false])(
  'confirm held through refocus activates nothing (frames while blurred: %s)',
  (frames) => {
    const { grid, focus, driver, plug, wait, activated } = createScreen()
    grid(['a'])
    focus.set('a')
    const pad = plug()
    driver.setWindowFocused(false)
    pad[frames ? 'set' : 'write']('south', 1)
    driver.setWindowFocused(true)
    wait(100)
    pad.set('south', 0)
    expect(activated).toEqual([])
    pad.tap('south')
    expect(activated).toEqual(['a'])
  },
)

test('blurring the window releases what is held and stops repeat', () => {
  const { driver, input, key, plug, wait, heard } = createRig()
  key('ArrowDown', true)
  plug().set('dpadLeft', 1)
  driver.setWindowFocused(false)
  wait(1000)
  driver.setWindowFocused(true)
  wait(1000)
  expect(heard).toEqual(['down press', 'left press', 'down release', 'left release'])
  expect(input.action('left')).toMatchObject({ isHeld: false, value: 0 })
})

test('a custom device drives controls and actions', () => {
  const { input, frame } = createRig()
  input.switchSet('basic')
  const stick = addDevice(input, 'thumb')
  stick.setStick('pad:leftStick', 3, 4)
  stick.set('action:jump', true)
  frame()
  expect(input.action('move').y).toBeCloseTo(0.8)
  expect([input.action('jump').isHeld, input.mode]).toEqual([true, 'touch'])
  stick.remove()
  frame()
  expect([input.action('jump').isHeld, input.action('move').value]).toEqual([false, 0])
})

test('a pad that is assigned stays the last device of a player who keeps it, and of no other', () => {
  const { input, plug } = createRig()
  plug().tap('north')
  assignDevice(input, 'pad0', 0)
  expect(input.lastDevice(0).id).toBe('pad0')
  assignDevice(input, 'pad0', [0, 1])
  expect(input.lastDevice(0).id).toBe('pad0')
  assignDevice(input, 'pad0', 1)
  expect([input.lastDevice(0).id, input.lastDevice(1).id]).toEqual(['keyboard', 'pad0'])
})

test('two players share a keyboard through their own bindings', () => {
  const { input, key } = createRig()
  input.switchSet('basic')
  assignDevice(input, 'keyboard', [0, 1])
  bindingsOf(input, 1).set('basic', 'jump', ['key:Enter'])
  key('Enter', true)
  expect([input.action('jump', 0).isHeld, input.action('jump', 1).isHeld]).toEqual([false, true])
})

test('Safari reports Nintendo face buttons by label, and they are put back by position', () => {
  const { input, plug } = createRig()
  plug({ id: 'Pro Controller Extended Gamepad' }).set(0, 1)
  expect([input.action('affirm').isHeld, input.action('cancel').isHeld]).toEqual([false, true])
})
