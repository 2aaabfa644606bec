import type { ImageSource, PlainStyle } from '@solid-hud/core'

/** A picture, with how it covers a box of another size. */
export interface SlicedSprite {
  /** A URL, or a texture. */
  image: ImageSource
  /** As `backgroundSlice`. A texture's `defaultBorders` do without it. */
  slice?: PlainStyle['backgroundSlice']
  /** As `backgroundRepeat`. */
  repeat?: PlainStyle['backgroundRepeat']
}

/** A URL, a texture, or one of those with a slice. */
export type Sprite = ImageSource | SlicedSprite

export const asSliced = (sprite: Sprite): SlicedSprite =>
  typeof sprite === 'object' && 'image' in sprite ? sprite : { image: sprite }

/** Makes a sprite all that a box shows. */
export function spriteStyle(sprite: Sprite): PlainStyle {
  const { image, slice, repeat } = asSliced(sprite)
  return {
    backgroundImage: image,
    backgroundSlice: slice,
    backgroundRepeat: repeat,
    backgroundColor: 'transparent',
    borderColor: 'transparent',
    borderRadius: 0,
    boxShadow: 'none',
  }
}

/** A texture's size. That of a URL is not known until it has loaded. */
export function sizeOf(sprite: Sprite | undefined): { width: number; height: number } | undefined {
  const image = sprite && asSliced(sprite).image
  return typeof image === 'object' ? { width: image.width, height: image.height } : undefined
}
