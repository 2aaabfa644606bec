import icons from '@iconify-json/game-icons/icons.json'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { contains } from './geometry'
import { ABILITIES, ITEMS, WEAPONS, botIntent, createArena } from './index'

function play(arena, decide, limitMs, deltaMs = 1000 / 60) {
  const end = arena.state.elapsedMs + limitMs
  while (arena.state.status === 'playing' && arena.state.elapsedMs < end) {
    arena.step(deltaMs, decide(arena.state))
  }
  return arena.state
}

function record(arena, name) {
  const events = []
  arena.on(name, (event) => events.push(event))
  return events
}

test.each([1, 2, 3, 4, 5, 6])('a bot that never aims wins seed %i within a minute', (seed) => {
  const arena = createArena({ seed })
  const [phases, kills, lines, wins] = ['phase', 'kill', 'speech', 'victory'].map((name) =>
    record(arena, name),
  )
  const state = play(arena, (now) => ({ ...botIntent(now), weapon: seed }), 60_000, seed > 3 ? 100 : 16)
  expect(state.status).toBe('victory')
  expect(wins).toHaveLength(1)
  expect(phases.map((phase) => phase.name)).toEqual(['Overload', 'Meltdown'])
  expect(kills.map((kill) => kill.victim)).toContain(state.boss)
  expect(lines.some((line) => line.speaker.kind === 'ally')).toBe(true)
  expect(state.squad.reduce((sum, member) => sum + member.score, 0)).toBe(state.score)
})

test('a player who does nothing loses, and sooner when it is hard', () => {
  const [easy, hard] = ['easy', 'hard'].map((difficulty) =>
    play(createArena({ difficulty }), () => ({}), 120_000),
  )
  expect(hard.status).toBe('defeat')
  expect(hard.elapsedMs).toBeLessThan(easy.elapsedMs)
})

test('a reset replays the same fight, and another seed does not', () => {
  const arena = createArena({ seed: 9 })
  const outcome = () => play(arena, botIntent, 10_000).squad.map(({ x, y, score }) => [x, y, score])
  const first = outcome()
  arena.reset()
  expect(outcome()).toEqual(first)
  arena.reset({ seed: 10 })
  expect(outcome()).not.toEqual(first)
})

test('a reload takes its time and fills the magazine', () => {
  const arena = createArena()
  const [rifle] = play(arena, () => ({ fire: true }), 500).player.weapons
  const left = rifle.ammo
  expect(left).toBeLessThan(rifle.kind.magazine)
  arena.step(16, { reload: true })
  play(arena, () => ({ fire: true }), rifle.kind.reloadMs - 100)
  expect(rifle.ammo).toBe(left)
  play(arena, () => ({}), 200)
  expect(rifle.ammo).toBe(rifle.kind.magazine)
})

test('an ability waits for its cooldown', () => {
  const arena = createArena()
  const uses = record(arena, 'ability')
  play(arena, () => ({ dash: true, nova: true }), ABILITIES.dash.cooldownMs + 100)
  expect(uses).toEqual(['dash', 'nova', 'dash'])
})

test('a potion is kept at full health, and one press drinks one', () => {
  const arena = createArena()
  const { player, inventory } = arena.state
  expect(arena.useItem(0)).toBe(false)
  player.health = 10
  arena.step(200, { heal: true })
  expect([player.health, inventory[0].count]).toEqual([90, 2])
})

test('a pickup tops up a stack, and what does not fit stays on the floor', () => {
  const arena = createArena()
  const { state } = arena
  for (let slot = 4; slot < state.inventory.length; slot++) state.inventory[slot] = { item: 'lens', count: 1 }
  state.pickups.push({ id: 0, x: state.player.x + 50, y: state.player.y, item: 'healthPotion', count: 3 })
  play(arena, () => ({}), 300)
  expect(state.inventory[0].count).toBe(5)
  expect(state.pickups).toMatchObject([{ item: 'healthPotion', count: 1 }])
})

test('no intent or delta takes the player out of the arena', () => {
  const step = fc.tuple(fc.double(), fc.record({ x: fc.double(), y: fc.double() }), fc.boolean(), fc.double())
  const property = fc.property(fc.array(step, { minLength: 40, maxLength: 80 }), (steps) => {
    const arena = createArena()
    for (const [deltaMs, move, dash, weapon] of steps) {
      arena.step(deltaMs, { move, aim: move, dash, weapon, fire: true })
      expect(contains(arena.world.outline, arena.state.player)).toBe(true)
    }
  })
  fc.assert(property, { seed: 1, numRuns: 20 })
})

test('every icon is in the game-icons set', () => {
  const named = [...WEAPONS, ...Object.values(ABILITIES), ...Object.values(ITEMS)].map((each) => each.icon)
  expect(named.filter((name) => !icons.icons[name])).toEqual([])
})
