import type { Point } from '@solid-hud/core'

/** A place in the game's world. It is read in each frame, so the game may change it in place. */
export interface WorldPoint extends Point {
  /** The third axis of a 3D world. Only a projection that is a function reads it. */
  z?: number | undefined
}

/** The part of a Pixi display object that an anchor reads. */
export interface WorldObject {
  /** Turns a point of the object's own into one on the screen. */
  toGlobal(position: Point, out?: never): Point
  /** Once this is true, what is anchored to it is hidden. */
  readonly destroyed?: boolean
  /** While this is false, what is anchored to it is hidden. */
  readonly visible?: boolean
  /** The object that it is in. One that is hidden or destroyed hides it too. */
  readonly parent?: WorldObject | null
}

/** A place in screen CSS pixels. `behind` marks one that is behind a 3D camera, and so mirrored. */
export interface ScreenPoint extends Point {
  /** Whether it is behind the camera. False by default. */
  behind?: boolean | undefined
}

/** How world points reach the screen: the Pixi container that they are in, or a function. `undefined` hides. */
export type Projection = WorldObject | ((point: WorldPoint) => ScreenPoint | undefined)

function isShown(object: WorldObject): boolean {
  for (let at: WorldObject | null | undefined = object; at; at = at.parent)
    if (at.destroyed || at.visible === false) return false
  return true
}

/** Where a point is on the screen now. The result may be `scratch`, which spares Pixi an allocation. */
export function toScreen(
  point: WorldPoint,
  projection: Projection | undefined,
  scratch: Point,
): ScreenPoint | undefined {
  const found =
    typeof projection === 'function'
      ? projection(point)
      : !projection
        ? point
        : isShown(projection)
          ? projection.toGlobal(point, scratch as never)
          : undefined
  return found && Number.isFinite(found.x + found.y) ? found : undefined
}
