import { unknownName } from '../input/names'

/** The suffixes of a stick's four controls, in the order of `DIRECTIONS`. */
export const STICK_SIDES: readonly string[] = ['Left', 'Up', 'Right', 'Down']

/** A standard pad's buttons, by index. */
export const PAD_BUTTONS = [
  'south',
  'east',
  'west',
  'north',
  'leftShoulder',
  'rightShoulder',
  'leftTrigger',
  'rightTrigger',
  'select',
  'start',
  'leftStickPress',
  'rightStickPress',
  'dpadUp',
  'dpadDown',
  'dpadLeft',
  'dpadRight',
  'home',
  'touchpad',
] as const

/** A button of a standard pad, by its position. */
export type PadButton = (typeof PAD_BUTTONS)[number]

const SWAPPED_FACES: Partial<Record<PadButton, PadButton>> = {
  south: 'east',
  east: 'south',
  west: 'north',
  north: 'west',
}

/** Nintendo prints A and B, and X and Y, the other way round. This gives a face button's partner, and any other itself. */
export const swapFace = (button: PadButton): PadButton => SWAPPED_FACES[button] ?? button

/** Mouse buttons, by `MouseEvent.button`. */
export const MOUSE_BUTTONS: readonly string[] = ['left', 'middle', 'right', 'back', 'forward']

const STICKS = ['pad:leftStick', 'pad:rightStick', 'pad:dpad', 'joy:stick', 'joy:hat', 'mouse:wheel']

const NAMED_KEYS =
  'Space Enter Escape Tab Backspace Delete Insert Home End PageUp PageDown CapsLock NumLock ScrollLock Pause ' +
  'PrintScreen ContextMenu Backquote Minus Equal BracketLeft BracketRight Backslash Semicolon Quote Comma ' +
  'Period Slash ArrowUp ArrowDown ArrowLeft ArrowRight'

/** Families of controls that are too many, or too rare, to list. */
const OPEN_ENDED =
  /^(key:(F\d\d?|(Numpad|Intl|Lang|Media|Audio|Browser|Launch)\w+|(Non)?Convert|KanaMode|Help)|joy:(button\d+|axis\d+(Plus|Minus))|custom:\w+)$/

const LONGEST_CHORD = 4

function buttonNames(): string[] {
  const keys = [
    ...NAMED_KEYS.split(' '),
    ...[...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'].map((letter) => `Key${letter}`),
    ...[...'0123456789'].map((digit) => `Digit${digit}`),
    ...['Shift', 'Control', 'Alt', 'Meta'].flatMap((key) => [key, `${key}Left`, `${key}Right`]),
  ]
  return [
    ...keys.map((key) => `key:${key}`),
    ...PAD_BUTTONS.map((button) => `pad:${button}`),
    ...MOUSE_BUTTONS.map((button) => `mouse:${button}`),
    ...STICKS.flatMap((stick) => STICK_SIDES.map((side) => stick + side)),
  ]
}

/** The names of the usual controls and sticks, for reading them as a person spells them. */
export function controlNames(): string[] {
  const numbered = (prefix: string, first: number, count: number): string[] =>
    Array.from({ length: count }, (_, index) => prefix + (first + index))
  const numpad = 'Enter Add Subtract Multiply Divide Decimal'.split(' ').map((key) => `key:Numpad${key}`)
  return [
    ...buttonNames(),
    ...STICKS,
    'mouse:move',
    ...numbered('key:F', 1, 24),
    ...numbered('key:Numpad', 0, 10),
    ...numpad,
  ]
}

/** `key:Shift` for `key:ShiftLeft` and `key:ShiftRight`, and so on; `undefined` for all but modifier keys. */
export function modifierOf(control: string): string | undefined {
  return /^(key:(?:Shift|Control|Alt|Meta))(?:Left|Right)?$/.exec(control)?.[1]
}

/** Throws unless a binding names a stick (for a vector), or else a button or a chord of buttons. */
export function checkBinding(binding: string, vector?: boolean): void {
  if (typeof binding !== 'string')
    throw new Error('solid-hud: A binding must be a string, such as "key:Space".')
  const controls = binding.split('+', LONGEST_CHORD + 1)
  if (controls.length > LONGEST_CHORD)
    throw new Error(`solid-hud: A chord has at most ${LONGEST_CHORD} controls.`)
  const known = vector ? [...STICKS, 'mouse:move'] : buttonNames()
  for (const control of vector ? [binding] : controls) {
    if (known.includes(control) || (vector ? /^custom:\w+$/ : OPEN_ENDED).test(control)) continue
    throw unknownName(vector ? 'stick' : 'control', control, known)
  }
}
