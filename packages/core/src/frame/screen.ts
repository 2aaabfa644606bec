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
  /** The language of the page. */
  lang?: string | undefined
}

const positive = (value: number, fallback: number): number =>
  value > 0 && value < Infinity ? value : fallback

/** A division may miss a whole number by this much. */
const ROUNDING_ERROR = 1e-6
const roundDown = (value: number): number => Math.floor(value + ROUNDING_ERROR)
const roundUp = (value: number): number => Math.floor(value + 1 - ROUNDING_ERROR)

/** Throws for options that no screen could follow. */
export function checkScreenOptions(options: ScreenOptions): void {
  const { reference, uiScale = 1, safeArea = 0, textScale = 1, minFontSize = 0 } = options
  let problem = ''
  if (!(textScale >= 0.5 && textScale <= 4)) problem = `textScale must be from 0.5 to 4, not ${textScale}`
  if (!(minFontSize >= 0 && minFontSize <= 100))
    problem = `minFontSize must be from 0 to 100, not ${minFontSize}`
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
  const { textScale = 1, minFontSize = 0 } = options
  const pixelArt = !!options.pixelArt
  const fitted =
    uiScale * (reference ? positive(Math.min(width / reference.width, height / reference.height), 1) : 1)
  const scale = pixelArt ? Math.max(1, roundDown(fitted * pixelRatio)) / pixelRatio : fitted
  const inset = (side: keyof Insets): number =>
    Math.max(
      typeof safeArea === 'number' ? safeArea : (safeArea[side] ?? 0),
      display.hidden?.[side] ?? -Infinity,
    ) / scale
  const screen = {
    width: width / scale,
    height: height / scale,
    scale,
    pixelRatio,
    safeArea: { top: inset('top'), right: inset('right'), bottom: inset('bottom'), left: inset('left') },
    reducedMotion: options.reducedMotion ?? display.reducedMotion ?? false,
    textScale: pixelArt ? Math.max(1, Math.round(textScale)) : textScale,
    minFontSize: minFontSize / scale,
    subtitles: options.subtitles ?? true,
    pixelArt,
    cssHeight: height,
    density: scale * pixelRatio,
  }
  return pixelArt ? onArtGrid(screen) : screen
}

/** A last row or column that only partly fits belongs to the screen, so that backdrops cover it, but is not safe. */
function onArtGrid(screen: ScreenState): ScreenState {
  const width = roundUp(screen.width)
  const height = roundUp(screen.height)
  const { top, right, bottom, left } = screen.safeArea
  const safeArea = {
    top: roundUp(top),
    right: width - roundDown(screen.width - right),
    bottom: height - roundDown(screen.height - bottom),
    left: roundUp(left),
  }
  return { ...screen, width, height, safeArea, density: 1 }
}
