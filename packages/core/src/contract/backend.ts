import type { EditSession, Rect, TextFieldOptions } from '@solid-hud/nav'
import type { ColorReader } from '../style/color'
import type { Font, TextMetrics } from '../typeset/types'

/** Where a picture's pixels are. The rectangle, in the picture's own pixels, leaves out what was trimmed. */
export interface Region extends Rect {
  readonly texture: number
  /** The texels at the rectangle's top left and bottom right. */
  readonly u0: number
  readonly v0: number
  readonly u1: number
  readonly v1: number
  /** Whether `u` runs down the picture and `v` across. */
  readonly turned: boolean
}

/** An image that can be drawn. */
export interface Picture {
  readonly width: number
  readonly height: number
  /** Its texels, for drawing at `scale` device pixels to each of its own. They hold until `atlasVersion` changes. */
  region(scale: number): Region | undefined
  /** Nothing shows it any more. A loaded picture may be asked for a region again later. */
  release(): void
}

/** A decoded image, which can be drawn at any size in texels. */
export interface Bitmap {
  readonly width: number
  readonly height: number
  /** Gives its top left texel, which holds until `atlasVersion` changes. */
  intoAtlas(width: number, height: number): [texture: number, u: number, v: number]
  /** Gives it a texture of its own, which the caller releases. */
  intoTexture(width: number, height: number): { readonly texture: number; release(): void }
}

/** A piece of text in the atlas. All is in device pixels, and `x` and `y` count from the pen. */
export interface Glyph extends Rect {
  readonly texture: number
  readonly u: number
  readonly v: number
  /** Texels for each device pixel: 1, unless it was too large for the atlas. */
  readonly detail: number
  /** An emoji, which takes no tint. */
  readonly colored: boolean
}

/** What core hands to the renderer after each update. Core owns the arrays, and may replace them. */
export interface Frame {
  /** The quads, in paint order. */
  readonly floats: Float32Array
  readonly integers: Uint32Array
  readonly count: number
  /** The quads that changed; the range is empty if none did. */
  readonly changedFrom: number
  readonly changedTo: number
  /** Whether quads have moved to other slots. */
  readonly repacked: boolean
  readonly table: { readonly integers: Uint32Array; readonly rows: number; readonly changed: boolean }
}

/** Small glyphs are rasterised at this many places within a device pixel, which keeps their spacing even. */
export const SUBPIXELS = 3

/** A font as it is drawn. */
export interface Face {
  /** Rasterises text with the pen at one of a pixel's `SUBPIXELS` places. `null` if it leaves no ink. */
  glyph(text: string, subpixel: number): Glyph | null
}

/** All that core needs from a platform. */
export interface Backend {
  readonly metrics: TextMetrics
  /** Changes when the atlas has been emptied, so that everything in view must be painted again. */
  readonly atlasVersion: number
  /** The draw calls of the last frame. */
  readonly batches: number
  /** A font at `density`, good until the atlas is emptied. `outline` and `blur` are layout pixels. */
  face(font: Font, density: number, outline: number, blur: number, rtl: boolean): Face
  readonly readColor: ColorReader
  /** Rejects with the signal's reason once that is aborted. */
  loadImage(url: string, signal: AbortSignal): Promise<Bitmap>
  /** Wraps a texture of the game, or throws. `changed` is called when it is resized or destroyed. */
  openTexture(texture: object, changed: () => void): Picture
  /** The element over which the browser's text field opens, or a function that opens the platform's own. */
  readonly textEntry: HTMLElement | ((options: TextFieldOptions) => EditSession)
  draw(frame: Frame): void
  /** Shows a CSS cursor, or with `undefined` leaves the cursor to the game. */
  setCursor(cursor: string | undefined): void
}
