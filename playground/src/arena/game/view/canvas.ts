import { Texture } from 'pixi.js'
import { TURN, type Point } from '../simulation/geometry'

/** A 2D canvas to draw on. */
export type Pen = CanvasRenderingContext2D

/** Draws a texture once. Blurs and gradients are paid for here, so that no frame needs a filter. */
export function bake(width: number, height: number, resolution: number, draw: (pen: Pen) => void): Texture {
  const canvas = document.createElement('canvas')
  canvas.width = width * resolution
  canvas.height = height * resolution
  // A canvas in main memory draws blurs far faster than one on a software GPU.
  const pen = canvas.getContext('2d', { willReadFrequently: true })!
  pen.scale(resolution, resolution)
  pen.lineJoin = 'round'
  draw(pen)
  return Texture.from({ resource: canvas, resolution }, true)
}

/** Bakes a square texture whose origin is its centre. */
export function bakeCentred(size: number, draw: (pen: Pen) => void): Texture {
  return bake(size, size, 2, (pen) => {
    pen.translate(size / 2, size / 2)
    draw(pen)
  })
}

/** Begins a closed path through some points. */
export function trace(pen: Pen, points: readonly Point[]): void {
  pen.beginPath()
  for (const { x, y } of points) pen.lineTo(x, y)
  pen.closePath()
}

/** Begins a circle, or an arc of one. */
export function circle(pen: Pen, { x, y }: Point, radius: number, from = 0, to = TURN): void {
  pen.beginPath()
  pen.arc(x, y, radius, from, to)
}

/** Fills the current path. */
export function fill(pen: Pen, style: string | CanvasGradient): void {
  pen.fillStyle = style
  pen.fill()
}

/** Strokes the current path. */
export function stroke(pen: Pen, color: string, width: number): void {
  pen.strokeStyle = color
  pen.lineWidth = width
  pen.stroke()
}

/** Strokes the current path as a lit tube. */
export function neon(pen: Pen, color: string, width: number, blur = 14): void {
  pen.shadowColor = color
  pen.shadowBlur = blur
  stroke(pen, color, width)
  pen.shadowBlur = 0
  stroke(pen, '#ffffff70', width / 3)
}

/** A round gradient through evenly spaced colours. */
export function radial(pen: Pen, { x, y }: Point, radius: number, ...colors: string[]): CanvasGradient {
  const gradient = pen.createRadialGradient(x, y, 0, x, y, radius)
  colors.forEach((color, index) => gradient.addColorStop(index / (colors.length - 1), color))
  return gradient
}
