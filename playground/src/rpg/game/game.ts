import { createSignal } from 'solid-js'
import { HOME, PEOPLE, type Person, type Point, distance, isOpen } from './map'
import { type Purse, type Ware, createPurse } from './purse'
import { type Slime, createSlimes, moveSlime, strikeSlime } from './slimes'

export interface Hero extends Point {
  /** 1 to the right, and -1 to the left. */
  facing: number
  walkedMs: number
  /** How much longer the sword is out, and how much longer nothing can hurt. */
  swingMs: number
  safeMs: number
}

/** What has the screen: a person, or the pause menu. */
export type Screen = Person | 'pause'

/** The rules. Places are plain data that change in every frame; all that is a function is reactive. */
export interface Game {
  readonly hero: Hero
  readonly slimes: readonly Slime[]
  readonly purse: Purse
  hearts(): number
  maxHearts(): number
  level(): number
  /** The share of the way to the next level. */
  progress(): number
  /** Who is near enough to talk to. */
  neighbour(): Person | undefined
  screen(): Screen | undefined
  show(screen: Screen | undefined): void
  /** Talks, or else swings the sword. */
  act(): void
  drink(): void
  buy(ware: Ware): ReturnType<Purse['buy']>
  /** Walks to a place, and acts on whoever stands there. */
  goTo(place: Point): void
  step(deltaMs: number, move: Point): void
}

/** What the rules tell the HUD as it happens. */
export type News = (news: 'levelUp' | 'fainted' | number, place: Point) => void

/** In pixels a millisecond. */
const SPEED = 0.06
const BOOTS_BOOST = 1.5
// In pixels: how near a word or a sword reaches, a slime hurts, and a click counts as on a figure.
const REACH = 18
const TOUCH = 8
const AIM = 12
/** From a figure's feet up to its middle. */
const WAIST = 7
const SWING_MS = 180
const SAFE_MS = 1000
const POTION_HEARTS = 2
const SLIME_GOLD = 6
const SLIMES_PER_LEVEL = 5

export function createGame(tell: News): Game {
  const hero: Hero = { ...HOME, facing: 1, walkedMs: 0, swingMs: 0, safeMs: 0 }
  const slimes = createSlimes()
  const purse = createPurse()
  const [hearts, setHearts] = createSignal(3.5)
  const [felled, setFelled] = createSignal(3)
  const [neighbour, setNeighbour] = createSignal<Person>()
  const [screen, show] = createSignal<Screen>()
  const maxHearts = (): number => 5 + purse.count('heart')
  const living = (): Slime[] => slimes.filter((slime) => slime.health > 0)
  /** Where a click or a tap has sent the hero, and what to do there. */
  let errand: { readonly to: Point; readonly onArrival?: () => void } | undefined

  function swing(): void {
    if (hero.swingMs > 0) return
    hero.swingMs = SWING_MS
    for (const slime of living().filter((each) => distance(each, hero) <= REACH)) {
      hero.facing = Math.sign(slime.x - hero.x) || hero.facing
      if (!strikeSlime(slime, purse.count('sword') ? 2 : 1)) continue
      purse.earn(SLIME_GOLD)
      tell(SLIME_GOLD, slime)
      if (setFelled(felled() + 1) % SLIMES_PER_LEVEL === 0) tell('levelUp', hero)
    }
  }

  /** Slides along whatever is in the way. Returns whether the hero moved at all. */
  function walk(way: Point, deltaMs: number): boolean {
    const pace = SPEED * deltaMs * (purse.count('boots') ? BOOTS_BOOST : 1)
    const before = { ...hero }
    if (isOpen({ x: hero.x + way.x * pace, y: hero.y })) hero.x += way.x * pace
    if (isOpen({ x: hero.x, y: hero.y + way.y * pace })) hero.y += way.y * pace
    hero.facing = Math.sign(way.x) || hero.facing
    const hasMoved = distance(before, hero) > pace / 10
    hero.walkedMs = hasMoved ? hero.walkedMs + deltaMs : 0
    return hasMoved
  }

  function runErrand({ to, onArrival }: NonNullable<typeof errand>, deltaMs: number): void {
    const gap = distance(hero, to)
    const hasArrived = gap <= (onArrival ? REACH - 2 : 3)
    if (hasArrived || !walk({ x: (to.x - hero.x) / gap, y: (to.y - hero.y) / gap }, deltaMs))
      errand = undefined
    if (hasArrived) onArrival?.()
  }

  function suffer(): void {
    const isTouched = living().some((slime) => slime.stunnedMs <= 0 && distance(slime, hero) < TOUCH)
    if (!isTouched || hero.safeMs > 0) return
    hero.safeMs = SAFE_MS
    if (setHearts(hearts() - (purse.count('shield') ? 0.5 : 1)) > 0) return
    Object.assign(hero, HOME)
    errand = undefined
    setHearts(maxHearts())
    tell('fainted', hero)
  }

  const personNear = (place: Point, reach: number): Person | undefined =>
    (Object.keys(PEOPLE) as Person[]).find((name) => distance(PEOPLE[name], place) <= reach)

  return {
    hero,
    slimes,
    purse,
    hearts,
    maxHearts,
    neighbour,
    screen,
    show,
    level: () => 1 + Math.floor(felled() / SLIMES_PER_LEVEL),
    progress: () => (felled() % SLIMES_PER_LEVEL) / SLIMES_PER_LEVEL,
    act() {
      if (neighbour()) show(neighbour())
      else swing()
    },
    drink() {
      if (hearts() < maxHearts() && purse.use('potion'))
        setHearts(Math.min(maxHearts(), hearts() + POTION_HEARTS))
    },
    buy(ware) {
      const outcome = purse.buy(ware)
      if (outcome === 'bought' && ware === 'heart') setHearts(maxHearts())
      return outcome
    },
    goTo(place) {
      const feet = { x: place.x, y: place.y + WAIST }
      const person = personNear(feet, AIM)
      const slime = living().find((each) => distance(each, place) <= AIM)
      if (person) errand = { to: PEOPLE[person], onArrival: () => show(person) }
      else errand = slime ? { to: slime, onArrival: swing } : { to: place }
    },
    step(deltaMs, move) {
      if (screen() || !deltaMs) return
      hero.swingMs -= deltaMs
      hero.safeMs -= deltaMs
      if (move.x || move.y) errand = undefined
      if (errand) runErrand(errand, deltaMs)
      else walk(move, deltaMs)
      for (const slime of slimes) moveSlime(slime, hero, deltaMs)
      suffer()
      setNeighbour(personNear(hero, REACH))
    },
  }
}
