import { MEADOW, type Point, contains, distance } from './map'

export interface Slime extends Point {
  health: number
  /** The milliseconds for which it still reels from a blow, or stays away once it is felled. */
  stunnedMs: number
  /** Its own clock, in milliseconds, by which it hops and wanders. */
  ageMs: number
}

const HEALTH = 2
const REELING_MS = 400
const RETURN_MS = 6000
const SIGHT = 44
/** In pixels a millisecond. */
const SPEED = 0.016
const WANDER_TURN_MS = 1500

export const createSlimes = (): Slime[] =>
  [
    { x: 244, y: 76 },
    { x: 276, y: 108 },
    { x: 240, y: 136 },
  ].map((place, index) => ({ ...place, health: HEALTH, stunnedMs: 0, ageMs: index * 3170 }))

/** A slime chases a hero whom it can see, and never leaves the meadow. */
export function moveSlime(slime: Slime, hero: Point, deltaMs: number): void {
  slime.ageMs += deltaMs
  slime.stunnedMs -= deltaMs
  if (slime.stunnedMs > 0) return
  if (slime.health <= 0) slime.health = HEALTH
  const isChasing = distance(slime, hero) < SIGHT
  const angle = isChasing ? Math.atan2(hero.y - slime.y, hero.x - slime.x) : slime.ageMs / WANDER_TURN_MS
  const next = {
    x: slime.x + Math.cos(angle) * SPEED * deltaMs,
    y: slime.y + Math.sin(angle) * SPEED * deltaMs,
  }
  if (contains(MEADOW, next)) Object.assign(slime, next)
}

/** Returns whether the blow felled it. */
export function strikeSlime(slime: Slime, damage: number): boolean {
  slime.health -= damage
  slime.stunnedMs = slime.health > 0 ? REELING_MS : RETURN_MS
  return slime.health <= 0
}
