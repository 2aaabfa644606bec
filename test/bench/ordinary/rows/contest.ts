import type { Application } from 'pixi.js'
import type { Subject } from '../../page/measure'
import { amountAt, newsAt } from '../look'

/** A column of rows beside a feed of five lines, once it is mounted. */
export interface Rows {
  setAmount(index: number, amount: number): void
  /** Adds a line to the feed, and drops its oldest. */
  announce(news: string): void
  unmount(): void
}

/** One way to draw it. */
export interface Contender {
  /** Absent when the browser does the drawing. */
  app?: Application
  mount(): Rows
  update?(): void
}

/** The rows that change are on the screen, so that nobody gains by leaving them unpainted. */
const ROWS_IN_VIEW = 29

export async function enter(create: (count: number) => Promise<Contender>, count: number): Promise<Subject> {
  const contender = await create(count)
  function mount() {
    const { setAmount, announce, unmount } = contender.mount()
    const cases = {
      idle() {},
      'a label changes width': (tick: number) =>
        setAmount(tick % ROWS_IN_VIEW, amountAt(0, Math.floor(tick / ROWS_IN_VIEW))),
      'the feed changes': (tick: number) => announce(newsAt(tick)),
    }
    return { cases, unmount }
  }
  return { ...contender, mount }
}
