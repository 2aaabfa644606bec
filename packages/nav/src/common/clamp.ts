/** The nearest number from `least` to `most`. `least` wins over `most`, and stands for what is not a number. */
export const clamp = (value: number, least: number, most: number): number =>
  value > least ? Math.max(least, Math.min(value, most)) : least
