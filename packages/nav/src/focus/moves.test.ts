import { focusScopes } from '@solid-hud/nav'
import { expect, test, vi } from 'vitest'
import { createScreen } from '../../test/rig'

function scoped(rows, options) {
  const screen = createScreen()
  screen.grid(rows, { scope: focusScopes(screen.focus).create(options) })
  return screen
}

test('from the centre of a grid with no gaps, each direction reaches the adjacent cell', () => {
  const { walk, focus } = scoped(['abc', 'def', 'ghi'])
  expect(['up', 'down', 'left', 'right'].map((direction) => walk('e', direction))).toEqual([
    'b',
    'h',
    'd',
    'f',
  ])
  expect(focus.graph().map(({ kind }) => kind)).toEqual(Array(24).fill('natural'))
})

test('going back returns to where you came from', () => {
  const { add, walk } = scoped(['abc'])
  add('wide', 0, 60, { width: 150 })
  expect([walk('c', 'down up'), walk('a', 'down up')]).toEqual(['wide c', 'wide a'])
})

test('a link wins, and falls back to geometry when its target is disabled or gone', () => {
  const { add, walk, remove } = scoped([' bc'])
  add('a', 0, 0, { next: { right: 'c' } })
  expect(walk('a', 'right')).toBe('c')
  add('c', 100, 0, { disabled: true })
  expect(walk('a', 'right')).toBe('b')
  remove('c')
  expect(walk('a', 'right')).toBe('b')
})

test.each([
  ['order', ['ab', 'cd'], 'down down right', 'b c d'],
  ['horizontal', ['a c', ' b'], 'down right right', 'a b c'],
  ['vertical', ['a', '  b', 'c'], 'right down down', 'a b c'],
  ['distance', ['a    c', '  b'], 'right', 'b'],
  ['spatial', ['a    c', '  b'], 'right', 'c'],
  ['row-first', ['a', '      b', 'c'], 'down down', 'b c'],
  [(_, direction) => ({ up: 'c', down: null })[direction], ['ab', 'cd'], 'down right up', 'a b c'],
])('the strategy %s', (strategy, rows, moves, expected) => {
  expect(scoped(rows, { strategy }).walk('a', moves)).toBe(expected)
})

test('a scope wraps on the axes that it names', () => {
  expect(scoped(['abc', 'def'], { wrap: true }).walk('a', 'left up')).toBe('c f')
  expect(scoped(['abc', 'def'], { wrap: 'horizontal' }).walk('a', 'up left')).toBe('a c')
  expect(scoped(['a', 'b', 'c'], { wrap: true }).walk('a', 'left up down')).toBe('a c a')
})

test('entering a scope lands on its default, and later on what it remembers', () => {
  const { grid, walk } = scoped([' x', ' y', ' z'], { remember: true, default: () => 'z' })
  grid(['a'])
  expect(walk('a', 'right up')).toBe('z y')
  expect(walk('a', 'right')).toBe('y')
})

test('a scrolling scope is walked to its end, and entered only where it shows', () => {
  const { add, walk } = scoped(['a', 'b', 'c', 'd'], {
    viewport: () => ({ x: 0, y: 0, width: 50, height: 100 }),
  })
  add('ok', 0, 110)
  expect([walk('a', 'down down down down'), walk('ok', 'up')]).toEqual(['b c d ok', 'b'])
})

test.each([
  [false, 'abcda'],
  [true, 'badcb'],
])('Tab follows reading order (right to left: %s)', (rightToLeft, expected) => {
  const { add, focus } = createScreen({ rightToLeft: () => rightToLeft })
  for (const [id, x, y] of [
    ['d', 60, 60],
    ['b', 60, 0],
    ['c', 0, 64],
    ['a', 0, 5],
  ])
    add(id, x, y)
  expect(
    [...expected]
      .map(() => {
        focus.tab(1)
        return focus.current()
      })
      .join(''),
  ).toBe(expected)
})

test('the layout is read again only after it is invalidated', () => {
  const items = vi.fn(() => screen.items.keys())
  const screen = createScreen({ items })
  screen.grid(['abcd'])
  screen.walk('a', 'right right left')
  screen.wait(100)
  expect(items).toHaveBeenCalledOnce()
})
