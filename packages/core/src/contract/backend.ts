import type { EditSession, Rect, TextFieldOptions } from '@solid-hud/nav'
import type { Filtered, Layer, Surfaces } from './effects'
import type { Words } from './words'

/** A width and a height. */
export interface Size {
  width: number
  height: number
}

/** The channels, from 0 to 1, of a CSS colour or of an object such as `{ r, g, b }`. It throws for anything else. */
export type ColorReader = (color: string | object) => readonly number[]

/** A font at one size. The HUD interns fonts, so equal fonts are the same object and can key a cache. */
export interface Font {
  /** A CSS family list. */
  readonly family: string
  /** In layout pixels. */
  readonly size: number
  readonly weight: number
  readonly italic: boolean
  /** A language tag, which picks among the forms that a font has, and among the system's fonts for Han characters. */
  readonly lang?: string
}

/** What text layout needs from the platform. All lengths are layout pixels. */
export interface TextMetrics {
  /** The advance of `text`, shaped and kerned as one run. */
  width(text: string, font: Font): number
  /** The font's extent above and below the baseline, both positive. */
  extent(font: Font): { ascent: number; descent: number }
}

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
  /** Whether the texture's colours lack multiplied alpha. */
  readonly straightAlpha?: boolean
}

/** An image that can be drawn. */
export interface Picture {
  readonly width: number
  readonly height: number
  /** The nine-slice that its spritesheet declares, clockwise from the top. */
  readonly borders?: readonly [number, number, number, number] | undefined
  /** Its texels, for drawing at `scale` device pixels to each of its own. They hold until `atlasVersion` changes. */
  region(scale: number): Region | undefined
  /** Nothing shows it any more. A loaded picture may be asked for a region again later. */
  release(): void
}

/** A decoded image, which can be drawn at any size in texels. */
export interface Bitmap {
  readonly width: number
  readonly height: number
  /** Whether it stays sharp at sizes above its own. */
  readonly isVector: boolean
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
  /** An emoji, or a glyph of a font that was made in colour, which takes no tint. */
  readonly colored: boolean
  /** Whether its smooth edges should be made hard. */
  readonly unsmoothed?: boolean
  /** Set if its texels are distances to its edge. All three are in texels. */
  readonly field?: { readonly range: number; readonly outline: number; readonly blur: number }
}

/** What core hands to the renderer after each update. Core owns the arrays, and may replace them. */
export interface Frame {
  /** The quads, each in a slot that it keeps. */
  readonly quads: Words
  /** The slots, in the order in which they are drawn. */
  readonly order: Words
  /** How many entries `order` has. */
  readonly count: number
  /** Whether any entry of `order` has moved, come or gone. */
  readonly reordered: boolean
  /** The groups and the gradients. */
  readonly table: Words
  /** Whether the HUD has so far had no effect, and no quad with any of the `RARE_FLAGS`. */
  readonly isPlain: boolean
  /** The layers that are in view. */
  readonly layers: ReadonlySet<Layer>
  readonly backdrops: ReadonlyMap<unknown, Filtered>
  /** Whether any of those has come or gone, or is now drawn in another way. */
  readonly restacked: boolean
  /** The side of one pixel of pixel art in CSS pixels, or 0 if the HUD is drawn at the screen's resolution. */
  readonly artPixel: number
}

/** Small glyphs are rasterised at this many places within a device pixel, which keeps their spacing even. */
export const SUBPIXELS = 3

/** How a font is drawn. */
export interface Pen {
  readonly font: Font
  /** Device pixels for each layout pixel. */
  readonly density: number
  /** In layout pixels. */
  readonly outline: number
  readonly blur: number
  readonly rtl: boolean
  readonly pixelArt: boolean
}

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
  /** It is good until the atlas is emptied. The caller may change the pen afterwards. */
  face(pen: Pen): Face
  readonly readColor: ColorReader
  readonly surfaces: Surfaces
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
