/** The raid scene, as numbers that every contender and the picture check share. Lengths are CSS pixels. */
export const FRAME = { width: 124, height: 32, radius: 5, padding: 4, gap: 4 }
/** The parts of a frame, from its top left corner. */
export const ICON = { x: 4, y: 4, width: 24, height: 24 }
export const NAME = { x: 32, y: 4, width: 54, height: 14 }
export const NUMBER = { x: 86, y: 4, width: 34, height: 14 }
export const BAR = { x: 32, y: 22, width: 88, height: 6 }

export const COLORS = {
  screen: '#000000',
  panel: '#202838',
  track: '#101420',
  fill: '#33cc55',
  text: '#ffffff',
}
export const FONT = { fontFamily: 'Inter', fontSize: 11 }
export const MAX_HEALTH = 2000

const NAMES = ['Ash', 'Brann', 'Cinder', 'Dusk', 'Ember', 'Fenn', 'Gale']
export const nameOf = (index) => `${NAMES[index % NAMES.length]} ${index % 97}`

/** A frame's health at a tick. It differs from one tick to the next. */
export const healthAt = (index, tick) => 1 + ((index * 389 + tick * 731) % (MAX_HEALTH - 1))

/** A screen that shows every frame, so that nobody gains by culling, on a canvas 1,280 pixels wide. */
export function screenFor(count) {
  const columns = Math.ceil(Math.sqrt(count / 2))
  const width = columns * (FRAME.width + FRAME.gap)
  const height = Math.ceil(count / columns) * (FRAME.height + FRAME.gap)
  return { columns, width, height, resolution: Math.min(1, 1280 / width) }
}

export function placeOf(index, columns) {
  return {
    x: (index % columns) * (FRAME.width + FRAME.gap),
    y: Math.floor(index / columns) * (FRAME.height + FRAME.gap),
  }
}
