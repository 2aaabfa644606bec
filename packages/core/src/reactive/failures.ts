import { createTrigger } from './signals'

type Contain = () => void

/** An error that a root's boundary holds, and the call that makes the boundary look again. */
export interface Failure {
  readonly error: unknown
  reset(): void
}

/** The error that a game threw, which Solid 2 wraps on its way through memos. */
function original(error: unknown): unknown {
  const isWrapper = error instanceof Error && 'source' in error && 'cause' in error
  return isWrapper ? error.cause : error
}

/**
 * On Solid 2, matches the errors that reach a root's boundary with the bindings that they came from. Each such binding
 * then starts again inside a boundary of its own, which frees the root.
 */
export class Failures {
  /** Makes the repeatable bindings run again. One whose memo has failed is not otherwise run, and so offers nothing. */
  readonly inquiry = createTrigger()
  /** The errors that bindings have thrown since the last microtask. A boundary of the game's may take them. */
  private readonly offers = new Map<unknown, Contain[]>()
  /** The error that the root's boundary holds. */
  private held: Failure | undefined

  /** Whether the boundary is being reset, which runs a failed memo once more. Its error has already been claimed. */
  private isHealing = false

  /** `report` hears an error that no binding will report. `later` runs a task after the present update. */
  constructor(
    private readonly report: (error: unknown) => void,
    private readonly later: (task: () => void) => void,
  ) {}

  /** Whether an error has reached the root's boundary, beneath which Solid then applies no effect. */
  get isPaused(): boolean {
    return !!this.held
  }

  /** A binding has thrown. `contain` is called if the error turns out to reach the root. */
  offer(thrown: unknown, contain: Contain): void {
    const error = original(thrown)
    if (!this.offers.size) queueMicrotask(() => this.offers.clear())
    this.offers.set(error, [...(this.offers.get(error) ?? []), contain])
  }

  /** The root's boundary has caught an error, or with `undefined`, has healed. */
  reached(failure: Failure | undefined): void {
    const isNew = !!failure && (!this.held || failure.error !== this.held.error)
    this.held = failure
    if (!failure) this.isHealing = false
    if (!isNew || this.containAll(failure) || this.isHealing) return
    this.inquiry.notify()
    // The bindings answer in the update after this one.
    this.later(() => this.later(() => this.reportIfUnclaimed(failure)))
  }

  private reportIfUnclaimed(failure: Failure): void {
    // The inquiry may have run a memo again, and then its new error has taken this one's place.
    const isStillHeld = !!this.held && this.held.error === failure.error
    if (isStillHeld && !this.containAll(failure)) this.report(failure.error)
  }

  /** Returns whether any binding had thrown the error. */
  private containAll({ error, reset }: Failure): boolean {
    const offered = this.offers.get(error) ?? []
    this.offers.delete(error)
    for (const contain of offered) contain()
    if (!offered.length) return false
    this.isHealing = true
    queueMicrotask(() => {
      this.isHealing = false
    })
    this.later(() => {
      if (this.held) reset()
    })
    return true
  }
}
