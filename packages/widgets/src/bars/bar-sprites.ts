import type { PlainStyle } from '@solid-hud/core'
import { type Sprite, spriteStyle } from '../theme/sprite'

/** The art of a bar. Each piece is optional, and is drawn in its own colours. */
export interface BarSprites {
  /** It is cropped as the bar empties, and never squashed. */
  fill?: Sprite | undefined
  /** Beneath the fill, across the whole bar. */
  track?: Sprite | undefined
  /** Above the fill, across the whole bar. */
  frame?: Sprite | undefined
  /** The trail that `ghost` leaves. */
  ghost?: Sprite | undefined
  /** What `shield` is drawn with. */
  shield?: Sprite | undefined
  /** How far the fill lies inside the bar's edges, in pixels. */
  inset?: number | readonly [top: number, right: number, bottom: number, left: number] | undefined
}

function insetsOf({ inset = 0 }: BarSprites): readonly [number, number, number, number] {
  return typeof inset === 'number' ? [inset, inset, inset, inset] : inset
}

/** The bar's own box. An unseen border keeps every layer and divider inside the inset. */
export function trackStyle(sprites: BarSprites): PlainStyle {
  const [top, right, bottom, left] = insetsOf(sprites)
  return {
    // The built-in track would show at the corners of a frame.
    ...(sprites.frame && { backgroundColor: 'transparent' }),
    ...(sprites.track && spriteStyle(sprites.track)),
    borderColor: 'transparent',
    borderWidth: `${top}px ${right}px ${bottom}px ${left}px`,
  }
}

/** The frame reaches back out over that border. */
export function frameStyle(sprites: BarSprites, frame: Sprite): PlainStyle {
  const [top, right, bottom, left] = insetsOf(sprites)
  return {
    ...spriteStyle(frame),
    position: 'absolute',
    top: -top,
    right: -right,
    bottom: -bottom,
    left: -left,
  }
}
