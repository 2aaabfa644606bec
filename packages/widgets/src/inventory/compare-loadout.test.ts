import { compareLoadout, createRowFilter } from '@solid-hud/widgets'
import { expect, test } from 'vitest'

const [bread, fish] = ['bread', 'fish'].map((id) => ({ id, name: id, type: 'food' }))
const [rope, lamp] = ['rope', 'lamp'].map((id) => ({ id, name: id }))
const food = { id: 'food', name: 'Any food', filters: [{ key: 'type', exact: 'food' }] }
const summary = (...given) =>
  compareLoadout(...given).map(({ item, held, missing, extra }) => [item.id, held, missing, extra])

test('a filter counts whatever passes it, once a line for that very item has its share', () => {
  expect(
    summary(
      [bread, bread, fish, rope],
      [
        { ...food, amount: 3 },
        { ...bread, amount: 1 },
      ],
    ),
  ).toEqual([
    ['food', 2, 1, 0],
    ['bread', 1, 0, 0],
    ['rope', 1, 0, 1],
  ])
})

test('fill wants the slots that the other lines leave, and allowed extras keep theirs', () => {
  const held = [fish, lamp, null, null, null]
  const wanted = [
    { ...rope, amount: 2 },
    { ...food, amount: 'fill' },
  ]
  expect(summary(held, wanted)).toEqual([
    ['rope', 0, 2, 0],
    ['food', 1, 2, 0],
    ['lamp', 1, 0, 1],
  ])
  expect(summary(held, wanted, { allowExtras: true })).toEqual([
    ['rope', 0, 2, 0],
    ['food', 1, 1, 0],
  ])
})

test.each([
  { exact: 'rope' },
  { contains: 'op' },
  { pattern: 'r*' },
  { oneOf: ['rope'] },
  { exclude: 'lamp' },
])('a filter negates %o', (not) => {
  expect([rope, lamp].filter(createRowFilter([{ key: 'id', not }]))).toEqual([lamp])
})
