import { type ColorParser, mixPacked } from '../style/color'

/** Gives the value of a style property at any progress, or `undefined` if its two ends do not blend. */
export function interpolator(
  parseColor: ColorParser,
  key: string,
  from: unknown,
  to: unknown,
): ((progress: number) => unknown) | undefined {
  if (/color|tint/i.test(key)) {
    const a = parseColor(from) ?? -1
    const b = parseColor(to) ?? -1
    return a < 0 || b < 0 ? undefined : (progress) => mixPacked(a, b, progress)
  }
  const isPercent = (value: unknown): boolean => typeof value === 'string' && value.endsWith('%')
  const percent = isPercent(from) || isPercent(to)
  const amount = (value: unknown): number =>
    value === 0 || (percent ? isPercent(value) : typeof value === 'number')
      ? parseFloat(value as string)
      : NaN
  const start = amount(from)
  const distance = amount(to) - start
  if (!Number.isFinite(distance) || key === 'zIndex') return undefined
  return (progress) => (percent ? `${start + distance * progress}%` : start + distance * progress)
}
