import type { Input } from '@solid-hud/nav'
import type { Intent, Player, Point } from './game/simulation'

/** How far the right stick must lean to fire by itself. */
const FIRING_LEAN = 0.6

/** Turns the actions of the `basic` set into an intent. `pointer` is the mouse's place in the world. */
export function readIntent(input: Input, player: Player, pointer: Point | undefined): Intent {
  const pressed = (name: string): boolean => input.action(name).wasPressedThisFrame
  const look = input.action('look')
  // Keys and the mouse are one way to play: walking must not take the aim from the pointer.
  const usesMouse = pointer && (input.mode === 'mouse' || input.mode === 'keyboard')
  const chosen = ['hotkey1', 'hotkey2', 'hotkey3'].findIndex(pressed)
  const turn = Number(pressed('nextItem')) - Number(pressed('previousItem'))
  return {
    move: input.action('move'),
    aim: usesMouse ? { x: pointer.x - player.x, y: pointer.y - player.y } : look,
    fire: input.action('primary').isHeld || pressed('primary') || Math.hypot(look.x, look.y) > FIRING_LEAN,
    reload: pressed('reload'),
    dash: pressed('jump'),
    nova: pressed('secondary'),
    overdrive: pressed('interact'),
    heal: pressed('hotkey4'),
    weapon: chosen >= 0 ? chosen : player.weapon + turn,
  }
}
