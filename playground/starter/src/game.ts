// The rules. They know nothing of Pixi or of the HUD.

export interface Point {
  x: number
  y: number
}

export interface Game {
  hero: Point
  coin: Point
  score: number
  secondsLeft: number
}

/** The field is a square of this side, in the world's own units. */
export const FIELD = 600
export const HERO_RADIUS = 18
export const COIN_RADIUS = 12
export const ROUND_SECONDS = 30

/** Units a second. */
const SPEED = 320

const keepInField = (value: number): number => Math.min(Math.max(value, HERO_RADIUS), FIELD - HERO_RADIUS)

export const createGame = (): Game => ({
  hero: { x: FIELD / 2, y: FIELD / 2 },
  coin: { x: FIELD * 0.75, y: FIELD / 2 },
  score: 0,
  secondsLeft: ROUND_SECONDS,
})

/** Moves the game on. `direction` has a length of 1 at most. */
export function step(game: Game, direction: Point, seconds: number): void {
  const { hero, coin } = game
  game.secondsLeft = Math.max(0, game.secondsLeft - seconds)
  hero.x = keepInField(hero.x + direction.x * SPEED * seconds)
  hero.y = keepInField(hero.y + direction.y * SPEED * seconds)
  if (Math.hypot(hero.x - coin.x, hero.y - coin.y) > HERO_RADIUS + COIN_RADIUS) return
  game.score++
  // Half a field away, so that no coin comes for free.
  coin.x = keepInField((coin.x + FIELD / 2) % FIELD)
  coin.y = keepInField(Math.random() * FIELD)
}

/** The direction that takes the hero to a point, slowing as it arrives. */
export function towards({ hero }: Game, target: Point): Point {
  const x = target.x - hero.x
  const y = target.y - hero.y
  const length = Math.max(Math.hypot(x, y), HERO_RADIUS)
  return { x: x / length, y: y / length }
}
