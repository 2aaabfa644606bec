import { expect, test } from 'vitest'
import { createRandom } from '../../playground/src/arena/game/simulation/random'
import { openArena, shownNodes } from './arena-game'

// The full run: HUD_MONKEY_INPUTS=100000 npx vitest run --project headless arena-monkey
const INPUTS = Number(process.env.HUD_MONKEY_INPUTS ?? 4000)
const SEED = Number(process.env.HUD_MONKEY_SEED ?? 1)
/** Everything is let go this often, to see whether an action sticks. */
const REST_EVERY = 100

const KEYS =
  'ArrowUp ArrowDown ArrowDown ArrowLeft ArrowRight Enter Enter Space Escape Backspace Tab ShiftLeft KeyW KeyA KeyQ KeyE KeyI KeyR Digit1 Digit2 PageDown ContextMenu'.split(
    ' ',
  )
const BUTTONS =
  'south south south east west north start select leftShoulder rightShoulder leftTrigger rightTrigger rightStickPress dpadUp dpadDown dpadDown dpadLeft dpadRight'.split(
    ' ',
  )
const PADS = ['Xbox Wireless Controller', 'DualSense Wireless Controller', 'Pro Controller (057e-2009)']
const SIZES = [
  [1280, 720],
  [844, 390],
  [390, 844],
  [1024, 768],
  [3840, 2160],
  [320, 240],
]
const TEXTS = ['a', 'Zoë', '👩‍🚀', 'مرحبا', '/boss', '<b>\n']
const PLACES = ['title', 'fight', 'pause', 'options', 'cargo', 'scoreboard', 'wheel', 'result']

const isControl = (node) => node.focusable && node.visible && !node.disabled && !node.inert
const describe = (node) =>
  node && `${node.id ?? node.accessible?.role ?? node.kind} "${node.textContent.slice(0, 40)}"`

/** Judged by the picture, and not by the focus system: the last sheet that covers the screen and takes the pointer. */
function topLayer(hud) {
  const sheets = hud.root.children
    .flatMap((layer) => layer.children)
    .flatMap((node) => [node, ...node.children])
    .filter((node) => node.visible && !node.inert && node.computedStyle.pointerEvents === 'solid')
    .filter(({ layout }) => layout.width >= hud.screen.width - 1 && layout.height >= hud.screen.height - 1)
  return sheets.at(-1) ?? hud.find('title')
}

function focusProblem(hud, session) {
  const focused = hud.focus.current()
  const layer = topLayer(hud)
  if (!layer && (session.menu() || session.screen() !== 'fight')) return 'a menu is open, with no layer'
  if (focused && !isControl(focused)) return `focus is on the unusable ${describe(focused)}`
  if (layer && !layer.contains(focused) && shownNodes(layer).some(isControl)) {
    return `focus is on ${describe(focused)}, outside the top layer ${describe(layer)}`
  }
  if (!layer && hud.input.activeSet() !== 'fight') return 'the fight has lost its controls'
}

function createMonkey({ hud, arena }, random) {
  const { pick, chance, between } = random
  const pads = []
  /** How to let go of each thing that is held. */
  const held = new Map()
  function point() {
    const controls = chance(0.7)
      ? shownNodes(topLayer(hud) ?? hud.root).filter(
          (node) => isControl(node) || node.accessible?.role === 'button',
        )
      : []
    const { width, height, scale } = hud.screen
    const box = pick(controls)?.bounds ?? { x: 0, y: 0, width: width * scale, height: height * scale }
    return { x: box.x + between(0, box.width), y: box.y + between(0, box.height) }
  }
  /** Mostly taps; sometimes holds, until the same thing is chosen again. */
  function touch(name, down, up) {
    if (held.has(name)) {
      held.get(name)()
      held.delete(name)
      return `release ${name}`
    }
    down()
    if (chance(0.15)) {
      held.set(name, up)
      return `hold ${name}`
    }
    up()
    return `tap ${name}`
  }
  const button = (driver, owner, name) =>
    touch(
      `${owner} ${name}`,
      () => driver.down(name),
      () => driver.up(name),
    )
  function pointer(driver, name, options) {
    if (chance(0.3) && (held.has(name) || name === 'mouse')) {
      driver.move(point())
      return `move ${name}`
    }
    return touch(
      name,
      () => driver.down(point(), options),
      () => (name !== 'mouse' && chance(0.1) ? driver.cancel() : driver.up()),
    )
  }
  let plugged = 0
  const plug = () => {
    pads.push({ name: `pad${plugged++}`, ...hud.connectPad(pick(PADS)) })
    return 'connect'
  }
  const unplug = () => {
    pads.shift()?.disconnect()
    return 'disconnect'
  }
  const onPad = (act) => () => (pads.length ? act(pick(pads)) : plug())
  const moves = [
    [28, () => button(hud.keyboard, 'key', pick(KEYS))],
    [28, onPad((pad) => button(pad, pad.name, pick(BUTTONS)))],
    [
      5,
      onPad((pad, side = pick(['left', 'right'])) =>
        touch(
          `${pad.name} ${side}`,
          () => pad.stick(side, between(-1, 1), between(-1, 1)),
          () => pad.stick(side, 0, 0),
        ),
      ),
    ],
    [14, () => pointer(hud.mouse, 'mouse', { button: chance(0.2) ? 2 : 0 })],
    [14, (index = pick([0, 1, 2])) => pointer(hud.finger(index), `finger${index}`)],
    [
      2,
      () => {
        hud.mouse.wheel(0, between(-300, 300))
        return 'wheel'
      },
    ],
    [1, () => (pads.length < 3 && chance(0.5) ? plug() : unplug())],
    [
      1,
      () =>
        touch(
          'blur',
          () => hud.setWindowFocused(false),
          () => hud.setWindowFocused(true),
        ),
    ],
    [
      1,
      (size = pick(SIZES)) => {
        hud.resize(...size, pick([1, 2]))
        return `resize ${size}`
      },
    ],
    [
      2,
      () => {
        if (hud.input.wantsKeyboard) type()
        return 'type'
      },
    ],
    [
      3,
      () => {
        hud.update(between(100, 1500))
        return 'wait'
      },
    ],
    [
      1,
      () => {
        pick([arena.state.boss, arena.state.player]).health *= chance(0.3) ? 0 : 0.5
        hud.advance()
        return 'wound'
      },
    ],
  ].flatMap(([weight, move]) => Array(weight).fill(move))
  function type() {
    try {
      hud.keyboard.paste(pick(TEXTS))
    } catch (error) {
      if (!/no field is being edited/.test(error.message)) throw error
    }
  }
  return {
    act: () => pick(moves)(),
    letGo() {
      for (const release of held.values()) release()
      held.clear()
      hud.advance(48)
    },
  }
}

test(`${INPUTS} inputs from mixed devices break nothing`, { timeout: 60_000 + INPUTS * 30 }, async () => {
  const game = await openArena({ seed: SEED })
  const { hud, session, errors } = game
  const { input } = hud
  const monkey = createMonkey(game, createRandom(SEED))
  const visits = Object.fromEntries(PLACES.map((place) => [place, 0]))
  const trail = []
  // A long run goes on past a fault, and tells of each distinct one as it happens.
  const faults = new Set()
  function fail(count, problem) {
    if (faults.has(problem)) return
    faults.add(problem)
    process.stderr.write(`Seed ${SEED}, input ${count}: ${problem}\nAfter: ${trail.slice(-12).join(', ')}\n`)
  }

  for (let count = 1; count <= INPUTS; count++) {
    trail.push(monkey.act())
    // Confirmations and captures answer through promises.
    await new Promise(setImmediate)
    hud.advance()
    const problem = errors.splice(0)[0]?.stack ?? focusProblem(hud, session)
    if (problem) fail(count, problem)
    for (const place of PLACES)
      if (place === session.screen() || (place !== 'title' && hud.find(place))) visits[place]++
    if (count % REST_EVERY) continue
    monkey.letGo()
    const stuck = input
      .bindingsOf()
      .actions(input.activeSet())
      .filter((name) => !name.includes('.') && (input.peek(name).isHeld || input.peek(name).value))
    if (stuck.length) fail(count, `${stuck} stuck`)
    const pressed = shownNodes(hud.root).find((node) => node.pressed)
    if (pressed) fail(count, `${describe(pressed)} is still pressed`)
  }
  if (process.env.HUD_MONKEY_INPUTS) console.info('Inputs by screen:', visits)
  expect([...faults]).toEqual([])
  expect(
    PLACES.filter((place) => !visits[place]),
    'screens never reached',
  ).toEqual([])
})
