import type { KeyboardLabels, KeyboardLayout } from '../devices/types'

/** The keys whose legend depends on the layout, row by row. A single letter stands for `Key<letter>`. */
const CODES =
  'Backquote Minus Equal Q W E R T Y U I O P BracketLeft BracketRight Backslash ' +
  'A S D F G H J K L Semicolon Quote Z X C V B N M Comma Period Slash'

const LEGENDS: Record<KeyboardLayout, string> = {
  qwerty: "`-=QWERTYUIOP[]\\ASDFGHJKL;'ZXCVBNM,./",
  qwertz: '^ß´QWERTZUIOPÜ+#ASDFGHJKLÖÄYXCVBNM,.-',
  azerty: '²)=AZERTYUIOP^$*QSDFGHJKLMÙWXCVBN,;:!',
  jcuken: 'Ё-=ЙЦУКЕНГШЩЗХЪ\\ФЫВАПРОЛДЖЭЯЧСМИТЬБЮ.',
}

const SHORT_NAMES: Record<string, string> = {
  ArrowUp: '↑',
  ArrowDown: '↓',
  ArrowLeft: '←',
  ArrowRight: '→',
  Escape: 'Esc',
  Delete: 'Del',
  ContextMenu: 'Menu',
}

/** `leftStickUp` as `Left Stick Up`. */
export function spaced(name: string): string {
  return name.replace(/([a-z])([A-Z\d])/g, '$1 $2').replace(/^./, (first) => first.toUpperCase())
}

/** What is printed on a physical key of the player's keyboard. */
export function keyLabel(keyboard: KeyboardLabels, code: string): string {
  const place = CODES.split(' ').indexOf(code.replace(/^Key/, ''))
  if (place >= 0) {
    const known = keyboard.character(code)
    // ß has no single capital.
    return known ? (known === 'ß' ? known : known.toUpperCase()) : LEGENDS[keyboard.layout][place]!
  }
  return (
    SHORT_NAMES[code] ??
    spaced(
      code
        .replace(/^Digit/, '')
        .replace('Numpad', 'Num')
        .replace(/^(Shift|Control|Alt|Meta)(Left|Right)$/, '$2$1')
        .replace('Control', 'Ctrl'),
    )
  )
}
