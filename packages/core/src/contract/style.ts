import type { LayoutStyle } from './layout-style'
import type { Length, LengthList, Pixels } from './lengths'
import type { Timing } from './timing'

export type { LayoutStyle } from './layout-style'
export type { AutoLength, Length, LengthList, Pixels } from './lengths'

/** A CSS colour, `'currentColor'`, `0xRRGGBB`, channels from 0 to 1, a Pixi `Color`, or one of these faded. */
export type Color =
  | string
  | number
  | readonly number[]
  | {
      /** Red, from 0 to 255. */
      r: number
      /** Green, from 0 to 255. */
      g: number
      /** Blue, from 0 to 255. */
      b: number
      /** Alpha, from 0 to 1; 1 by default. */
      a?: number
    }
  | {
      /** Gives red, green, blue and alpha, each from 0 to 1. */
      toArray(): number[]
    }
  | {
      /** The colour to fade. */
      color: Color
      /** From 0 to 1. It multiplies the colour's own alpha. */
      alpha: number
    }

/** A colour, alone or with its place from 0 to 1. */
export type GradientStop =
  | Color
  | {
      /** The colour at this place. */
      color: Color
      /** Its place along the gradient, from 0 to 1. */
      offset: number
    }

/** A fill of up to 12 stops, or of one colour for each corner, clockwise from the top left. */
export type Gradient =
  | {
      /** Colours that change along a line. */
      type: 'linear'
      /** Degrees as in CSS; 180, downwards, by default. */
      angle?: number
      /** The colours, from the start of the line to its end. */
      stops: readonly GradientStop[]
    }
  | {
      /** Colours that change outwards from a point. */
      type: 'radial'
      /** In shares of the box; the middle by default. */
      center?: readonly [x: number, y: number]
      /** In shares of the box; 0.5 by default. */
      radius?: number
      /** The colours, from the centre outwards. */
      stops: readonly GradientStop[]
    }
  | {
      /** Colours that blend between the corners. */
      type: 'corners'
      /** One for each corner, clockwise from the top left. */
      colors: readonly [Color, Color, Color, Color]
    }

/** A shadow or a glow behind text. */
export interface TextShadow {
  /** Its alpha sets how strong the shadow is. */
  color: Color
  /** The offset to the right, in layout pixels; 0 by default. */
  x?: Pixels
  /** The offset downwards, in layout pixels; 0 by default. */
  y?: Pixels
  /** The blur's radius, in layout pixels; 0 by default. */
  blur?: Pixels
}

/** A shadow or a glow of a box. */
export interface BoxShadow extends TextShadow {
  /** Layout pixels that the shadow grows by on each side; 0 by default. */
  spread?: Pixels
  /** Casts the shadow inside the box. False by default. */
  inset?: boolean
}

/** A URL, or a texture of the renderer. */
export type ImageSource =
  | string
  | {
      /** The texture's width, in its own pixels. */
      readonly width: number
      /** The texture's height, in its own pixels. */
      readonly height: number
    }

/** A filter of the renderer's: any Pixi `Filter`. It stays the game's, which may change it at any time. */
export interface RendererFilter {
  /** How far it draws past the edges of what it filters, in pixels. */
  readonly padding: number
  /** While this is false, the filter is skipped. */
  readonly enabled: boolean
  /** Pixi's own method, which the renderer calls to draw with it. */
  apply(...parts: never[]): void
}

/** CSS text such as `'grayscale(1) blur(4px)'`, a Pixi filter, or a list of these, in which false ones are skipped. */
export type StyleFilter =
  | string
  | RendererFilter
  | readonly (string | RendererFilter | false | null | undefined)[]

/** What `gradient` makes. */
export interface StyleGradient {
  /** Tells it from a plain `Gradient`. */
  readonly kind: 'gradient'
  /** The gradient that it stands for. */
  readonly fill: Gradient
}

/** What `image` makes. */
export interface StyleImage {
  /** Tells it from a texture. */
  readonly kind: 'image'
  /** The URL or the texture that it stands for. */
  readonly source: ImageSource
}

/**
 * How changes are eased. One timing covers all that needs no layout; an object of timings covers the properties
 * that it names. A number stands for a duration in milliseconds.
 */
export type Transition =
  | number
  | Timing
  | { [Key in keyof (LayoutStyle & PaintStyle & TextStyle)]?: number | Timing }

/** What `ease` makes. */
export interface StyleTransition {
  /** Tells it from a plain `Transition`. */
  readonly kind: 'transition'
  /** The transition that it stands for. */
  readonly timing: Transition
}

/** What changes the picture and never the layout. */
export interface PaintStyle {
  /** One radius, or up to four clockwise from the top left. */
  borderRadius: Length | LengthList
  /** The radius of the top left corner, in place of that from `borderRadius`. */
  borderTopLeftRadius: Length
  /** The radius of the top right corner, in place of that from `borderRadius`. */
  borderTopRightRadius: Length
  /** The radius of the bottom right corner, in place of that from `borderRadius`. */
  borderBottomRightRadius: Length
  /** The radius of the bottom left corner, in place of that from `borderRadius`. */
  borderBottomLeftRadius: Length
  /** Fills the box, within its rounded corners. Without one, the box is clear. */
  backgroundColor: Color
  /** Drawn in place of `backgroundColor`. `'none'` removes that of an earlier style. */
  backgroundGradient: Gradient | StyleGradient | 'none'
  /** A URL or a texture, stretched over the box, above its colour. `'none'` removes that of an earlier style. */
  backgroundImage: ImageSource | StyleImage
  /** How a background, or a nine-slice's edges and middle, fills its room. `round` stretches the tiles until whole ones fit. */
  backgroundRepeat: 'stretch' | 'repeat' | 'round'
  /** Makes `backgroundImage` a nine-slice: its pixels that keep their size at each edge. Its `defaultBorders` by default. */
  backgroundSlice: Pixels | LengthList | readonly [top: number, right: number, bottom: number, left: number]
  /** The text colour by default. */
  borderColor: Color
  /** `bevel` cuts corners straight. */
  cornerShape: 'round' | 'bevel'
  /** One shadow or glow, or a list of them; `none` by default. */
  boxShadow: BoxShadow | readonly BoxShadow[] | 'none'
  /** Multiplies an image or a background image. */
  tint: Color
  /** How a picture is fitted into the box, as in CSS; `fill` by default. */
  objectFit: 'fill' | 'contain' | 'cover' | 'none' | 'scale-down'
  /** From 0 to 1. It multiplies that of each descendant. */
  opacity: number
  /** `hidden` keeps the place in layout, and hides all descendants. */
  visibility: 'visible' | 'hidden'
  /** The paint order among siblings. */
  zIndex: number
  /** A percentage is of the node's own width. */
  translateX: Length
  /** A percentage is of the node's own height. */
  translateY: Length
  /** A factor for both axes, about `transformOrigin`; 1 by default. */
  scale: number
  /** A factor for the width, which multiplies `scale`; 1 by default. A negative one mirrors the node. */
  scaleX: number
  /** A factor for the height, which multiplies `scale`; 1 by default. A negative one flips the node. */
  scaleY: number
  /** Degrees, clockwise. */
  rotate: number
  /** Degrees, from -89 to 89. A positive one moves the bottom edge to the right. */
  skewX: number
  /** Degrees, from -89 to 89. A positive one moves the right edge down. */
  skewY: number
  /** In shares of the box; `[0.5, 0.5]` by default. */
  transformOrigin: readonly [x: number, y: number]
  /** Moves the children left. */
  scrollX: Pixels
  /** Moves the children up. */
  scrollY: Pixels
  /** The share of the box, from 0 to 1, that is left unpainted at this side. It is how a bar empties. */
  trimTop: number
  /** The share of the width, from 0 to 1, that is left unpainted at the right; 0 by default. */
  trimRight: number
  /** The share of the height, from 0 to 1, that is left unpainted at the bottom; 0 by default. */
  trimBottom: number
  /** The share of the width, from 0 to 1, that is left unpainted at the left; 0 by default. */
  trimLeft: number
  /** The share of a full turn that is painted, clockwise from `sweepStart`; negative runs the other way. */
  sweep: number
  /** Degrees, clockwise from the top. */
  sweepStart: number
  /** `isolate` draws the node and its descendants as one piece, so that they fade as one. */
  isolation: 'auto' | 'isolate'
  /** Filters the node and its descendants. `'none'` removes that of an earlier style. */
  filter: StyleFilter
  /** Filters what lies behind the node's box. */
  backdropFilter: StyleFilter
  /** How the node and its descendants are mixed with what lies behind them. */
  mixBlendMode: 'normal' | 'add' | 'multiply' | 'screen'
  /** A URL, a texture or a gradient, stretched over the box. Its alpha cuts the node and its descendants. */
  maskImage: ImageSource | StyleImage | Gradient | StyleGradient
  /** Makes the node glide from its old place when layout moves it. A number is a duration in milliseconds. */
  layoutTransition: number | Timing | 'none'
  /**
   * `auto` takes the pointer where there is a background, an image or a handler, and `solid` everywhere.
   * `through` leaves it to the children, and `none` hides them from it too.
   */
  pointerEvents: 'auto' | 'solid' | 'through' | 'none'
  /** A CSS cursor. */
  cursor: string
}

/** How text looks. All of it is inherited. */
export interface TextStyle {
  /** White by default. A theme sets its own, as it does the font and the size. */
  color: Color
  /** Fills the glyphs in place of `color`, across the whole text. A `color` further in ends it. */
  textGradient: Gradient | StyleGradient | 'none'
  /** A language tag, for capitals, Han forms, line breaks, sorting and numbers. The page's by default. */
  lang: string
  /** Names with commas between them, with or without quotes: of the browser's fonts, or of Pixi's bitmap fonts. */
  fontFamily: string
  /** In layout pixels; 16 by default. */
  fontSize: Pixels
  /** As in CSS, where 700 is bold; 400 by default. */
  fontWeight: number | 'normal' | 'bold'
  /** `italic` slants the letters; `normal` by default. */
  fontStyle: 'normal' | 'italic'
  /** `tabular-nums` gives each digit the same width. */
  fontVariantNumeric: 'normal' | 'tabular-nums'
  /** Layout pixels that are added between letters; 0 by default. */
  letterSpacing: Pixels
  /** Pixels, or a percentage of the font size. A number under 4 is a multiple of the font size. */
  lineHeight: Length | 'normal'
  /** Where each line lies in the text's box; `start` by default. */
  textAlign: 'start' | 'end' | 'left' | 'right' | 'center'
  /** Where a span or an inline object lies in its line; `baseline` by default. */
  verticalAlign: 'baseline' | 'middle' | 'top' | 'bottom' | 'sub' | 'super'
  /** With `nowrap`, a long line does not wrap; `normal` by default. */
  whiteSpace: 'normal' | 'nowrap'
  /** The most lines that are shown; `Infinity` by default. */
  maxLines: number
  /** How text that is cut ends; `clip` by default. */
  textOverflow: 'clip' | 'ellipsis'
  /** `shrink` takes the largest size, from `fontSize` down to `minFontSize`, at which the text fits its box. */
  textFit: 'none' | 'shrink'
  /** Pixels, or a percentage of `fontSize`; 8 by default. `textScale` leaves it alone. */
  minFontSize: Length
  /** Changes the case of the letters as they are drawn, by the rules of `lang`; `none` by default. */
  textTransform: 'none' | 'uppercase' | 'lowercase'
  /** A line under the text or through it; `none` by default. */
  textDecoration: 'none' | 'underline' | 'line-through'
  /** An edge around each glyph, which keeps text readable over the game; `none` by default. */
  textOutline: { color: Color; width: Pixels } | 'none'
  /** A shadow or a glow, as in `{ color: '#000', y: 2, blur: 4 }`; `none` by default. */
  textShadow: TextShadow | 'none'
}

/** Every style property, with the type of its value. */
export interface StyleValues extends LayoutStyle, PaintStyle, TextStyle {
  /** Eases changes of numbers, colours, shadows, gradients and filters. */
  transition: Transition | StyleTransition
}

/** A style with no variants. */
export type PlainStyle = { [Key in keyof StyleValues]?: StyleValues[Key] | undefined }

/** A style as it is read back, in which a single length in pixels is a number. */
export type ComputedStyle = {
  [Key in keyof StyleValues]?: Exclude<StyleValues[Key], `${number}px`> | undefined
}

/** A node's style. Variants apply in this order, so `disabled` wins. */
export interface Style extends PlainStyle {
  /** Applies while a pointer is over the node or a descendant. */
  hovered?: PlainStyle | undefined
  /** Applies while focus is shown: after keys or a pad, not after a pointer. */
  focused?: PlainStyle | undefined
  /** Applies while any device holds the node down. */
  pressed?: PlainStyle | undefined
  /** Applies while the node or an ancestor is disabled. */
  disabled?: PlainStyle | undefined
}

/** A style, or a list in which later entries win and false ones are skipped. */
export type StyleProp = Style | false | null | undefined | readonly StyleProp[]
