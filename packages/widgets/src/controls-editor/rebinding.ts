// Changes are tried on a copy, so that the game and its saved settings never see one that is refused.
import { type Bindings, type Input, bindingsOf, createInput, defineActionSet } from '@solid-hud/nav'

/** A column of a `ControlsEditor`. */
export type DeviceKind = 'keyboard' | 'mouse' | 'gamepad'

/** An action, or a part of one, in its set. */
export interface Slot {
  readonly set: string
  readonly action: string
}

/** Another action's binding that stands in the way. */
export interface Clash {
  readonly action: string
  readonly binding: string
}

const ESSENTIAL = [
  'menu.up',
  'menu.down',
  'menu.left',
  'menu.right',
  'menu.affirm',
  'menu.cancel',
  'basic.openMainMenu',
]

/** Single controls that every keyboard, and every standard pad, has and that reach the page. */
const DEPENDABLE = [
  /^key:(?!F\d\d\b|Numpad|Intl|Lang|Media|Audio|Browser|Launch|NonConvert|Convert|Kana|Help|Meta|Print|Pause|\w+Lock|ContextMenu)\w+$|^key:F1[0-2]$/,
  /^pad:(?!home|touchpad)\w+$/,
]

/** A chord belongs to the device of its last control. */
export function deviceOf(binding: string): DeviceKind {
  const control = binding.slice(binding.lastIndexOf('+') + 1)
  return control.startsWith('key:') ? 'keyboard' : control.startsWith('mouse:') ? 'mouse' : 'gamepad'
}

/** Whether an action takes whole sticks. */
export const takesStick = (bindings: Bindings, { set, action }: Slot): boolean =>
  bindings.actions(set).includes(`${action}.up`)

/** Bindings like a player's, which can be changed with no effect. */
export function copyOf(input: Input, player: number): Bindings {
  const live = bindingsOf(input, player)
  const scratch = createInput().input
  for (const set of input.sets) {
    const actions = live.actions(set).map((action) => {
      const bindings = live.defaults(set, action)
      const type = takesStick(live, { set, action }) ? 'vector' : live.gesture(set, action)
      return [action, { type, bindings }]
    })
    defineActionSet(scratch, set, { actions: Object.fromEntries(actions) })
  }
  bindingsOf(scratch).import(live.export({ changedOnly: true }))
  return bindingsOf(scratch)
}

/** The other actions that a binding would trigger. The cursor's share controls with menus by design. */
export const rivalsOf = (bindings: Bindings, { set, action }: Slot, binding: string): string[] =>
  set === 'menu' && /^(cursor|activateCursor)\b/.test(action)
    ? []
    : bindings
        .conflicts(set, action, binding)
        .filter((other) => set !== 'menu' || !/^(cursor|activateCursor)\b/.test(other))

/** The essential actions that a change leaves with no control of their own, on the keyboard or on a pad. */
export function stranded(
  input: Input,
  player: number,
  changed: Bindings,
  more: readonly string[] = [],
): Slot[] {
  const live = bindingsOf(input, player)
  const names = new Set([...ESSENTIAL, ...more])
  const works = (bindings: Bindings, slot: Slot, device: RegExp): boolean =>
    bindings
      .get(slot.set, slot.action)
      .some((binding) => device.test(binding) && !rivalsOf(bindings, slot, binding).length)
  return input.sets
    .flatMap((set) => live.actions(set).map((action) => ({ set, action })))
    .filter(
      (slot) =>
        names.has(`${slot.set}.${slot.action}`) &&
        DEPENDABLE.some((device) => works(live, slot, device) && !works(changed, slot, device)),
    )
}

/** What stands in the way of the bindings that an action would gain. */
export function clashesOf(bindings: Bindings, slot: Slot, gained: readonly string[]): Clash[] {
  // Beyond being the same, a control collides with the stick or the two-sided modifier that it is a side of.
  const whole = (binding: string): string => binding.replace(/(Left|Right|Up|Down)$/, '')
  return gained.flatMap((wanted) =>
    rivalsOf(bindings, slot, wanted).flatMap((action) =>
      bindings
        .get(slot.set, action)
        .filter((binding) => binding === wanted || whole(binding) === wanted || binding === whole(wanted))
        .map((binding) => ({ action, binding })),
    ),
  )
}

/** Gives an action its bindings, taking them from others. With `swap`, those get what it had on that device. */
export function rebind(bindings: Bindings, slot: Slot, next: readonly string[], swap: boolean): void {
  const { set } = slot
  const old = bindings.get(set, slot.action)
  const lost = old.filter((binding) => !next.includes(binding))
  for (const { action, binding } of clashesOf(
    bindings,
    slot,
    next.filter((each) => !old.includes(each)),
  )) {
    const isAlike = takesStick(bindings, slot) === takesStick(bindings, { set, action })
    const given = swap && isAlike ? lost.find((each) => deviceOf(each) === deviceOf(binding)) : undefined
    bindings.set(
      set,
      action,
      bindings.get(set, action).flatMap((each) => (each === binding ? (given ?? []) : each)),
    )
  }
  bindings.set(set, slot.action, next)
}

/** Makes a copy's bindings the player's own, in one change. */
export function adopt(input: Input, player: number, copy: Bindings): void {
  bindingsOf(input, player).import(copy.export({ changedOnly: true }))
}

/** Gives stranded actions back the player's present bindings, and names them. */
export function rescue(
  input: Input,
  player: number,
  copy: Bindings,
  essential?: readonly string[],
): string[] {
  const problems = new Set<string>()
  // Taking a control back can strand the action that had it. None is restored twice, as the present ones agree.
  const firstStranded = (): Slot | undefined => stranded(input, player, copy, essential)[0]
  for (let slot = firstStranded(); slot; slot = firstStranded()) {
    const problem = `${slot.set}.${slot.action}: It needs a key and a pad button of its own, so it was left as it was.`
    const live = bindingsOf(input, player)
    if (problems.has(problem)) copy.import(live.export({ changedOnly: true }))
    else {
      copy.set(slot.set, slot.action, [])
      rebind(copy, slot, live.get(slot.set, slot.action), false)
    }
    problems.add(problem)
  }
  return [...problems]
}
