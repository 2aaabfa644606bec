import type { ImageSource } from '../../contract/style'
import { isObject } from '../../style/values'

/**
 * One picture of an animation: a source alone, a texture with its `time` in milliseconds as an `AnimatedSprite` takes
 * it, or a frame of a GIF.
 */
export type ImageFrame =
  | ImageSource
  | {
      /** The frame's picture. */
      readonly texture: ImageSource
      /** The milliseconds that it shows for. */
      readonly time: number
    }
  | {
      /** The frame's picture. */
      readonly texture: ImageSource
      /** When it appears, in milliseconds from the start of the GIF. */
      readonly start: number
      /** When it goes, in milliseconds from the start of the GIF. */
      readonly end: number
    }

/** A list of frames, or a GIF as Pixi loads it. */
export type ImageFrames =
  | readonly ImageFrame[]
  | {
      /** The GIF's frames, in order. */
      readonly frames: readonly ImageFrame[]
    }

/** How frames are played. */
export interface PlayOptions {
  /** Frames each second, for those with no time of their own; 12 by default. */
  frameRate?: number | undefined
  /** Whether the frames start again after the last; true by default. */
  loop?: boolean | undefined
  /** Holds the frame that is on show. False by default. */
  paused?: boolean | undefined
}

const DEFAULT_FRAME_RATE = 12
const SECOND_MS = 1000

/** The frames in a `src`, or `undefined` if it is one picture. */
export function framesOf(src: unknown): readonly ImageFrame[] | undefined {
  const frames = isObject(src) && 'frames' in src ? src.frames : src
  return Array.isArray(frames) ? [...frames] : undefined
}

export const sourceOf = (frame: ImageFrame): ImageSource =>
  isObject(frame) && 'texture' in frame ? (frame.texture as ImageSource) : (frame as ImageSource)

function durationOf(frame: ImageFrame, frameRate: number): number {
  const { time, start, end } = isObject(frame)
    ? (frame as Record<string, number>)
    : ({} as Record<string, number>)
  const own = time ?? end! - start!
  return own > 0 ? own : SECOND_MS / frameRate
}

/** Keeps the place in a list of frames. */
export class Flipbook {
  index = 0
  hasEnded = false
  /** How long the present frame has been on show. */
  private shownFor = 0

  constructor(readonly frames: readonly ImageFrame[]) {}

  /** Moves on. An endless step shows the last frame of what ends, and leaves a loop where it is. */
  step(deltaMs: number, { frameRate = DEFAULT_FRAME_RATE, loop = true, paused }: PlayOptions): void {
    const { frames } = this
    if (loop) this.hasEnded = false
    if (paused || this.hasEnded || (loop && deltaMs === Infinity)) return
    this.shownFor += deltaMs
    let lap = 0
    for (let steps = 1; ; steps++) {
      const duration = durationOf(frames[this.index]!, frameRate)
      if (!(this.shownFor >= duration) || duration === Infinity) return
      if (!loop && this.index === frames.length - 1) {
        this.hasEnded = true
        this.shownFor = 0
        return
      }
      this.shownFor -= duration
      this.index = (this.index + 1) % frames.length
      lap += duration
      // After a long wait, whole laps are skipped.
      if (steps === frames.length) this.shownFor %= lap
    }
  }
}
