import { expect, test } from 'vitest'
import { flush } from '../../packages/core/test/solid'
import { botIntent } from '../../playground/src/arena/game/simulation'
import { openArena, shownNodes } from './arena-game'

const unit = ({ x, y }) => ({ x: x / Math.max(1, Math.hypot(x, y)), y: y / Math.max(1, Math.hypot(x, y)) })
const middle = ({ bounds }) => ({ x: bounds.x + bounds.width / 2, y: bounds.y + bounds.height / 2 })

/** Each starts a fight, and returns how to carry out the bot's wishes with its device alone. */
const PLAYERS = {
  gamepad({ hud }) {
    const pad = hud.connectPad()
    pad.press('south')
    pad.down('rightTrigger')
    const buttons = { dash: 'south', nova: 'leftTrigger', overdrive: 'north', heal: 'dpadUp' }
    return { move: ({ x, y }) => pad.stick('left', x, y), use: (wish) => pad.press(buttons[wish]) }
  },
  'keyboard and mouse'({ hud, scene, arena }) {
    hud.mouse.press('start')
    hud.advance(50)
    hud.mouse.down({ x: 640, y: 300 })
    const held = new Set()
    const keys = { dash: 'Space', overdrive: 'KeyE', heal: 'Digit1' }
    return {
      move({ x, y }) {
        const wanted = { KeyD: x > 0.4, KeyA: x < -0.4, KeyS: y > 0.4, KeyW: y < -0.4 }
        for (const [key, down] of Object.entries(wanted)) {
          if (down === held.has(key)) continue
          held[down ? 'add' : 'delete'](key)
          hud.keyboard[down ? 'down' : 'up'](key)
        }
        scene.mouse = scene.toScreen(arena.state.boss)
        hud.mouse.move(scene.mouse)
      },
      use: (wish) => keys[wish] && hud.keyboard.press(keys[wish]),
    }
  },
  touch({ hud }) {
    hud.finger().press('start')
    hud.advance(50)
    const stick = middle(hud.find('stick'))
    hud.finger(0).down(stick)
    hud.finger(1).down('fire')
    return {
      move: ({ x, y }) => hud.finger(0).move({ x: stick.x + x * 70, y: stick.y + y * 70 }),
      use: (wish) => hud.finger(2).press(wish === 'heal' ? 'hotbar-0' : wish),
    }
  },
}

test.each(Object.keys(PLAYERS))('the fight can be won by %s', async (device) => {
  const game = await openArena(device === 'touch' ? { width: 844, height: 390 } : {})
  const { hud, arena, session } = game
  const { move, use } = PLAYERS[device](game)
  expect(session.screen()).toBe('fight')
  const { state } = arena
  while (state.status === 'playing' && hud.time < 120_000) {
    const intent = botIntent(state)
    move(unit(intent.move))
    for (const wish of ['dash', 'nova', 'overdrive', 'heal']) {
      if (intent[wish] && !state.player.cooldowns[wish]) use(wish)
    }
  }
  hud.advance(2000)
  expect(hud.snapshot()).toContain('"Victory"')
  expect(state.player.damage).toBeGreaterThan(state.boss.maxHealth / 2)
})

test('a player who does nothing is defeated, and can fight again', async () => {
  const { hud, arena, session } = await openArena()
  hud.keyboard.press('ArrowUp', 'ArrowRight', 'ArrowDown', 'Enter')
  expect(arena.state.difficulty).toBe('hard')
  while (session.screen() === 'fight' && hud.time < 120_000) hud.update(200)
  hud.advance(300)
  expect(hud.snapshot()).toContain('"Defeat"')
  hud.keyboard.press('Space')
  hud.advance(50)
  expect([session.screen(), arena.state.player.cooldowns.dash]).toEqual(['fight', 0])
  expect(hud.focus.current()).toBeUndefined()
})

test('a pad works the wheel, the cargo and the live scoreboard', async () => {
  const { hud, arena, session } = await openArena()
  const pad = hud.connectPad()
  pad.press('south')
  pad.down('leftShoulder')
  pad.stick('right', 0.9, 0.5)
  pad.up('leftShoulder')
  pad.stick('right', 0, 0)
  expect(hud.find('weapon').textContent).toBe('Scatter Cannon')

  pad.press('east', 'dpadRight', 'dpadRight', 'dpadRight', 'south')
  hud.find('module').focus()
  pad.press('south', 'east')
  expect([arena.state.equipment.module, arena.state.inventory[3]]).toEqual(['lens', undefined])
  expect(session.menu()).toBeUndefined()

  pad.press('select')
  hud.advance(300)
  const table = hud.find('squad')
  const before = table.textContent
  hud.advance(3000)
  expect(table.textContent).not.toBe(before)
  const texts = () => shownNodes(table).filter((node) => node.kind === 'text')
  hud.mouse.press(texts().find((node) => node.textContent === 'Pilot'))
  hud.advance(300)
  const names = texts()
    .toSorted((a, b) => a.bounds.y - b.bounds.y)
    .map((node) => node.textContent)
  expect(names.filter((text) => /^(Juno|Rook|Vega)$/.test(text))).toEqual(['Juno', 'Rook', 'Vega'])
})

test('chat takes the keys while the player types, and gives them back', async () => {
  const { hud, arena } = await openArena()
  hud.keyboard.press('Enter', 'Enter')
  hud.keyboard.type('cover me')
  hud.keyboard.press('Space', 'Enter')
  hud.advance(100)
  expect(hud.find('chat').textContent).toMatch(/cover me.*Copy that/s)
  expect(arena.state.player.cooldowns.dash).toBe(0)
  hud.keyboard.press('Space')
  expect(arena.state.player.cooldowns.dash).toBeGreaterThan(0)
})

test.each([
  [360, 740],
  [740, 360],
  [1024, 768],
  [3840, 2160],
])('at %i by %i the readouts are on screen, and apart', async (width, height) => {
  const { hud, settings } = await openArena({ width, height })
  hud.finger().press('start')
  for (const scale of [80, 100, 120]) {
    settings.set('ui.scale', scale)
    hud.advance(50)
    const ids = [
      'health',
      'boss',
      'score',
      'hotbar',
      'weapon',
      'stick',
      'fire',
      'dash',
      'touch-pause',
      'touch-chat',
    ]
    const boxes = ids.map((id) => ({ id, ...hud.find(id).bounds }))
    const outside = boxes.filter(
      (a) => a.x < 0 || a.y < 0 || a.x + a.width > width || a.y + a.height > height,
    )
    const meets = (a, b) =>
      a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height
    const overlaps = boxes.flatMap((a, index) =>
      boxes.slice(0, index).flatMap((b) => (meets(a, b) ? `${a.id} and ${b.id}` : [])),
    )
    expect({ scale, outside, overlaps }).toEqual({ scale, outside: [], overlaps: [] })
  }
})

test('the options for damage numbers and motion take effect', async () => {
  const { hud, arena, settings } = await openArena()
  const pad = hud.connectPad()
  pad.press('south')
  pad.down('rightTrigger')
  const numbersSeen = () => {
    let seen = 0
    for (let step = 0; step < 20; step++) {
      hud.advance(100)
      seen += shownNodes(hud.find('damage')).filter((node) => node.kind === 'text').length
    }
    return seen
  }
  expect(numbersSeen()).toBeGreaterThan(0)
  settings.set('video.damageNumbers', false)
  hud.advance(1000)
  const dealt = arena.state.player.damage
  expect(numbersSeen()).toBe(0)
  expect(arena.state.player.damage).toBeGreaterThan(dealt)
  for (const reduced of [true, false]) {
    settings.set('video.reducedMotion', reduced)
    flush()
    expect(hud.screen.reducedMotion).toBe(reduced)
  }
})

test('the title credits the icons, and links to the manual', async () => {
  const { hud, visited } = await openArena()
  expect(hud.snapshot()).toContain('game-icons.net, CC BY 3.0')
  hud.connectPad().press('dpadDown', 'dpadDown', 'south')
  expect(visited).toEqual(['manual/index.html'])
})
