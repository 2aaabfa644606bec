import { expect } from 'vitest'

/** Browsers smooth edges differently, so pictures are compared by the mean colour of squares of this side. */
const BLOCK = 8

/**
 * How far a picture is from Chromium's within an area: the sum of the differences of their blocks, as a share of the
 * ink in Chromium's. Ink is the difference from the colour of the top left pixel.
 */
function distanceAt(shift, picture, reference, { x = 0, y = 0, width, height }, block) {
  expect([picture.width, picture.height]).toEqual([reference.width, reference.height])
  const paper = reference.at(0, 0)
  let ink = 0
  let gap = 0
  for (let top = y; top + block <= y + height; top += block) {
    for (let left = x; left + block <= x + width; left += block) {
      const gaps = [0, 0, 0]
      for (let index = 0; index < block * block; index++) {
        const point = [left + (index % block), top + Math.floor(index / block)]
        const seen = picture.at(point[0], Math.max(0, Math.min(picture.height - 1, point[1] + shift)))
        reference.at(...point).forEach((value, channel) => {
          ink += Math.abs(value - paper[channel])
          gaps[channel] += seen[channel] - value
        })
      }
      for (const each of gaps) gap += Math.abs(each)
    }
  }
  expect(ink, 'the ink in the reference').toBeGreaterThan(0)
  return gap / ink
}

/** The least distance with the picture moved up or down by a pixel, as browsers round a baseline differently. */
export function distance(picture, reference, area = reference, block = BLOCK) {
  return Math.min(...[-1, 0, 1].map((shift) => distanceAt(shift, picture, reference, area, block)))
}
