import type { Application } from 'pixi.js'
import type { Subject } from '../../page/measure'
import { amountAt, chatAt, newsAt } from '../look'

export const BUFFS = 16
export const CHAT = { lines: 10, width: 300 }
export const SKILLS = { count: 12, size: 44, cooldownMs: 4000 }
/** The members stand in columns of this many. */
export const PARTY_ROWS = 20
const FRAME_MS = 1000 / 60

/** A raid's members, buffs with timers, a feed, a chat and an action bar, once they are mounted. */
export interface Screen {
  setAmount(member: number, amount: number): void
  /** `place` counts from the oldest buff. */
  setSeconds(place: number, seconds: number): void
  /** Each of these adds one, and drops the oldest. */
  addBuff(): void
  announce(news: string): void
  say(line: string): void
  setCooldown(skill: number, remainingMs: number): void
  unmount(): void
}

/** One way to draw it. */
export interface Contender {
  /** Absent when the browser does the drawing. */
  app?: Application
  mount(): Screen
  /** Groups the writes of one frame. */
  batch?(writes: () => void): void
  update?(): void
}

export const cooldownAt = (skill: number, tick: number): number =>
  SKILLS.cooldownMs - ((tick * FRAME_MS + skill * 317) % SKILLS.cooldownMs)

/** In every frame each cooldown turns, two members are hit, a timer ticks, and one of the three lists moves on. */
function churn(screen: Screen, count: number, tick: number): void {
  for (let skill = 0; skill < SKILLS.count; skill++) screen.setCooldown(skill, cooldownAt(skill, tick))
  for (const member of [tick % count, (tick * 7 + 3) % count])
    screen.setAmount(member, amountAt(member, tick))
  screen.setSeconds(tick % BUFFS, 1 + (tick % 59))
  if (tick % 3 === 0) screen.addBuff()
  else if (tick % 3 === 1) screen.announce(newsAt(tick))
  else screen.say(chatAt(tick))
}

export async function enter(create: (count: number) => Promise<Contender>, count: number): Promise<Subject> {
  const contender = await create(count)
  const { batch = (writes) => writes() } = contender
  function mount() {
    const screen = contender.mount()
    return {
      cases: { 'all churn': (tick: number) => batch(() => churn(screen, count, tick)) },
      unmount: screen.unmount,
    }
  }
  return { ...contender, mount }
}
