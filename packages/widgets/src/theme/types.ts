import type { Color, ParentNodeProps, PlainStyle, StyleProp } from '@solid-hud/core'
import type { JSX } from '@solid-hud/core/reactive'

/** How rare an item is. */
export type Rarity = 'common' | 'uncommon' | 'rare' | 'epic' | 'legendary'

/** The three sizes of a control. */
export type ControlSize = 'small' | 'medium' | 'large'

/** A theme's colours. */
export interface ThemeColors {
  /** Dims the game behind a modal. */
  backdrop: Color
  /** A panel. */
  surface: Color
  /** A control or a popup on a panel. */
  raised: Color
  /** A field or a track. */
  sunken: Color
  /** Behind what is hovered, focused or selected. */
  highlight: Color
  /** The edge of a control. */
  border: Color
  /** A quiet line between things. */
  divider: Color
  /** Ordinary text. */
  text: Color
  /** Secondary text. */
  muted: Color
  /** What should stand out, such as a primary button or the fill of a slider. */
  accent: Color
  /** Text on a fill of `accent`, `danger`, `warning` or `success`. */
  onAccent: Color
  /** An error, or a command that destroys something. */
  danger: Color
  /** Something that needs care. */
  warning: Color
  /** Something that went well. */
  success: Color
  /** The edge of whatever has focus. */
  focus: Color
}

/** The plain values of a theme. */
export interface ThemeTokens {
  /** The colours, by what each is for. */
  color: ThemeColors
  /** The colour of an item of each rarity. */
  rarity: Record<Rarity, Color>
  /** Font families, and sizes in pixels. */
  font: { body: string; heading: string } & Record<ControlSize | 'title', number>
  /** Gaps and padding, in pixels. */
  space: Record<'xs' | 'sm' | 'md' | 'lg' | 'xl', number>
  /**
   * The heights of controls, in pixels. `unit` multiplies the lengths that no token names, such as the side of a
   * checkbox or the width of a dialog; 1 suits controls that are 40 high.
   */
  size: Record<ControlSize, number> & { unit?: number | undefined }
  /** Corners, in pixels. */
  radius: Record<ControlSize, number> & { shape: 'round' | 'bevel' }
  /** Durations, in milliseconds. */
  motion: Record<'fast' | 'normal' | 'slow', number>
}

/** The kinds of box: `item` is a row that lights up, and `focus` is the look that the others take on with focus. */
export type SurfaceName = 'panel' | 'popup' | 'control' | 'primary' | 'danger' | 'field' | 'item' | 'focus'

/** The kinds of text. */
export type TextRole = 'body' | 'label' | 'heading' | 'caption'

/** What the replacement of a part is given: all that the built-in one would get, and the widget's state. */
export interface PartProps<State = unknown> extends ParentNodeProps {
  /** Reactive. */
  state: State
}

/** A style to add to a part, or a component to stand in its place. */
export type PartOverride<State = unknown> = StyleProp | ((props: PartProps<State>) => JSX.Element)

/** A whole theme. Surfaces and text are functions of the tokens, so that they follow an overridden token. */
export interface Theme extends ThemeTokens {
  /** The style of each kind of box, which `theme.surface` gives. */
  surfaces: Record<SurfaceName, (theme: ActiveTheme) => StyleProp>
  /** The style of each kind of text, which `theme.text` gives. */
  texts: Record<TextRole, (theme: ActiveTheme) => PlainStyle>
  /** By widget, then by part: `{ Slider: { thumb: { width: 20 } } }`. */
  parts: Record<string, Record<string, PartOverride<never>>>
}

/** Changes to a theme. What is left out comes from the theme around it. */
export type ThemeOverride = { [Group in keyof Theme]?: Partial<Theme[Group]> | undefined }

/** The theme in force. Every read is reactive. */
export interface ActiveTheme extends Readonly<Theme> {
  /** The style of a kind of box, with its variants. It sets no size or padding. */
  surface(name: SurfaceName): StyleProp
  /** The style of a kind of text. */
  text(role: TextRole): PlainStyle
}
