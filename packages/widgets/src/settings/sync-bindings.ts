import { type Input, bindingsOf } from '@solid-hud/nav'
import { adopt, copyOf, rescue } from '../controls-editor/rebinding'
import { type Json, isSame } from './json'

/** The place in settings where bindings are kept. */
export interface BindingsSlot {
  read(): Json | undefined
  write(data: Json): void
  /** Hears every change of settings, until the returned function is called. */
  subscribe(listener: () => void): () => void
  report(problem: string): void
}

/** Keeps a player's bindings and a slot alike, starting from the slot, until the returned function is called. */
export function syncBindings(slot: BindingsSlot, input: Input, player: number): () => void {
  const bindings = bindingsOf(input, player)
  const current = (): Json => bindings.export({ changedOnly: true })
  // Each side as last seen. They differ when import has passed over a bad entry, which must not be saved over.
  let stored: Json | undefined = {}
  let live = current()
  let importing = false

  function pull(): void {
    if (isSame(stored, slot.read())) return
    stored = slot.read()
    importing = true
    const copy = copyOf(input, player)
    const problems = [...copy.import(stored ?? {}).problems, ...rescue(input, player, copy)]
    adopt(input, player, copy)
    problems.forEach(slot.report)
    importing = false
    live = current()
  }

  pull()
  const stops = [
    slot.subscribe(pull),
    input.on('bindings', () => {
      if (importing || isSame(live, current())) return
      live = current()
      stored = live
      slot.write(live)
    }),
  ]
  return () => stops.forEach((stop) => stop())
}
