import type { ActionSetDefinition, Input } from 'solid-hud'
import type { Intent, Player, Point } from './game/simulation'

/** How far the right stick must lean to fire by itself. */
const FIRING_LEAN = 0.6

/** The actions of a fight. The hotbar hears the hotkeys. */
export const FIGHT_ACTIONS = {
  actions: {
    move: {
      type: 'vector',
      bindings: ['pad:leftStick'],
      up: ['key:KeyW', 'key:ArrowUp'],
      down: ['key:KeyS', 'key:ArrowDown'],
      left: ['key:KeyA', 'key:ArrowLeft'],
      right: ['key:KeyD', 'key:ArrowRight'],
    },
    aim: { type: 'vector', bindings: ['pad:rightStick'] },
    fire: ['mouse:left', 'pad:rightTrigger'],
    dash: ['key:Space', 'pad:south'],
    nova: ['mouse:right', 'pad:leftTrigger'],
    overdrive: ['key:KeyE', 'pad:north'],
    reload: ['key:KeyR', 'pad:west'],
    weaponWheel: ['key:KeyQ', 'pad:leftShoulder'],
    nextWeapon: ['mouse:wheelDown', 'pad:rightShoulder'],
    hotkey1: ['key:Digit1', 'pad:dpadUp'],
    hotkey2: ['key:Digit2', 'pad:dpadRight'],
    hotkey3: ['key:Digit3', 'pad:dpadDown'],
    hotkey4: ['key:Digit4', 'pad:dpadLeft'],
    inventory: ['key:KeyI', 'pad:east'],
    scoreboard: ['key:Tab', 'pad:select'],
    chat: ['key:Enter', 'pad:rightStickPress'],
    pause: ['key:Escape', 'pad:start'],
  },
} as const satisfies ActionSetDefinition

/** Turns the fight's actions into an intent. `pointer` is the mouse's place in the world. */
export function readIntent(input: Input, player: Player, pointer: Point | undefined): Intent {
  const pressed = (name: string): boolean => input.action(name).wasPressedThisFrame
  const aim = input.action('aim')
  // Keys and the mouse are one way to play: walking must not take the aim from the pointer.
  const usesMouse = pointer && (input.mode === 'mouse' || input.mode === 'keyboard')
  return {
    move: input.action('move'),
    aim: usesMouse ? { x: pointer.x - player.x, y: pointer.y - player.y } : aim,
    fire: input.action('fire').isHeld || pressed('fire') || aim.value > FIRING_LEAN,
    reload: pressed('reload'),
    dash: pressed('dash'),
    nova: pressed('nova'),
    overdrive: pressed('overdrive'),
    weapon: player.weapon + Number(pressed('nextWeapon')),
  }
}
