import type { Insets, ScreenOptions } from '../contract/hud'
import type { ScreenState } from '../node/runtime'

/** What the platform says of its display. */
export interface Display {
  /** In CSS pixels. */
  width: number
  height: number
  pixelRatio: number
  safeArea?: Insets | undefined
  /** What a soft keyboard hides, or has pushed off the top. It is kept clear even if the game sets its own safe area. */
  hidden?: Partial<Insets> | undefined
  reducedMotion?: boolean | undefined
}

const positive = (value: number, fallback: number): number =>
  value > 0 && value < Infinity ? value : fallback

/** Throws for options that no screen could follow. */
export function checkScreenOptions({ reference, uiScale = 1, safeArea = 0 }: ScreenOptions): void {
  let problem = ''
  if (!(uiScale >= 0.25 && uiScale <= 4)) problem = `uiScale must be from 0.25 to 4, not ${uiScale}`
  if (reference && !(positive(reference.width, 0) && positive(reference.height, 0)))
    problem = 'reference needs a width and a height above 0'
  if (!(typeof safeArea === 'object' ? Object.values(safeArea) : [safeArea]).every(Number.isFinite))
    problem = 'safeArea must hold finite numbers'
  if (problem) throw new Error(`solid-hud: ${problem}.`)
}

export function fitScreen(display: Display, options: ScreenOptions): ScreenState {
  const width = positive(display.width, 0)
  const height = positive(display.height, 0)
  const pixelRatio = positive(display.pixelRatio, 1)
  const { reference, uiScale = 1, safeArea = display.safeArea ?? 0 } = options
  const scale =
    uiScale * (reference ? positive(Math.min(width / reference.width, height / reference.height), 1) : 1)
  const inset = (side: keyof Insets): number =>
    Math.max(
      typeof safeArea === 'number' ? safeArea : (safeArea[side] ?? 0),
      display.hidden?.[side] ?? -Infinity,
    ) / scale
  return {
    width: width / scale,
    height: height / scale,
    scale,
    pixelRatio,
    safeArea: { top: inset('top'), right: inset('right'), bottom: inset('bottom'), left: inset('left') },
    reducedMotion: options.reducedMotion ?? display.reducedMotion ?? false,
    cssHeight: height,
    density: scale * pixelRatio,
  }
}
