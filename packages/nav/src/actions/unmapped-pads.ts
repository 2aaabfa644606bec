// A pad with no standard mapping has numbered buttons and no names. Its player must still reach the rebinding screen.
import { PAD_BUTTONS } from '../devices/controls'
import type { ActionSet, Slot } from './action-sets'

/** Most such pads number their buttons as the standard does, as far as Start. */
const GUESSED_BUTTONS: readonly string[] = PAD_BUTTONS.slice(0, PAD_BUTTONS.indexOf('start') + 1)

/** The control of an unmapped pad that most likely lies where a standard one does. */
function guessFor(binding: string): string | undefined {
  const index = GUESSED_BUTTONS.findIndex((button) => binding === `pad:${button}`)
  if (index >= 0) return `joy:button${index}`
  const match = /^pad:(dpad|leftStick)(Left|Up|Right|Down)?$/.exec(binding)
  if (!match) return undefined
  return `joy:${match[1] === 'dpad' ? 'hat' : 'stick'}${match[2] ?? ''}`
}

/**
 * The controls of an unmapped pad that drive a slot until the player binds one to it. A set for menus is guessed
 * whole. In any other a wrong guess could cost the player the game, so only Start is guessed, to open the menu.
 */
export function guessedBindings(
  set: ActionSet,
  slot: Slot,
  bindingsOf: (slot: Slot) => readonly string[],
): string[] {
  const { isForMenus } = set
  const guessesOf = (each: Slot): string[] =>
    bindingsOf(each).flatMap(
      (binding) => ((isForMenus || binding === 'pad:start') && guessFor(binding)) || [],
    )
  if (bindingsOf(slot).some((binding) => binding.includes('joy:'))) return []

  /** An action that was bound to a guess gives its own in exchange, so that the other is not left with nothing. */
  function afterExchanges(guess: string, takers: readonly Slot[]): string | undefined {
    const taker = takers.find((other) => bindingsOf(other).includes(guess))
    if (!taker) return guess
    const [given] = guessesOf(taker)
    const others = takers.filter((other) => other !== taker)
    return given && afterExchanges(given, others)
  }
  return guessesOf(slot).flatMap((guess) => afterExchanges(guess, [...set.slots.values()]) ?? [])
}
