import { ActionSets } from '../actions/action-sets'
import { basicSet, menuSet } from '../actions/built-in-sets'
import type { Capture } from '../actions/capture'
import { Dispatcher } from '../actions/dispatcher'
import { type Motion, Player } from '../actions/player'
import { ResponderStack } from '../actions/responder-stack'
import { showLatch } from '../actions/toggles'
import type { DeviceState, Edge } from '../devices/device-state'
import { Devices } from '../devices/devices'
import { LayoutDetector } from '../devices/keyboard-layout'
import type { Emitter } from './emitter'
import type { InputEvents } from './types'

const isActive = (device: DeviceState): boolean => !!device.active

/** The state behind an `Input` and its driver, and the frame that carries edges through it. */
export class Engine {
  readonly sets = new ActionSets()
  readonly stack = new ResponderStack(this.sets)
  readonly players: Player[] = []
  readonly motion: Motion = { x: 0, y: 0, wheelX: 0, wheelY: 0 }
  readonly suspensions = new Set<object>()
  readonly devices: Devices
  readonly dispatcher: Dispatcher
  readonly layout: LayoutDetector
  capture: Capture | undefined

  constructor(readonly events: Emitter<InputEvents>) {
    this.devices = new Devices(events, (player) => this.player(player).comfort)
    this.dispatcher = new Dispatcher(this.stack, events)
    this.layout = new LayoutDetector((layout) => events.emit('layout', layout))
    this.sets.define('menu', menuSet)
    this.sets.define('basic', basicSet)
    this.player(0)
  }

  player(index = 0): Player {
    for (let i = 0; i < this.players.length; i++)
      if (this.players[i]!.index === index) return this.players[i]!
    return this.addPlayer(index)
  }

  /** Call after the stack or the sets change. `interrupts` picks the players for whom a menu opened or closed. */
  restack(interrupts?: (player: number) => boolean): void {
    for (const player of this.players) {
      const { set, opener, index } = player
      this.stack.apply(player)
      if (set !== player.set || interrupts?.(index)) this.dispatcher.interrupt(player)
      if (set !== player.set) this.events.emit('actionSet', { player: index, name: player.set.name })
      if (opener !== player.opener) this.events.emit('bindings', { player: index })
    }
  }

  update(delta: number): void {
    const deltaMs = delta > 0 && delta < Infinity ? delta : 0
    const { players, devices, motion } = this
    for (let i = 0; i < players.length; i++) {
      players[i]!.game.beginFrame()
      players[i]!.raw.beginFrame()
      players[i]!.pressed = undefined
    }
    this.capture?.advance(deltaMs)
    devices.poll()
    while (devices.queue.length) this.dispatch(devices.queue.shift()!)
    this.dispatcher.advance(deltaMs)
    const moved = motion.x || motion.y || motion.wheelX || motion.wheelY || devices.all.some(isActive)
    for (let i = 0; moved && devices.windowFocused && i < players.length; i++) {
      if (this.capture?.player !== players[i]!.index) players[i]!.measure(devices.all, motion)
    }
    for (let i = 0; i < players.length; i++) {
      const { latches } = players[i]!
      for (let j = 0; j < latches.length; j++) showLatch(this, players[i]!, latches[j]!)
    }
    motion.x = 0
    motion.y = 0
    motion.wheelX = 0
    motion.wheelY = 0
    this.events.emit('update', deltaMs)
  }

  private addPlayer(index: number): Player {
    const player = new Player(index, this.sets)
    this.stack.apply(player)
    this.players.push(player)
    return player
  }

  private dispatch(edge: Edge): void {
    const { device, control, down, withheld } = edge
    const { devices, dispatcher } = this
    const capture = this.capture && device.players.includes(this.capture.player) ? this.capture : undefined
    const typing = device === devices.keyboard && this.suspensions.size > 0
    if (down) device.held.add(control)
    else device.held.delete(control)
    this.events.emit('control', { device, control, down })
    // A click is captured even over the interface, which covers the screen while rebinding.
    if (devices.windowFocused && (!withheld || device === devices.mouse)) capture?.hear(edge)

    if (!down) {
      device.consumed.delete(control)
      dispatcher.release(device, control, withheld)
    } else if (withheld || capture || typing || !devices.windowFocused) device.consumed.add(control)
    else {
      for (const index of device.players) {
        // On a shared keyboard, the first player whose menu takes a key has it.
        if (device.consumed.has(control)) break
        const player = this.player(index)
        const triggers = player.triggersOf(control, devices.all)
        for (const { modifiers } of triggers) dispatcher.gestures.spend(player, modifiers.flat())
        const slots = triggers.map((trigger) => trigger.slot)
        if (slots.length) dispatcher.begin(player, device, control, slots)
      }
    }
  }
}
