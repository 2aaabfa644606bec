// What core tells a renderer about the subtrees that cannot be drawn as plain quads.
import type { Rect } from '@solid-hud/nav'
import type { RendererFilter } from './style'

/** Three rows of four numbers. A row gives a new channel from red, green, blue and 1, with alpha not multiplied in. */
export type ColorMatrix = readonly number[]

/** One step of a filter. Lengths are layout pixels, and `blur` is a standard deviation. */
export type FilterPass =
  | { readonly kind: 'color'; readonly matrix: ColorMatrix }
  | { readonly kind: 'opacity'; readonly amount: number }
  | { readonly kind: 'blur'; readonly blur: number }
  | {
      readonly kind: 'shadow'
      readonly x: number
      readonly y: number
      readonly blur: number
      /** Red, green, blue and alpha, from 0 to 1. */
      readonly color: readonly number[]
    }
  | { readonly kind: 'renderer'; readonly filter: RendererFilter }

export type BlendMode = 'normal' | 'add' | 'multiply' | 'screen'

/** The longest side of a layer's texture, in texels. */
export const MAX_LAYER_SIDE = 4096

/** A texture that a layer is drawn into. */
export interface Surface {
  readonly texture: number
  /** Texels for each device pixel: 1, unless the layer is too large or memory is short. */
  readonly detail: number
  /** Whether it has less detail than it would if memory were not short. */
  readonly isStarved: boolean
}

/** What a layer and a backdrop have in common. Core owns both, and changes them in place. */
export interface Filtered {
  /** The layer that it is drawn in, or `undefined` for the screen. */
  readonly outer: Layer | undefined
  /** The entry of the draw order whose quad shows it. */
  readonly entry: number
  readonly filters: readonly FilterPass[]
  /** How many of the renderer's pixels a layout pixel covers in it. */
  readonly scale: number
  /** Reports that one of its filters has failed. */
  fail(error: unknown): void
}

/** A subtree that is drawn into a texture. Its quads follow `entry`, and lie in the layer's own space. */
export interface Layer extends Filtered {
  /** The node that it belongs to. */
  readonly owner: object
  /** Where its entries end. */
  readonly end: number
  /** Whether the first of them is a mask, to be drawn last so that it erases. */
  readonly masked: boolean
  readonly blend: BlendMode
  /** Device pixels for each of the renderer's. A layer of pixel art takes the art's pixels for both. */
  readonly resolution: number
  /** The part of its space that the texture holds, in whole device pixels. */
  readonly area: Rect
  /** Rises when anything in it has changed. */
  readonly revision: number
  /** Has it measured again, since a filter of the renderer's wants another padding. */
  refit(): void
}

/** Keeps the textures of layers. */
export interface Surfaces {
  /** Gives a layer a texture for its `area`, in place of the one that it has. There may be no memory for one. */
  fit(layer: Layer): Surface | undefined
  free(layer: Layer): void
  /** The memory of those that are in use. */
  readonly bytes: number
}
