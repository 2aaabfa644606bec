/** What an effect is told of one glyph. A word of a joined script, such as Arabic, is one glyph. */
export interface GlyphMoment {
  /** The characters that it draws. */
  readonly text: string
  /** Its UTF-16 offset in the whole paragraph. */
  readonly index: number
  /** In layout pixels. */
  readonly fontSize: number
  /** The milliseconds since the effect began. */
  readonly time: number
  /** The milliseconds since this glyph appeared. */
  readonly age: number
}

/** How a glyph differs from its usual self. */
export interface GlyphPose {
  /** To the right, in layout pixels. */
  x?: number | undefined
  /** Downwards, in layout pixels. */
  y?: number | undefined
  /** About its middle. */
  scale?: number | undefined
  /** From 0 to 1. It multiplies the text's own. */
  opacity?: number | undefined
}

/** A built-in effect, or the game's own. A function is asked again for a glyph's shadow and outline, so it must be pure. */
export type GlyphEffect = 'wave' | 'shake' | 'fade' | ((glyph: GlyphMoment) => GlyphPose | undefined)

/** An effect, and the age from which it leaves a glyph alone. */
export interface Player {
  readonly pose: (glyph: GlyphMoment) => GlyphPose | undefined
  readonly lastsMs: number
}

// Distances are in shares of the font size.
const WAVE_HEIGHT = 0.14
const WAVE_MS = 900
const WAVE_LETTERS = 9
const SHAKE_REACH = 0.09
const SHAKE_MS = 60
const FADE_MS = 220

/** A number from -1 to 1 that looks random, and is always the same for a seed. */
function noise(seed: number): number {
  const scrambled = Math.imul(seed ^ (seed >>> 3), 0x9e3779b1)
  return Math.imul(scrambled ^ (scrambled >>> 15), 0x85ebca6b) / 2 ** 31
}

function wave({ index, fontSize, time }: GlyphMoment): GlyphPose {
  const turns = time / WAVE_MS - index / WAVE_LETTERS
  return { y: Math.sin(turns * 2 * Math.PI) * WAVE_HEIGHT * fontSize }
}

function shake({ index, fontSize, time }: GlyphMoment): GlyphPose {
  const seed = noise(Math.floor(time / SHAKE_MS) + 1) * 2 ** 30 + index * 2
  const reach = SHAKE_REACH * fontSize
  return { x: noise(seed) * reach, y: noise(seed + 1) * reach }
}

const BUILT_IN: Record<string, Player> = {
  wave: { pose: wave, lastsMs: Infinity },
  shake: { pose: shake, lastsMs: Infinity },
  fade: { pose: ({ age }) => ({ opacity: age / FADE_MS }), lastsMs: FADE_MS },
}

/** It gives `undefined` for what is no effect. */
export function playerOf(effect: GlyphEffect): Player | undefined {
  if (typeof effect === 'function') return { pose: effect, lastsMs: Infinity }
  return Object.hasOwn(BUILT_IN, effect) ? BUILT_IN[effect] : undefined
}
