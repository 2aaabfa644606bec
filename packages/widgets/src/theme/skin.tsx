import { type Color, Container, type PlainStyle, type Style, type StyleProp } from '@solid-hud/core'
import type { JSX } from '@solid-hud/core/reactive'
import { type BarSprites, trackStyle } from '../bars/bar-sprites'
import { extendTheme } from './context'
import { type SlicedSprite, type Sprite, asSliced, sizeOf, spriteStyle } from './sprite'
import type { ActiveTheme, PartProps, SurfaceName, Theme, ThemeOverride } from './types'

/** The art of a kind of box. The picture of a state is sliced as `image` is. */
export interface SurfaceSprites extends Partial<SlicedSprite> {
  /** Shown while a pointer is over the box. */
  hovered?: SlicedSprite['image'] | undefined
  /** The `hovered` picture by default. With neither, the base theme's look of focus stays. */
  focused?: SlicedSprite['image'] | undefined
  /** Shown while the box is held down. */
  pressed?: SlicedSprite['image'] | undefined
  /** Shown while the box is disabled, in place of the usual dimming. */
  disabled?: SlicedSprite['image'] | undefined
  /** The colour of text on it. */
  color?: Color | undefined
}

/** The two pictures of something that is on or off. */
export interface ToggleSprites {
  /** Shown while it is checked. */
  on: Sprite
  /** Shown while it is not checked. */
  off: Sprite
}

/**
 * A game's art, by what it is for. `popup` falls back to `panel`, and `primary` and `danger` to `control`. Whatever
 * else is left out keeps the look of the base theme.
 */
export interface Skin {
  /** Every `Panel`, `Modal` and `Window`, and the box of a `Dialogue`. */
  panel?: Sprite | SurfaceSprites
  /** What floats above the rest, such as a menu, a tooltip or a toast. The `panel` art by default. */
  popup?: Sprite | SurfaceSprites
  /** An ordinary button. */
  control?: Sprite | SurfaceSprites
  /** A primary button. The `control` art by default. */
  primary?: Sprite | SurfaceSprites
  /** A button that destroys something. The `control` art by default. */
  danger?: Sprite | SurfaceSprites
  /** What holds a value, such as a text field, a `Select` or an inventory slot. */
  field?: Sprite | SurfaceSprites
  /** A row that lights up, as in a list or a menu. */
  item?: Sprite | SurfaceSprites
  /** The box of every `Checkbox`, at the size of its pictures. */
  checkbox?: ToggleSprites | undefined
  /** Each button of a `RadioGroup`. `on` is drawn over `off`. */
  radio?: ToggleSprites | undefined
  /** The whole lever of every `Switch`, at the size of its pictures. */
  switch?: ToggleSprites | undefined
  /** Every `Slider`. The track and the fill are stretched, and the thumb keeps the size of its picture. */
  slider?: { track?: Sprite; fill?: Sprite; thumb?: Sprite } | undefined
  /** Every `ProgressBar`. A frame is drawn as a part of the track. */
  bar?: Omit<BarSprites, 'frame'> | undefined
  /** The thumb of every scrollbar. */
  scrollbar?: Sprite | undefined
}

const SURFACES = ['panel', 'popup', 'control', 'primary', 'danger', 'field', 'item'] as const
const WIDGETS = ['checkbox', 'radio', 'switch', 'slider', 'bar', 'scrollbar'] as const
const STAND_INS: Partial<Record<SurfaceName, (typeof SURFACES)[number]>> = {
  popup: 'panel',
  primary: 'control',
  danger: 'control',
}

const isPicture = (art: Sprite | SurfaceSprites): art is SlicedSprite['image'] =>
  typeof art === 'string' || 'width' in art

function surfaceOf(art: Sprite | SurfaceSprites): (theme: ActiveTheme) => StyleProp {
  const sprites: SurfaceSprites = isPicture(art) ? asSliced(art) : art
  const { image = 'none', hovered, focused = hovered, pressed, disabled, color } = sprites
  const style: Style = spriteStyle({ ...sprites, image })
  if (color !== undefined) style.color = color
  if (hovered) style.hovered = { backgroundImage: hovered }
  if (focused) style.focused = { backgroundImage: focused }
  if (pressed) style.pressed = { backgroundImage: pressed }
  // Art of its own takes the place of the usual dimming.
  if (disabled) style.disabled = { backgroundImage: disabled, opacity: 1 }
  return (theme) => [style, !focused && theme.surface('focus')]
}

/** A sprite at the size of its texture. */
const whole = (sprite: Sprite): PlainStyle => ({ ...spriteStyle(sprite), ...sizeOf(sprite) })

/** Stands in for an indicator, and leaves out the mark that is in it. */
function togglePart({ on, off }: ToggleSprites): (part: PartProps<{ checked: boolean }>) => JSX.Element {
  return (part) => <Container style={[part.style, whole(part.state.checked ? on : off)]} />
}

function partsOf({
  checkbox,
  radio,
  switch: lever,
  slider,
  bar,
  scrollbar,
}: Skin): NonNullable<ThemeOverride['parts']> {
  const styleOf = (sprite: Sprite | undefined): StyleProp => (sprite ? spriteStyle(sprite) : undefined)
  return {
    ...(checkbox && { Checkbox: { box: togglePart(checkbox) } }),
    ...(radio && { RadioGroup: { ring: whole(radio.off), dot: whole(radio.on) } }),
    ...(lever && { Switch: { track: togglePart(lever) } }),
    ...(scrollbar && { ScrollView: { thumb: spriteStyle(scrollbar) } }),
    ...(slider && {
      Slider: {
        track: styleOf(slider.track),
        fill: styleOf(slider.fill),
        thumb: slider.thumb ? whole(slider.thumb) : undefined,
      },
    }),
    ...(bar && {
      ProgressBar: {
        root: trackStyle(bar),
        fill: styleOf(bar.fill),
        ghost: styleOf(bar.ghost),
        shield: styleOf(bar.shield),
      },
    }),
  }
}

/** A whole theme from a game's art, on the tokens and the text of `base`. */
export function skinTheme(base: Theme, skin: Skin): Theme {
  const known: readonly string[] = [...SURFACES, ...WIDGETS]
  for (const [name, art] of Object.entries(skin)) {
    if (!known.includes(name))
      throw new Error(`solid-hud: a skin has no "${name}". It has ${known.join(', ')}.`)
    if (!art)
      throw new Error(`solid-hud: the skin's "${name}" is ${art}. Is that the name of a frame in the sheet?`)
  }
  const surfaces: Partial<Theme['surfaces']> = {}
  for (const name of SURFACES) {
    const art = skin[name] ?? skin[STAND_INS[name] ?? name]
    if (art) surfaces[name] = surfaceOf(art)
  }
  return extendTheme(base, { surfaces, parts: partsOf(skin) })
}
