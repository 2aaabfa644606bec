import { createState, isAlive } from './actors'
import { stepAdds } from './adds'
import { stepAllies } from './allies'
import { stepBoss } from './boss'
import type { Difficulty } from './catalogue'
import { stepShots } from './combat'
import { stepPickups, useItem } from './inventory'
import { stepPlayer } from './player'
import { createRandom } from './random'
import { remark } from './speech'
import type { ArenaEvents, ArenaState, Fight, Intent } from './types'
import { world, zoneAt, type World } from './world'

/** Longer steps are cut into slices, so that no shot jumps over its target. */
const SLICE_MS = 17
/** The most that one step advances, as after a hidden tab. */
const LONGEST_STEP_MS = 250
const REPAIR_PER_SECOND = 16
const OPENING_LINE_MS = 600

/** How a fight begins. */
export interface ArenaOptions {
  seed?: number
  difficulty?: Difficulty
}

/** The rules of the game, with no picture. */
export interface Arena {
  /** Plain data that changes with each step. Read it afresh after a reset. */
  readonly state: ArenaState
  readonly world: World
  /** Advances the fight. To pause, do not call it. */
  step(deltaMs: number, intent?: Intent): void
  /** Begins again. An option that is left out stays as it was. */
  reset(options?: ArenaOptions): void
  /** Drinks the potion or wears the gear in an inventory slot, and says whether that did anything. */
  useItem(slot: number): boolean
  /** Listens, across resets, until the returned function is called. */
  on<Name extends keyof ArenaEvents>(name: Name, listener: (event: ArenaEvents[Name]) => void): () => void
}

function passTime(fight: Fight, deltaMs: number): void {
  const { state } = fight
  const before = state.elapsedMs
  state.elapsedMs += deltaMs
  if (before < OPENING_LINE_MS && state.elapsedMs >= OPENING_LINE_MS) remark(fight, 'opening')
  for (const actor of [...state.squad, ...state.enemies]) {
    actor.sinceHitMs += deltaMs
    actor.immuneMs = Math.max(0, actor.immuneMs - deltaMs)
    if (actor.attackMs > 0) actor.attackMs -= deltaMs
    if (actor.team === 'squad' && isAlive(actor) && zoneAt(actor)?.kind === 'repair') {
      actor.health = Math.min(actor.maxHealth, actor.health + (REPAIR_PER_SECOND * deltaMs) / 1000)
    }
  }
}

function slice(fight: Fight, intent: Intent, deltaMs: number): void {
  const { state } = fight
  passTime(fight, deltaMs)
  stepPlayer(fight, intent, deltaMs)
  stepAllies(fight, deltaMs)
  stepBoss(fight, deltaMs)
  stepAdds(fight, deltaMs)
  stepShots(fight, deltaMs)
  stepPickups(fight, deltaMs)
  if (isAlive(state.boss) && isAlive(state.player)) return
  state.status = isAlive(state.boss) ? 'defeat' : 'victory'
  state.shots = []
  state.boss.cast = undefined
  if (state.status === 'victory') {
    for (const { x, y, color } of state.enemies) fight.emit('blast', { x, y, color, radius: 70 })
    state.enemies = []
    remark(fight, 'victory')
  }
  fight.emit(state.status, undefined)
}

/** Creates a fight. The same options and the same steps give the same result. */
export function createArena(options: ArenaOptions = {}): Arena {
  const listeners = new Map<string, Set<(event: never) => void>>()
  const settings = { seed: options.seed ?? 1, difficulty: options.difficulty ?? 'normal' }
  let lastId = 0
  const nextId = (): number => ++lastId
  const begin = (): Fight => ({
    state: createState(nextId, settings.difficulty),
    random: createRandom(settings.seed),
    nextId,
    emit(name, event) {
      for (const listener of listeners.get(name) ?? []) {
        try {
          listener(event as never)
        } catch (error) {
          console.error(error)
        }
      }
    },
  })
  let fight = begin()

  return {
    world,
    get state() {
      return fight.state
    },
    step(deltaMs, intent = {}) {
      const total = Math.min(deltaMs, LONGEST_STEP_MS)
      const count = Math.ceil(total / SLICE_MS)
      for (let index = 0; index < count && fight.state.status === 'playing'; index++) {
        // One press drinks one potion, however long the frame.
        slice(fight, index ? { ...intent, heal: false } : intent, total / count)
      }
    },
    reset({ seed = settings.seed, difficulty = settings.difficulty } = {}) {
      Object.assign(settings, { seed, difficulty })
      fight = begin()
      fight.emit('reset', undefined)
    },
    useItem: (slot) => useItem(fight, slot),
    on(name, listener) {
      const heard = listeners.get(name) ?? new Set()
      listeners.set(name, heard.add(listener))
      return () => {
        heard.delete(listener)
      }
    },
  }
}
