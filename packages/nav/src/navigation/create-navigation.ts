import type { ActionEvent, Responder } from '../actions/types'
import { createFocus } from '../focus/create-focus'
import { DIRECTIONS } from '../focus/geometry'
import type { Direction, Focus, FocusHost } from '../focus/types'
import type { InputDriver } from '../input/types'

/** What default navigation asks of the tree that it serves. */
export interface NavigationHost<T> extends FocusHost<T> {
  /** `affirm` was pressed on the focused item. Return false if the item has no use for it. */
  activate(item: T, event: ActionEvent): boolean | void
  /** The press that activated an item has ended. */
  release?(item: T, event: ActionEvent): void
  /** The responders of an item and of its ancestors, innermost first. End the list at a modal. */
  responders?(item: T): Iterable<Responder>
  /** A direction was pressed and led nowhere. */
  onBump?(item: T, event: ActionEvent): void
}

/** Focus, driven by actions. */
export interface Navigation<T> {
  /** Holds the items and their scopes, and says which item each player is on. */
  readonly focus: Focus<T>
  /** The mouse moved on to an item: focus follows with no highlight, so that keys carry on from there. */
  hover(item: T): void
  /** Disconnects from input. */
  destroy(): void
}

/** Joins input to focus: directions and Tab move it, `affirm` activates, and the highlight follows the device. */
export function createNavigation<T>(driver: InputDriver, host: NavigationHost<T>): Navigation<T> {
  const { input } = driver
  const focus = createFocus(host)
  const pressed = new Map<number, T>()

  function affirm(event: ActionEvent): boolean {
    const item = focus.current(event.player)
    if (event.phase !== 'press' || item === undefined || !host.canFocus(item)) return false
    pressed.set(event.player, item)
    if (host.activate(item, event) !== false) return true
    pressed.delete(event.player)
    return false
  }

  function release(event: ActionEvent): void {
    const item = pressed.get(event.player)
    if (event.action === 'affirm' && pressed.delete(event.player)) host.release?.(item!, event)
  }

  function onAction(event: ActionEvent): boolean | void {
    const { action, player } = event
    if (event.phase === 'release') return release(event)
    if (action === 'affirm') return affirm(event)
    let moved: boolean
    if (DIRECTIONS.includes(action as Direction)) moved = focus.move(action as Direction, player)
    else if (action === 'focusNext') moved = focus.tab(1, player)
    else if (action === 'focusPrevious') moved = focus.tab(-1, player)
    else return false
    const item = focus.current(player)
    if (item === undefined) return false
    focus.setVisible(true, player)
    if (!moved && event.phase === 'press') host.onBump?.(item, event)
    // No responder took it, so the game sees it too.
    return false
  }

  driver.setRouting(
    (player) => {
      const item = focus.current(player)
      return (item !== undefined && host.canFocus(item) && host.responders?.(item)) || []
    },
    { onAction },
    {
      isAtEnd: focus.isAtEnd,
      enter(step, player) {
        focus.clear(player)
        focus.tab(step, player)
        focus.setVisible(true, player)
      },
    },
  )
  const stop = input.on('device', ({ mode, players }) => {
    for (const player of players) focus.setVisible(mode === 'keyboard' || mode === 'gamepad', player)
  })

  return {
    focus,
    hover(item) {
      // A pointer at rest must not steal focus when a list scrolls beneath it.
      const player = input.devices.find((device) => device.id === 'mouse')?.players[0]
      if (player !== undefined && input.lastDevice(player).mode === 'mouse') focus.set(item, player)
    },
    destroy() {
      stop()
      driver.setRouting()
    },
  }
}
