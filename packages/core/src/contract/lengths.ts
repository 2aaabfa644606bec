/** Pixels, as `8` or `'8px'`. */
export type Pixels = number | `${number}px`

/** Pixels, or a share of the parent. */
export type Length = Pixels | `${number}%`

/** Two to four lengths with spaces between, as in CSS: `'4px 10px'`. */
export type LengthList = `${string} ${string}`

/** A length that layout may choose. */
export type AutoLength = Length | 'auto'
