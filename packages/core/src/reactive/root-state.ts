import { type Owner, createEffect, createRoot, runWithOwner } from 'solid-js'
import { createContext, useContext } from './context'
import { Failures } from './failures'
import { withoutFlush } from './flush'
import { unowned } from './owners'
import { isSolid2 } from './version'

type Task = () => void

/** Runs a task once the update that is under way has been put on show. A transition delays that until it ends. */
function afterUpdate(owner: Owner | null, task: Task): void {
  runWithOwner(owner, () =>
    createRoot((dispose) => {
      function run(): void {
        dispose()
        task()
      }
      if (isSolid2) (createEffect as (compute: Task, apply: Task) => void)(() => {}, run)
      else createEffect(run)
    }),
  )
}

/** What one call of `hud.render` keeps, for all the components beneath it. */
export class RootState {
  /** Our cleanups that have not yet run. */
  readonly cleanups = new Set<Task>()
  readonly failures = new Failures(
    (error) => this.onError(error),
    (task) => this.later(task),
  )
  /** The tasks that wait for the present update. */
  private waiting: Task[] | undefined

  /** `owner` is the root's own, which lies outside its error boundary. */
  constructor(
    private readonly owner: Owner | null,
    readonly onError: (error: unknown) => void,
  ) {}

  /** Disposes of something, and runs the cleanups that this puts off at once. */
  disposeNow(dispose: Task): void {
    const outer = this.waiting
    const tasks: Task[] = []
    this.waiting = tasks
    this.attempt(dispose)
    this.waiting = outer
    this.runAll(tasks)
  }

  /** Runs a task, and reports what it throws. */
  attempt(task: Task): void {
    try {
      task()
    } catch (error) {
      this.onError(error)
    }
  }

  /** Runs a task after the present update, outside any computation. */
  later(task: Task): void {
    if (this.waiting) {
      this.waiting.push(task)
      return
    }
    const tasks = [task]
    const close = (): void => {
      if (this.waiting === tasks) this.waiting = undefined
    }
    this.waiting = tasks
    // A transition may hold these back, and must not hold the tasks of later updates with them.
    queueMicrotask(close)
    const run = (): void => {
      close()
      this.runAll(tasks)
    }
    // Solid 2 warns of stepping straight from an owner to its ancestor.
    unowned(() => afterUpdate(this.owner, run))
  }

  runAll(tasks: Iterable<Task>): void {
    withoutFlush(() =>
      unowned(() => {
        for (const task of tasks) this.attempt(task)
      }),
    )
  }
}

export const RootContext = /* @__PURE__ */ createContext<RootState>()

/** The root that the running component is in, if it is in a HUD. */
export const useRoot = (): RootState | undefined => useContext(RootContext)
