// Where things are, in the art's pixels. A figure's place is that of its feet.

export interface Point {
  x: number
  y: number
}

export interface Area extends Point {
  width: number
  height: number
}

export const SCREEN = { width: 320, height: 180 }

export const COTTAGE: Area = { x: 28, y: 40, width: 60, height: 46 }
export const STALL: Area = { x: 122, y: 44, width: 56, height: 36 }
export const POND: Area = { x: 28, y: 130, width: 52, height: 22 }
export const MEADOW: Area = { x: 222, y: 56, width: 74, height: 92 }
const CLEARING: Area = { x: 20, y: 46, width: 280, height: 112 }

export const HOME: Point = { x: 124, y: 112 }
export const PEOPLE = { elder: { x: 88, y: 102 }, merchant: { x: 150, y: 92 } } as const
export type Person = keyof typeof PEOPLE

export const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y)

export const contains = (area: Area, { x, y }: Point): boolean =>
  x >= area.x && y >= area.y && x <= area.x + area.width && y <= area.y + area.height

export const isOpen = (point: Point): boolean =>
  contains(CLEARING, point) && ![COTTAGE, STALL, POND].some((solid) => contains(solid, point))
