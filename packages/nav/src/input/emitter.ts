/** Typed listeners. One that throws is reported and stops no other; changes during dispatch apply to the next. */
export class Emitter<Events> {
  private readonly listeners: { [Name in keyof Events]?: readonly ((event: Events[Name]) => void)[] } = {}

  constructor(readonly onError: (error: unknown) => void) {}

  on<Name extends keyof Events>(name: Name, listener: (event: Events[Name]) => void): () => void {
    const entry = (event: Events[Name]): void => listener(event)
    this.listeners[name] = [...(this.listeners[name] ?? []), entry]
    return () => void (this.listeners[name] = this.listeners[name]!.filter((other) => other !== entry))
  }

  emit<Name extends keyof Events>(name: Name, event: Events[Name]): void {
    const listeners = this.listeners[name]
    for (let i = 0; listeners && i < listeners.length; i++) {
      try {
        listeners[i]!(event)
      } catch (error) {
        this.onError(error)
      }
    }
  }
}
