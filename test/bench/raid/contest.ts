import type { Application } from 'pixi.js'
import type { Subject } from '../page/measure'
import { healthAt, screenFor } from './scene.mjs'

/** One way to draw the raid scene. */
export interface Contender {
  /** Absent when the browser does the drawing. */
  app?: Application
  /** Builds every frame at its health of tick 0, and returns what removes them. */
  mount(): () => void
  setHealth(index: number, health: number): void
  /** Groups the writes of one frame. */
  batch?(writes: () => void): void
  /** Work that is due before Pixi renders. */
  update?(): void
}

export interface Raid {
  count: number
  columns: number
  width: number
  height: number
}

/** Gives a contender the cases that everyone runs. */
export async function enter(create: (raid: Raid) => Promise<Contender>, count: number): Promise<Subject> {
  const contender = await create({ count, ...screenFor(count) })
  const { setHealth, batch = (writes) => writes() } = contender
  const write = (first: number, end: number, tick: number) =>
    batch(() => {
      for (let index = first; index < end; index++) setHealth(index, healthAt(index, tick))
    })
  const cases = {
    idle() {},
    'one changes'(tick: number) {
      const index = (tick * 37) % count
      write(index, index + 1, tick)
    },
    'all change': (tick: number) => write(0, count, tick),
  }
  return { ...contender, mount: () => ({ cases, unmount: contender.mount() }) }
}
