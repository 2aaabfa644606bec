import { createInput, createNavigation } from '@solid-hud/nav'
import { PAD_BUTTONS } from '@solid-hud/nav/common'

/** An input with fake pads, a clock, and a log of what reaches the game. */
export function createRig(options) {
  const driver = createInput(options)
  const { input } = driver
  const pads = [null, null, null, null]
  const heard = []
  driver.setGamepadSource(() => pads)
  input.on('action', ({ action, phase }) => heard.push(`${action} ${phase}`))
  const frame = (ms = 10) => driver.update(ms)
  const key = (code, down) => {
    driver.key(code, down)
    frame()
  }

  /** The state is one live object, as some browsers hand out. */
  function plug({ index = 0, ...rest } = {}) {
    const buttons = Array.from({ length: PAD_BUTTONS.length }, () => ({ pressed: false, value: 0 }))
    const state = {
      index,
      id: 'xinput',
      mapping: 'standard',
      buttons,
      axes: [0, 0, 0, 0],
      ...rest,
    }
    pads[index] = state
    const write = (name, value) =>
      Object.assign(buttons[typeof name === 'number' ? name : PAD_BUTTONS.indexOf(name)], {
        value,
        pressed: value > 0,
      })
    const set = (name, value) => {
      write(name, value)
      frame()
    }
    frame()
    return {
      state,
      write,
      set,
      tap: (...names) =>
        names.forEach((name) => {
          set(name, 1)
          set(name, 0)
        }),
      axes: (values) => {
        Object.assign(state.axes, values)
        frame()
      },
      unplug: () => {
        pads[index] = null
        frame()
      },
    }
  }

  return {
    driver,
    input,
    heard,
    frame,
    key,
    plug,
    tap: (...codes) =>
      codes.forEach((code) => {
        key(code, true)
        key(code, false)
      }),
    wait(ms) {
      for (let passed = 0; passed < ms; passed += 10) frame()
    },
  }
}

/** Named rectangles under default navigation. */
export function createScreen(hostOptions = {}) {
  const rig = createRig()
  const items = new Map()
  const activated = []
  const navigation = createNavigation(rig.driver, {
    items: () => items.keys(),
    rect: (id) => items.get(id),
    canFocus: (id) => items.has(id) && !items.get(id).disabled,
    scopeOf: (id) => items.get(id)?.scope,
    next: (id, direction) => items.get(id).next?.[direction],
    responders: (id) => items.get(id).responders ?? [],
    activate: (id) => {
      activated.push(id)
      items.get(id).onPress?.()
    },
    ...hostOptions,
  })
  const { focus } = navigation
  rig.input.on('update', focus.settle)

  function add(id, x, y, rest) {
    items.set(id, { x, y, width: 50, height: 50, ...rest })
    focus.invalidate()
  }

  return {
    ...rig,
    navigation,
    focus,
    items,
    activated,
    add,
    /** One item for each letter of the rows, in 50 px cells with no gaps. */
    grid(rows, rest) {
      rows.forEach((row, y) => [...row].forEach((id, x) => id !== ' ' && add(id, x * 50, y * 50, rest)))
    },
    remove(...ids) {
      for (const id of ids) items.delete(id)
      focus.invalidate()
      focus.settle()
    },
    /** The items that some moves land on, joined. */
    walk(from, moves) {
      focus.clear()
      focus.set(from)
      return moves
        .split(' ')
        .map((direction) => {
          focus.move(direction)
          return focus.current()
        })
        .join(' ')
    },
  }
}
