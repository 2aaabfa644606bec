import { checkBinding, modifierOf } from '../devices/controls'
import type { Edge } from '../devices/device-state'
import type { InputMode } from '../devices/types'
import type { Engine } from '../input/engine'
import type { ActionSetName } from '../input/types'
import { bindingsOf, slotOf } from './bindings'

const DEFAULT_TIMEOUT_MS = 5000

/** What to listen for while capturing a binding. */
export interface CaptureOptions {
  /** Whose devices count. Defaults to 0. */
  player?: number
  /** The kinds of device that count. Defaults to all. */
  modes?: readonly InputMode[]
  /** Controls that give up. Defaults to `['key:Escape']`. */
  cancelWith?: readonly string[]
  /** The milliseconds after which it gives up, which is a pad's way out. Defaults to 5000. */
  timeoutMs?: number
  /** Gives up from code. */
  signal?: { readonly aborted: boolean }
}

/** Waits for the next press. While it waits, its player's presses do nothing else. */
export class Capture {
  readonly player: number
  private remainingMs: number
  private readonly modifiers = new Set<string>()

  constructor(
    private readonly options: CaptureOptions,
    private readonly stick: boolean,
    readonly finish: (binding?: string) => void,
  ) {
    this.player = options.player ?? 0
    this.remainingMs = options.timeoutMs ?? DEFAULT_TIMEOUT_MS
  }

  advance(deltaMs: number): void {
    this.remainingMs -= deltaMs
    if (this.remainingMs <= 0 || this.options.signal?.aborted) this.finish()
  }

  hear({ device, control, down }: Edge): void {
    const { modes, cancelWith = ['key:Escape'] } = this.options
    if (down && cancelWith.includes(control)) return this.finish()
    if (modes && !modes.includes(device.mode)) return
    const modifier = modifierOf(control)
    if (this.stick) {
      if (down) this.offer(control.replace(/(Left|Up|Right|Down)$/, ''))
    } else if (!modifier) {
      if (down) this.offer([...this.modifiers, control].join('+'))
    } else if (down) this.modifiers.add(modifier)
    // A modifier that is released with no other key is itself the binding.
    else if (this.modifiers.has(modifier)) this.offer(control)
  }

  private offer(binding: string): void {
    try {
      checkBinding(binding, this.stick)
    } catch {
      // It could not be stored, as with a button where a stick is wanted: keep waiting.
      return
    }
    this.finish(binding)
  }
}

/** Waits for the next press, and gives it as a binding for the action with its conflicts. It binds nothing. */
export function captureBinding(
  engine: Engine,
  set: ActionSetName,
  action: string,
  options: CaptureOptions = {},
): Promise<{ binding: string; conflicts: string[] } | undefined> {
  const { kind } = slotOf(engine.sets, set, action)
  const player = engine.player(options.player)
  engine.capture?.finish()
  return new Promise((resolve) => {
    engine.capture = new Capture(options, kind === 'stick', (binding) => {
      engine.capture = undefined
      resolve(
        binding
          ? { binding, conflicts: bindingsOf(engine, player.index).conflicts(set, action, binding) }
          : undefined,
      )
      engine.events.emit('capture', false)
    })
    engine.dispatcher.interrupt(player)
    engine.events.emit('capture', true)
  })
}
