/** The keys of an on-screen keyboard. Each row is a string of graphemes. */
export interface OnScreenLayout {
  /** The first page, from the top row down, such as `['123', '456']`. */
  readonly rows: readonly string[]
  /** The rows with Shift; their upper case by default. */
  readonly shifted?: readonly string[] | undefined
  /** A second page. A layout with none has no Shift or space either, as suits a number pad. */
  readonly symbols?: readonly string[] | undefined
}

const DIGITS = '1234567890'
const SYMBOLS = ['!@#$%^&*()', '~`=+[]{}\\|', ';:"<>/?€£¥', 'áéíóúñçäöü']

/** The layouts that `OnScreenKeyboard` knows by name. */
export const onScreenLayouts = {
  qwerty: {
    rows: [DIGITS, 'qwertyuiop', "asdfghjkl'", 'zxcvbnm,.-'],
    shifted: [DIGITS, 'QWERTYUIOP', 'ASDFGHJKL"', 'ZXCVBNM!?_'],
    symbols: SYMBOLS,
  },
  qwertz: {
    rows: ['1234567890ß', 'qwertzuiopü', 'asdfghjklöä', 'yxcvbnm,.-_'],
    shifted: ['1234567890ẞ', 'QWERTZUIOPÜ', 'ASDFGHJKLÖÄ', 'YXCVBNM!?-_'],
    symbols: SYMBOLS,
  },
  azerty: { rows: [DIGITS, 'azertyuiop', 'qsdfghjklm', "wxcvbn'éèà"], symbols: SYMBOLS },
  jcuken: { rows: ['1234567890-ё', 'йцукенгшщзхъ', 'фывапролджэ!', 'ячсмитьбю,.?'], symbols: SYMBOLS },
  numeric: { rows: ['789', '456', '123', '-0.'] },
} as const satisfies Record<string, OnScreenLayout>
