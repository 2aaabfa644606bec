import type { InputDriver } from '@solid-hud/nav'
import { PAD_BUTTONS, type PadButton } from '@solid-hud/nav/common'
import type { Hud, PointerInput } from '../contract/hud'
import type { HudNode, Point } from '../contract/node'

/** A standard pad has every button but the touchpad, which only some add after the rest. */
const BUTTONS = PAD_BUTTONS.filter((button) => button !== 'touchpad')
/** The id of the first finger, since browsers give 1 to the mouse. */
const FIRST_FINGER_ID = 2
const DRAG_STEPS = 8

/** A button of a standard pad, by its position. */
export type TestPadButton = Exclude<PadButton, 'touchpad'>

/** Presses things. Each call runs a frame. */
export interface ButtonDriver<Name> {
  /** Holds it down until `up`. */
  down(name: Name): void
  /** Lets it go. */
  up(name: Name): void
  /** Presses and releases each in turn. */
  press(...names: Name[]): void
}

/** A connected pad. */
export interface TestPad extends ButtonDriver<TestPadButton> {
  /** Tilts a stick, from -1 to 1 on each axis. */
  stick(side: 'left' | 'right', x: number, y: number): void
  /** Unplugs it. The next pad to connect may take its index. */
  disconnect(): void
}

/** A point in screen CSS pixels, or the middle of a node or of the node with an id. */
export type PointerTarget = Point | HudNode | string

/** A mouse, or one finger. Each call runs a frame. */
export interface TestPointer {
  /** Moves to a point, or to the middle of a node. */
  move(to: PointerTarget): void
  /** Returns whether the HUD took the press. */
  down(
    at?: PointerTarget,
    options?: Pick<PointerInput, 'button' | 'shiftKey' | 'ctrlKey' | 'altKey'>,
  ): boolean
  /** Lets go at `at`, or else where it is. */
  up(at?: PointerTarget): void
  /** Goes down and up. */
  press: TestPointer['down']
  /** Goes down, moves in eight steps, and lets go. */
  drag(from: PointerTarget, to: PointerTarget): void
  /** Turns the wheel where the pointer is, by pixels to the right and downwards. */
  wheel(deltaX: number, deltaY: number): void
  /** Ends the drag with no press, as when the system takes a touch away. */
  cancel(): void
}

export interface PadState {
  index: number
  id: string
  mapping: string
  buttons: { pressed: boolean; value: number }[]
  axes: number[]
}

export function buttonDriver<Name>(
  set: (name: Name, down: boolean) => void,
  frame: () => void,
): ButtonDriver<Name> {
  const down = (name: Name): void => {
    set(name, true)
    frame()
  }
  const up = (name: Name): void => {
    set(name, false)
    frame()
  }
  return {
    down,
    up,
    press: (...names) =>
      names.forEach((name) => {
        down(name)
        up(name)
      }),
  }
}

export function padDriver(pads: (PadState | null)[], id: string, frame: () => void): TestPad {
  const index = pads.includes(null) ? pads.indexOf(null) : pads.length
  const buttons = BUTTONS.map(() => ({ pressed: false, value: 0 }))
  const axes = [0, 0, 0, 0]
  pads[index] = { index, id, mapping: 'standard', buttons, axes }
  frame()
  return {
    ...buttonDriver<TestPadButton>((name, pressed) => {
      if (!BUTTONS.includes(name))
        throw new Error(`solid-hud: a pad has no "${name}". It has ${BUTTONS.join(', ')}.`)
      buttons[BUTTONS.indexOf(name)] = { pressed, value: Number(pressed) }
    }, frame),
    stick: (side, x, y) => {
      axes.splice(side === 'left' ? 0 : 2, 2, x, y)
      frame()
    },
    disconnect: () => {
      pads[index] = null
      frame()
    },
  }
}

export function pointerDriver(
  hud: Hud,
  driver: InputDriver,
  finger: number | undefined,
  frame: () => void,
): TestPointer {
  const identity =
    finger === undefined ? {} : ({ pointerType: 'touch', pointerId: FIRST_FINGER_ID + finger } as const)
  let point: Point = { x: 0, y: 0 }
  let held: Parameters<TestPointer['down']>[1] = {}

  function locate(target: PointerTarget): Point {
    const found = typeof target === 'string' ? hud.find(target) : target
    if (!found) throw new Error(`solid-hud: no node has the id "${target as string}".`)
    if (!('bounds' in found)) return found
    const { x, y, width, height } = found.bounds
    return { x: x + width / 2, y: y + height / 2 }
  }
  function send(
    type: PointerInput['type'],
    at: PointerTarget = point,
    extra?: Partial<PointerInput>,
  ): boolean {
    const { x, y } = locate(at)
    if (finger !== undefined) driver.touch()
    else if (type === 'move') driver.mouseMove(x - point.x, y - point.y)
    point = { x, y }
    const taken = hud.sendPointer({ type, x, y, ...identity, ...held, ...extra })
    if (type === 'wheel') driver.wheel(extra!.deltaX!, extra!.deltaY!, taken)
    else if (finger === undefined && type !== 'move')
      driver.mouseButton(held?.button ?? 0, type === 'down', taken)
    if (type === 'up') held = {}
    frame()
    return taken
  }

  const pointer: TestPointer = {
    move: (to) => {
      send('move', to)
    },
    down(at, options = {}) {
      if (at && finger === undefined) send('move', at)
      held = options
      return send('down', at)
    },
    up: (at) => {
      send('up', at)
    },
    press(at, options) {
      const taken = pointer.down(at, options)
      pointer.up()
      return taken
    },
    drag(from, to) {
      const start = locate(from)
      const end = locate(to)
      pointer.down(start)
      for (let step = 1; step <= DRAG_STEPS; step++) {
        pointer.move({
          x: start.x + ((end.x - start.x) * step) / DRAG_STEPS,
          y: start.y + ((end.y - start.y) * step) / DRAG_STEPS,
        })
      }
      pointer.up()
    },
    wheel: (deltaX, deltaY) => {
      send('wheel', point, { deltaX, deltaY })
    },
    cancel: () => {
      send('cancel')
    },
  }
  return pointer
}
