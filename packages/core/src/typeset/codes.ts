// The character codes that typesetting treats specially.
export const TAB = 0x09
export const LINE_FEED = 0x0a
export const SPACE_CODE = 0x20
export const HYPHEN_CODE = 0x2d
export const DIGIT_ZERO = 0x30
export const DIGIT_NINE = 0x39
export const NO_BREAK_SPACE = 0xa0
/** The hyphen that shows only at the end of a line. */
export const SOFT_HYPHEN = 0xad
export const ASCII_COUNT = 0x80
export const LAST_LATIN_1 = 0xff

const TILDE = 0x7e

/** Whether `code` is a digit from 0 to 9. */
export const isDigit = (code: number): boolean => code >= DIGIT_ZERO && code <= DIGIT_NINE

/** Whether `code` is a space or a visible character of ASCII. */
export const isPrintableAscii = (code: number): boolean => code >= SPACE_CODE && code <= TILDE

/** Whether `code` is in the main block of Arabic. */
export const isArabic = (code: number): boolean => code >= 0x0600 && code <= 0x06ff

/** Whether `code` is in the block of Thai or of Lao. */
export const isThaiOrLao = (code: number): boolean => code >= 0x0e00 && code <= 0x0eff

/** Whether `code` comes before Arabic, where Hebrew is the only script that needs shaping. */
export const isBeforeArabic = (code: number): boolean => code < 0x0600

/** Whether `code` is in the stretch that begins with the ideographs and Hangul, and ends at the full-width forms. */
export const isIdeographic = (code: number): boolean => code >= 0x3400 && code <= 0xff00

/** Whether `code` embeds, overrides or isolates a direction, and so affects text far beyond itself. */
export const isBidiControl = (code: number): boolean =>
  (code >= 0x202a && code <= 0x202e) || (code >= 0x2066 && code <= 0x2068)
