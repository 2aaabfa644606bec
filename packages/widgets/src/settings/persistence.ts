import { messageOf } from '@solid-hud/nav/common'
import type { Contents, Format } from './format'
import { type Change, type JsonObject, MOST_BYTES, withChanges } from './json'
import type { SettingsStorage } from './types'

/** How many keys are tried, each after the last holds data that must be left alone. */
const MOST_SLOTS = 8

/** Steps that yield what storage returned, and are given it back once it has resolved. */
type Steps<Result> = Generator<unknown, Result, unknown>

/** Who hears a `Persistence`. */
export interface PersistenceHost {
  /** `values` or `isDirty` may have changed. */
  onChange(): void
  report(message: string, cause?: unknown): void
}

/** What is stored, and this tab's changes on top. A save reads again and writes only those changes over it. */
export class Persistence {
  private stored: JsonObject = {}
  /** Oldest first, by their keys as JSON. */
  private readonly unsaved = new Map<string, Change>()
  /** The end of the latest work. It stays unset for as long as storage answers synchronously. */
  private busy: Promise<boolean> | undefined

  constructor(
    private readonly name: string,
    private readonly storage: SettingsStorage,
    private readonly format: Format,
    private readonly host: PersistenceHost,
  ) {}

  get values(): JsonObject {
    return withChanges(this.stored, this.unsaved.values())
  }

  get isDirty(): boolean {
    return this.unsaved.size > 0
  }

  get isAsynchronous(): boolean {
    return this.busy !== undefined
  }

  change(changes: readonly Change[]): void {
    for (const change of changes) {
      const id = JSON.stringify(change[0])
      this.unsaved.delete(id)
      this.unsaved.set(id, change)
    }
    this.host.onChange()
  }

  revert(): void {
    this.unsaved.clear()
    this.host.onChange()
  }

  load(): Promise<boolean> {
    return this.enqueue(() => this.exchange(false))
  }

  save(): Promise<boolean> {
    return this.enqueue(() => this.exchange(true))
  }

  private *find(): Steps<{ key: string; contents?: Contents }> {
    for (let slot = 1; slot <= MOST_SLOTS; slot++) {
      const key = slot === 1 ? this.name : `${this.name}#${slot}`
      const text = (yield this.storage.getItem(key)) as string | null | undefined
      if (text == null) return { key }
      try {
        const contents = this.format.read(text, false)
        // Writing it back would lose the part that could not be read.
        if (contents.problems.length) throw new Error(contents.problems[0])
        return { key, contents }
      } catch (cause) {
        this.host.report(
          `What is stored as "${key}" cannot be used, and is left as it is. ${messageOf(cause)}`,
          cause,
        )
      }
    }
    throw new Error(`All ${MOST_SLOTS} of its keys hold data that must be kept.`)
  }

  private *exchange(write: boolean): Steps<boolean> {
    if (write && !this.isDirty) return true
    try {
      const { key, contents } = yield* this.find()
      // With nothing under its own name, they were cleared. A later key is empty until the first save to it.
      this.stored = contents?.values ?? (key === this.name ? {} : this.stored)
      if (write) {
        const { values } = this
        const sent = [...this.unsaved]
        const text = this.format.write(values, contents?.envelope)
        if (text.length > MOST_BYTES) throw new Error(`They are over ${MOST_BYTES} bytes.`)
        yield this.storage.setItem(key, text)
        this.stored = values
        for (const [id, change] of sent) if (this.unsaved.get(id) === change) this.unsaved.delete(id)
      }
      return true
    } catch (cause) {
      this.host.report(`They could not be ${write ? 'saved' : 'loaded'}. ${messageOf(cause)}`, cause)
      return false
    }
  }

  /** Runs steps at once while storage answers at once, and otherwise after those in progress. */
  private enqueue(start: () => Steps<boolean>): Promise<boolean> {
    const run = (): boolean | Promise<boolean> => this.advance(start())
    // Between a slow read and its write another tab could save, so tabs take turns where the browser lets them.
    const locks = globalThis.navigator?.locks
    const takeTurn = (): boolean | Promise<boolean> =>
      locks ? locks.request(`solid-hud:${this.name}`, run).catch(run) : run()
    const result = this.busy ? this.busy.then(takeTurn, takeTurn) : run()
    if (typeof result === 'boolean') return Promise.resolve(result)
    this.busy = result
    return result
  }

  private advance(steps: Steps<boolean>, step = steps.next()): boolean | Promise<boolean> {
    while (!step.done) {
      const answer = step.value as PromiseLike<unknown> | undefined
      if (typeof answer?.then === 'function') {
        return Promise.resolve(answer).then(
          (value) => this.advance(steps, steps.next(value)),
          (error) => this.advance(steps, steps.throw(error)),
        )
      }
      step = steps.next(answer)
    }
    this.host.onChange()
    return step.value
  }
}
