import { createFocus } from '@solid-hud/nav'
import { expect, test } from 'vitest'
import { conformanceFile } from './data'

const text = conformanceFile('spatial-moves.json')

test.skipIf(!text)('moves land where the WICG spatial navigation tests expect', () => {
  let count = 0
  for (const { name, items, moves } of JSON.parse(text)) {
    for (const { from, direction, expected } of moves) {
      const focus = createFocus({
        items: () => items,
        rect: ({ box: [x, y, width, height] }) => ({ x, y, width, height }),
        canFocus: () => true,
      })
      focus.set(items.find(({ id }) => id === from))
      focus.move(direction)
      expect.soft(focus.current().id, `${name}: ${direction} from ${from}`).toBe(expected)
      count++
    }
  }
  expect(count).toBeGreaterThan(0)
})
