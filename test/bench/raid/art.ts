import { COLORS, FRAME, ICON } from './scene.mjs'

export function paint(width: number, height: number, draw: (pen: CanvasRenderingContext2D) => void) {
  const canvas = Object.assign(document.createElement('canvas'), { width, height })
  // A canvas in main memory uploads without waiting for the GPU.
  draw(canvas.getContext('2d', { willReadFrequently: true })!)
  return canvas
}

export const paintIcon = () =>
  paint(ICON.width, ICON.height, (pen) => {
    pen.fillStyle = '#e8a33d'
    pen.arc(12, 12, 11, 0, Math.PI * 2)
    pen.fill()
    pen.clearRect(10, 5, 4, 14)
    pen.clearRect(5, 10, 14, 4)
  })

export const paintPanel = () =>
  paint(FRAME.width, FRAME.height, (pen) => {
    pen.fillStyle = COLORS.panel
    pen.roundRect(0, 0, FRAME.width, FRAME.height, FRAME.radius)
    pen.fill()
  })
