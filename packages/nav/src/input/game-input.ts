import { bindingsOf } from '../actions/bindings'
import { captureBinding } from '../actions/capture'
import { defineActionSet, setPointerLock } from '../actions/define-set'
import { pushResponder } from '../actions/push-responder'
import type { Player } from '../actions/player'
import { isMadeToggle, makeToggle, setToggle } from '../actions/toggles'
import type { ActionState } from '../actions/types'
import { assignDevice } from '../devices/assign-device'
import { addDevice } from '../devices/custom-device'
import { describeBinding, promptsFor } from '../labels/prompts'
import { createVirtualCursor } from '../navigation/virtual-cursor'
import type { Engine } from './engine'
import type { Input, InputOptions } from './types'

/** The game's side of an engine. */
export function gameInput(engine: Engine, options: InputOptions): Input {
  const { sets, stack, devices, players, events, suspensions } = engine

  function stateOf(view: 'game' | 'raw', name: string, player?: number): ActionState {
    sets.checkAction(name)
    return engine.player(player)[view].state(name)
  }

  /** A player whose preferences are read or changed. A bad number would keep them where nobody plays. */
  function playerAt(index = 0): Player {
    if (Number.isInteger(index) && index >= 0) return engine.player(index)
    throw new Error(`solid-hud: Players are numbered from 0; there is no player ${index}.`)
  }

  const isTaken = (device: { players: readonly number[] }): boolean =>
    engine.capture !== undefined || device.players.some((player) => engine.player(player).blocked)

  const input: Input = {
    action: (name, player) => stateOf('game', name, player),
    peek: (name, player) => stateOf('raw', name, player),
    axis: (negative, positive, player) =>
      input.action(positive, player).value - input.action(negative, player).value,
    makeToggle: (name, toggles = true, player) => makeToggle(engine, name, !!toggles, playerAt(player)),
    isMadeToggle: (name, player) => isMadeToggle(engine, name, playerAt(player)),
    setToggle: (name, on, player) => setToggle(engine, name, !!on, playerAt(player)),
    stickOptions: (stick, player) => playerAt(player).comfort.stick(stick),
    configureStick: (stick, changes, player) => playerAt(player).comfort.configureStick(stick, changes),
    vibration: (player) => playerAt(player).comfort.vibration,
    setVibration: (strength, player) => playerAt(player).comfort.setVibration(strength),
    on: (name, listener) => events.on(name, listener),
    activeSet: (player) => engine.player(player).set.name,
    repeat: engine.dispatcher.repeat,
    gamepadOptions: devices.options,
    keyboard: engine.layout,
    setPointerLock: (name, locked) => setPointerLock(engine, name, locked),
    pushResponder: (responder, placing) => pushResponder(engine, responder, placing),
    bindingsOf: (player) => bindingsOf(engine, player),
    captureBinding: (set, action, listening) => captureBinding(engine, set, action, listening),
    promptsFor: (action, player) => promptsFor(input, action, player),
    describeBinding: (binding, player) => describeBinding(input, binding, player),
    assignDevice: (device, to) => assignDevice(engine, device, to),
    addDevice: (id, mode) => addDevice(devices, id, mode),
    createVirtualCursor: (steering) => createVirtualCursor(input, steering),

    defineActionSet(name, definition) {
      defineActionSet(engine, name, definition)
      return { name, action: input.action, activate: (player) => input.switchSet(name, player) }
    },

    switchSet(name, player) {
      const last = stack.bases[stack.bases.length - 1]
      if (last?.actionSet === name && last.player === player) return
      const base = stack.layer({}, { actionSet: name, player }, players)
      stack.bases = [...stack.bases.filter((other) => player !== undefined && other.player !== player), base]
      engine.restack()
    },

    bindingsFor(action, index) {
      const player = engine.player(index)
      const needsGuesses = devices.pads.some((pad) => !pad.standard && pad.players.includes(player.index))
      for (const set of [player.set, ...sets.all.values()]) {
        const slots = [...set.slots.values()].filter((slot) => slot.action === action || slot.name === action)
        if (!slots.length) continue
        return slots.flatMap((slot) =>
          needsGuesses ? player.bindingsWithGuesses(set, slot) : player.bindingsOf(set.name, slot.name),
        )
      }
      sets.checkAction(action)
      return []
    },

    lastDevice(player) {
      if (player === undefined) return devices.last
      const owned = devices.all.filter((device) => device.players.includes(player))
      return devices.lastByPlayer.get(player) ?? owned[0] ?? devices.keyboard
    },

    suspendKeyboard() {
      const token = {}
      suspensions.add(token)
      devices.keyboard.releaseAll()
      return () => {
        suspensions.delete(token)
      }
    },

    get sets() {
      return [...sets.all.keys()]
    },
    get responders() {
      return [...stack.layers].reverse()
    },
    get isCapturing() {
      return engine.capture !== undefined
    },
    get mode() {
      return devices.last.mode
    },
    get devices() {
      return devices.all
    },
    get gamepads() {
      return devices.pads
    },
    get wantsPointer() {
      return isTaken(devices.mouse) || (options.wantsPointer?.() ?? false)
    },
    get wantsKeyboard() {
      return suspensions.size > 0 || isTaken(devices.keyboard) || (options.wantsKeyboard?.() ?? false)
    },
  }
  return input
}
