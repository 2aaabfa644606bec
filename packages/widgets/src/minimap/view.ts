import type { Point } from '@solid-hud/core'

/** What a minimap shows in this frame. Offsets are layout pixels from its middle. */
export class MapView {
  x = 0
  y = 0
  /** Layout pixels for each world unit. */
  scale = 1
  rotation = 0
  radius = 0
  isRound = true
  private cos = 1
  private sin = 0

  turn(degrees: number): void {
    this.rotation = degrees
    this.cos = Math.cos((degrees * Math.PI) / 180)
    this.sin = Math.sin((degrees * Math.PI) / 180)
  }

  /** Writes the offset of a world point to `out`. */
  project(x: number, y: number, out: Point): void {
    const east = (x - this.x) * this.scale
    const south = (y - this.y) * this.scale
    out.x = east * this.cos + south * this.sin
    out.y = south * this.cos - east * this.sin
  }

  toWorld({ x, y }: Point): Point {
    return {
      x: this.x + (x * this.cos - y * this.sin) / this.scale,
      y: this.y + (x * this.sin + y * this.cos) / this.scale,
    }
  }

  /** Pulls an offset in to `inset` from the edge, and returns whether it was beyond that. */
  confine(offset: Point, inset: number): boolean {
    const { x, y } = offset
    const share =
      (this.radius - inset) / (this.isRound ? Math.sqrt(x * x + y * y) : Math.max(Math.abs(x), Math.abs(y)))
    if (share >= 1) return false
    offset.x *= share
    offset.y *= share
    return true
  }
}
