import type { Color, ImageSource, Point } from '@solid-hud/core'
import type { Rect } from '@solid-hud/nav'
import type { WidgetProps } from '../authoring/parts'
import type { IconSource } from '../icons/sources'

/** A mark on a minimap. `x`, `y` and `rotation` are read in each frame, so the game may change them in place. */
export interface MapMarker extends Point {
  /** Degrees, clockwise from north. With it and no icon, the marker is an arrow; with neither, a dot. */
  rotation?: number | undefined
  /** A picture, or the name of one, in place of the dot or the arrow. */
  icon?: IconSource | undefined
  /** The colour of the dot, the arrow or an icon of one colour. */
  color?: Color | undefined
  /** In layout pixels. Without it, a dot has 8, an arrow 14 and an icon 18. */
  size?: number | undefined
  /** Stays at the edge when it is out of range. */
  clamp?: boolean | undefined
  /** For screen readers. */
  label?: string | undefined
}

/** An area of the world: a rectangle, or a polygon. */
export type MapZone = (
  | Rect
  | {
      /** The polygon's corners in order, in world units. */
      points: readonly Point[]
    }
) & {
  /** The colour that it is drawn in. */
  color?: Color | undefined
}

/** The props of `Minimap`. World `y` grows southwards. */
export interface MinimapProps extends WidgetProps<'map' | 'frame' | 'north' | 'cursor'> {
  /** The world point in the middle. It is read in each frame, so the game may change it in place. */
  center: Point
  /** World units from the middle to the edge, at a zoom of 1. */
  range: number
  /** How many times the map is enlarged; 1 by default. */
  zoom?: number | undefined
  /** The heading that points up, in degrees clockwise from north. It is read in each frame. */
  rotation?: number | undefined
  /** Whether it is `round` or `square`; `round` by default. */
  shape?: 'round' | 'square' | undefined
  /** The letter that marks north; `N` by default. An empty string leaves the mark out. */
  northLabel?: string | undefined
  /** The width and height in layout pixels; 180 by default. */
  size?: number | undefined
  /** A picture, and the part of the world that it covers. */
  image?: (Rect & { src: ImageSource }) | undefined
  /** Later ones are drawn on top. Keep each object from one list to the next. */
  markers?: readonly MapMarker[] | undefined
  /** Drawn beneath the markers. */
  zones?: readonly MapZone[] | undefined
  /** A place was chosen: by a pointer, or with the cursor that keys and pads get by pressing the map. */
  onWorldPress?: ((point: Point, player: number) => void) | undefined
}
