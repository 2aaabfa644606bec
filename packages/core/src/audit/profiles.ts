// The thresholds, each with its source. docs/audit.md says how they are read.
import type { AuditProfile } from '../contract/audit'
import type { Size } from '../contract/backend'

/** What a kind of screen asks of a HUD. All sizes are in its CSS pixels. */
export interface Profile {
  readonly screen: Size
  readonly text: {
    readonly least: number
    /** `size` is the font size, and `body` the font's height from its ascenders to its descenders. */
    readonly measure: 'size' | 'body'
    readonly source: string
  }
  /** Whether anything points at this screen. */
  readonly hasPointer: boolean
}

const FULL_HD = { width: 1920, height: 1080 }
const XBOX_TEXT = 'Xbox Accessibility Guideline 101'

export const PROFILES: Readonly<Record<AuditProfile, Profile>> = {
  desktop: { screen: FULL_HD, text: { least: 18, measure: 'body', source: XBOX_TEXT }, hasPointer: true },
  tv: { screen: FULL_HD, text: { least: 26, measure: 'body', source: XBOX_TEXT }, hasPointer: false },
  // Valve allows no character under 9 pixels and recommends 12. A tall letter of a 12-pixel font is about 9.
  'steam-deck': {
    screen: { width: 1280, height: 800 },
    text: { least: 12, measure: 'size', source: "Steam Deck's compatibility review" },
    hasPointer: true,
  },
  phone: {
    screen: { width: 844, height: 390 },
    text: { least: 11, measure: 'size', source: "Apple's Human Interface Guidelines for games" },
    hasPointer: true,
  },
}

/** No phone's shorter side is longer than this. */
export const LONGEST_PHONE_SIDE = 540

/** WCAG 2.2, 2.5.8 Target Size (Minimum). */
export const LEAST_TARGET = 24

/** WCAG 2.2, 1.4.3 Contrast (Minimum). Large text is 18 points, or 14 in bold, and a point is 4/3 of a pixel. */
export const CONTRAST = { normal: 4.5, large: 3, largeSize: 24, largeBoldSize: 56 / 3, bold: 700 }
