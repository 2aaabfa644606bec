import type { Input } from '@solid-hud/nav'
import { createTrigger, isSolid2, unowned } from '../reactive/index'

/** The events after which a tracked member may give another answer. */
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
const FIELDS = ['devices', 'gamepads', 'isCapturing', 'keyboard'] as const
const METHODS = [
  'lastDevice',
  'activeSet',
  'bindingsFor',
  'bindingsOf',
  'promptsFor',
  'describeBinding',
] as const

/** An `Input` whose slow-changing facts can be tracked. */
export function reactiveInput(input: Input): Input {
  const { track, notify } = createTrigger()
  for (const name of EVENTS) input.on(name, () => notify())
  // The mode has a trigger of its own, since much reads it and it changes seldom.
  const { track: trackMode, notify: notifyMode } = createTrigger()
  input.on('mode', () => notifyMode())

  const field = (name: keyof Input, subscribe: () => void): PropertyDescriptor => ({
    get() {
      subscribe()
      return input[name]
    },
  })
  const method = (name: (typeof METHODS)[number]): PropertyDescriptor => ({
    value(...given: unknown[]): unknown {
      track()
      return Reflect.apply(input[name], input, given)
    },
  })

  const tracked: PropertyDescriptorMap = { mode: field('mode', trackMode) }
  for (const name of FIELDS) tracked[name] = field(name, track)
  for (const name of METHODS) tracked[name] = method(name)
  // A component may switch sets as it is made, and Solid 2 would refuse a listener's writes under that owner.
  const on: Input['on'] = (name, listener) =>
    input.on(
      name,
      isSolid2 && typeof listener === 'function' ? (event) => unowned(() => listener(event)) : listener,
    )
  tracked.on = { value: on }
  return Object.create(input, tracked) as Input
}
