import { createSignal, untrack } from '@solid-hud/core/reactive'
import type { Speech } from '../dialogue/speech'

/** One subtitle. */
export interface SubtitleLine extends Speech {
  /** Milliseconds on show, or `Infinity` to wait for `skip`. By default, long enough to read it. */
  readonly duration?: number | undefined
  /** Milliseconds of silence before it. */
  readonly delay?: number | undefined
}

/** Lines that take their turns. `Subtitles` shows them and keeps their time. */
export interface SubtitleQueue {
  /** The line whose turn it is, and then those that wait. Reactive. */
  readonly lines: readonly SubtitleLine[]
  /** Adds lines at the end. */
  say(...lines: SubtitleLine[]): void
  /** Ends the present line. */
  skip(): void
  /** Drops every line. */
  clear(): void
}

const MOST_LINES = 1000

function check(line: SubtitleLine): void {
  if (line?.text == null) throw new Error('solid-hud: a subtitle is an object with a `text`.')
  for (const name of ['duration', 'delay'] as const) {
    const time = line[name] ?? 0
    if (typeof time !== 'number' || !(time >= 0))
      throw new Error(`solid-hud: a subtitle's ${name} must be in milliseconds, and is ${String(time)}.`)
  }
}

/** Makes a queue of subtitles. It needs no HUD, so the game's own code can keep it. */
export function createSubtitles(): SubtitleQueue {
  const [lines, setLines] = createSignal<readonly SubtitleLine[]>([])
  return {
    get lines() {
      return lines()
    },
    say(...added) {
      added.forEach(check)
      if (untrack(lines).length + added.length > MOST_LINES)
        throw new Error(`solid-hud: at most ${MOST_LINES} subtitles can wait. Is a <Subtitles> showing them?`)
      // Each gets an identity of its own, so that a line said twice has two turns. Its getters stay live.
      const turns = added.map(
        (line) =>
          Object.create(Object.getPrototypeOf(line), Object.getOwnPropertyDescriptors(line)) as SubtitleLine,
      )
      setLines((before) => [...before, ...turns])
    },
    skip() {
      setLines((before) => before.slice(1))
    },
    clear() {
      setLines([])
    },
  }
}
