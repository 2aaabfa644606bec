import type { Engine } from '../input/engine'
import type { Slot } from './action-sets'
import type { Latch, Player } from './player'

function slotsNamed({ sets }: Engine, action: string): Slot[] {
  sets.checkAction(action)
  return [...sets.all.values()].flatMap((set) => set.slots.get(action) ?? [])
}

/** Whether a held action has been made a toggle. It throws for an action of any other kind. */
export function isMadeToggle(engine: Engine, action: string, player: Player): boolean {
  if (!slotsNamed(engine, action).some(({ kind }) => kind === 'button'))
    throw new Error(`solid-hud: "${action}" is not a button that is held, so it cannot be made a toggle.`)
  return !!player.latchOf(action)
}

/** Makes a held action stay down from one press to the next, or undoes that. */
export function makeToggle(engine: Engine, action: string, toggles: boolean, player: Player): void {
  if (toggles === isMadeToggle(engine, action, player)) return
  const latch = player.latchOf(action)
  if (latch) {
    player.turn(action, false)
    showLatch(engine, player, latch)
    player.latches = player.latches.filter((other) => other !== latch)
  } else {
    engine.dispatcher.cancel(player, action)
    player.latches = [...player.latches, { action, isOn: false, isShown: false }]
  }
}

/** Turns a declared toggle, or an action that was made one, on or off. */
export function setToggle(engine: Engine, action: string, on: boolean, player: Player): void {
  if (!player.latchOf(action) && !slotsNamed(engine, action).some(({ kind }) => kind === 'toggle'))
    throw new Error(`solid-hud: "${action}" is not a toggle. Declare it as one, or call makeToggle first.`)
  player.turn(action, on)
}

/** Holds a toggled action down for the game. It rests while a menu is open, and goes down again afterwards. */
export function showLatch({ events, devices }: Engine, player: Player, latch: Latch): void {
  const { action, isOn, isShown } = latch
  const isHeld = isOn && !player.blocked && player.set.slots.has(action)
  if (isHeld) player.game.state(action).value = 1
  if (isHeld === isShown) return
  latch.isShown = isHeld
  player.game.hold(action, isHeld)
  events.emit('action', {
    action,
    phase: isHeld ? 'press' : 'release',
    player: player.index,
    device: latch.source?.device ?? devices.lastByPlayer.get(player.index) ?? devices.last,
    control: latch.source?.control ?? `action:${action}`,
    cancelled: isOn && !isHeld,
  })
}
