import type { Input } from '@solid-hud/nav'
import { createSignal, createTrigger } from '../reactive/index'

const EVENTS = [
  'device',
  'connect',
  'disconnect',
  'assign',
  'actionSet',
  'bindings',
  'layout',
  'capture',
] as const
const FIELDS = ['devices', 'gamepads', 'isCapturing'] as const
const METHODS = ['lastDevice', 'activeSet', 'bindingsFor'] as const

/** An `Input` whose slow-changing facts can be tracked. */
export function reactiveInput(input: Input): Input {
  const [track, notify] = createTrigger()
  const [mode, setMode] = createSignal(input.mode)
  input.on('mode', setMode)
  for (const name of EVENTS) input.on(name, () => notify())
  const tracked: PropertyDescriptorMap = { mode: { get: () => (mode(), input.mode) } }
  for (const name of FIELDS) tracked[name] = { get: () => (track(), input[name]) }
  for (const name of METHODS) {
    tracked[name] = {
      value: (...given: never[]) => (track(), (input[name] as (...all: never[]) => unknown)(...given)),
    }
  }
  return Object.create(input, tracked) as Input
}
