import { X, Y, endOf, startOf } from '../common/directions'
import { createReporter } from '../common/reporter'
import { MOUSE_BUTTONS, STICK_SIDES } from '../devices/controls'
import { Emitter } from './emitter'
import { Engine } from './engine'
import { gameInput } from './game-input'
import type { InputDriver, InputOptions, TabOrder } from './types'

/** Pixels of travel before the mouse counts as used, so that a nudged desk does not change the prompts. */
const MOUSE_WAKE = 4
/** Pixels of scrolling for each press of a wheel control. A touchpad sends many small steps. */
const WHEEL_NOTCH = 40
const FOCUS_ACTIONS = ['focusNext', 'focusPrevious']

/** Creates devices, actions and a responder stack, on any platform. Hand `driver.input` to the game. */
export function createInput(options: InputOptions = {}): InputDriver {
  const engine = new Engine(new Emitter(createReporter(options.onError)))
  const { devices, motion, stack } = engine
  const { keyboard, mouse } = devices
  /** By axis, the pixels that the wheel has turned since its last notch. */
  const scrolled = [0, 0]
  let travel = 0
  let tabOrder: TabOrder | undefined
  engine.events.on('device', () => {
    travel = 0
  })

  const locksPointer = (index: number): boolean =>
    engine.player(index).set.pointerLock && !engine.player(index).blocked

  const isBlocked = (index: number): boolean => engine.player(index).blocked

  /** The menus' own `scroll` does not count in the open: with nothing to scroll, the wheel is the page's. */
  function steersByWheel(index: number): boolean {
    const { keymap, set, blocked } = engine.player(index)
    const isIdle = (action: string): boolean => action === 'scroll' && set.name === 'menu' && !blocked
    return keymap.motions.some(({ wheel, action }) => wheel && !isIdle(action))
  }

  const keepsTabForFocus = (index: number): boolean =>
    engine
      .player(index)
      .keymap.triggers.every(
        ({ control, slot }) => control !== 'key:Tab' || FOCUS_ACTIONS.includes(slot.action),
      )

  function releaseAll(): void {
    engine.dispatcher.gestures.abandon()
    // Keys and mouse buttons send no release to a blurred window. Pads do, and stay dead until then.
    keyboard.releaseAll()
    mouse.releaseAll()
    for (const device of devices.all) {
      for (const control of device.held) {
        if (!device.isDown(control)) continue
        devices.queue.push(
          { device, control, down: false, withheld: true },
          { device, control, down: true, withheld: true },
        )
      }
    }
  }

  function turnWheel(axis: number, delta: number, claimed: boolean): void {
    scrolled[axis] = delta + (scrolled[axis]! * delta > 0 ? scrolled[axis]! : 0)
    if (Math.abs(scrolled[axis]) < WHEEL_NOTCH) return
    scrolled[axis] = 0
    const control = `mouse:wheel${STICK_SIDES[delta > 0 ? endOf(axis) : startOf(axis)]}`
    mouse.write(control, 1, true, claimed)
    mouse.write(control, 0)
  }

  return {
    input: gameInput(engine, options),
    update: (deltaMs) => engine.update(deltaMs),
    touch: () => devices.use(devices.touch),
    setGamepadSource: (source) => {
      devices.source = source
    },

    detectLayout(evidence) {
      if (typeof evidence === 'string') engine.layout.useLanguage(evidence)
      else engine.layout.useMap(evidence)
    },

    key(code, down, key) {
      if (down && key) engine.layout.useKey(code, key)
      if (down && engine.suspensions.size) return
      keyboard.write(`key:${code}`, Number(down))
    },

    usesControl(control, chordOnly) {
      const device = control.startsWith('key:') ? keyboard : mouse
      if (device === keyboard && engine.suspensions.size) return false
      if (engine.capture) return true
      if (control.startsWith('mouse:wheel') && mouse.players.some(steersByWheel)) return true
      return device.players.some((player) =>
        engine
          .player(player)
          .keymap.triggers.some(
            ({ control: bound, modifiers }) =>
              bound === control &&
              (modifiers.length
                ? modifiers.every((keys) => keys.some((key) => keyboard.isDown(key)))
                : !chordOnly),
          ),
      )
    },

    mouseButton(button, down, claimed = false) {
      const name = MOUSE_BUTTONS[button]
      if (name) mouse.write(`mouse:${name}`, Number(down), down, down && claimed)
    },

    mouseMove(deltaX, deltaY) {
      motion.x += deltaX || 0
      motion.y += deltaY || 0
      travel += Math.hypot(deltaX, deltaY) || 0
      if (travel >= MOUSE_WAKE) devices.use(mouse)
    },

    wheel(deltaX, deltaY, claimed = false) {
      devices.use(mouse)
      turnWheel(X, deltaX || 0, claimed)
      turnWheel(Y, deltaY || 0, claimed)
      if (claimed) return
      motion.wheelX += deltaX || 0
      motion.wheelY += deltaY || 0
    },

    setWindowFocused(focused) {
      if (focused === devices.windowFocused) return
      // A hidden page gets no frames, so this is the first sight of what was pressed meanwhile.
      if (focused) devices.poll()
      else releaseAll()
      devices.windowFocused = focused
      engine.events.emit('windowFocus', focused)
    },

    releaseAll,

    get isMouseBlocked() {
      return mouse.players.some(isBlocked)
    },

    tabOrder: {
      isForFocus: () => !engine.capture && keyboard.players.every(keepsTabForFocus),
      isAtEnd: (step) => keyboard.players.every((player) => tabOrder?.isAtEnd(step, player) ?? true),
      enter(step) {
        devices.use(keyboard)
        for (const player of keyboard.players) tabOrder?.enter(step, player)
      },
    },

    get wantsPointerLock() {
      return mouse.players.some(locksPointer)
    },

    setRouting(focusChain, fallback, order) {
      tabOrder = order
      stack.focusChain = focusChain
      stack.fallback = fallback
    },
  }
}
