import { Listeners } from '../common/listeners'
import type { Reporter } from '../common/reporter'

/** A list of listeners for each kind of event. */
export class Emitter<Events> {
  private readonly lists: { [Name in keyof Events]?: Listeners<(event: Events[Name]) => unknown> } = {}

  constructor(readonly onError: Reporter) {}

  on<Name extends keyof Events>(name: Name, listener: (event: Events[Name]) => void): () => void {
    this.lists[name] ??= new Listeners(this.onError)
    return this.lists[name].add(listener)
  }

  emit<Name extends keyof Events>(name: Name, event: Events[Name]): void {
    this.lists[name]?.emit(event)
  }
}
