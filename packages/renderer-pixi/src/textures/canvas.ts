/** A 2D canvas in main memory, where small drawings and copies are cheap. It uses the fonts of `page`. */
export function createContext(page: Document, width = 1, height = 1): CanvasRenderingContext2D {
  const canvas = Object.assign(page.createElement('canvas'), { width, height })
  const context = canvas.getContext('2d', { willReadFrequently: true })
  if (!context) throw new Error('solid-hud: the browser gave no 2D canvas, which text and pictures need.')
  return context
}
