import { zoneContains } from '@solid-hud/widgets'
import { expect, test } from 'vitest'

const point = ([x, y]) => ({ x, y })

test('a zone holds the points within it and on its edge, but not those in its hollow', () => {
  const points = [
    [0, 0],
    [10, 0],
    [10, 10],
    [5, 5],
    [0, 10],
  ].map(point)
  const tried = [
    [5, 2],
    [10, 4],
    [2, 5],
    [5, 8],
    [-1, 5],
    [NaN, 2],
  ].map(point)
  for (const zone of [{ points }, { points: points.toReversed() }])
    expect(tried.map((each) => zoneContains(zone, each))).toEqual([true, true, true, false, false, false])
  expect(tried.map((each) => zoneContains({ x: 0, y: 0, width: 6, height: 6 }, each))).toEqual([
    true,
    false,
    true,
    false,
    false,
    false,
  ])
})
