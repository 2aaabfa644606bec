import { createFocus, focusScopes } from '@solid-hud/nav'
import fc from 'fast-check'
import { expect, test } from 'vitest'

const DIRECTIONS = ['left', 'up', 'right', 'down']

// Coarse steps make equal edges, equal centres and nested boxes common.
const layouts = fc.constantFrom(1, 40).chain((step) => {
  const length = (min, max) => fc.integer({ min, max: max / step }).map((value) => value * step)
  const box = fc.record({
    x: length(0, 400),
    y: length(0, 280),
    width: length(1, 200),
    height: length(1, 120),
    group: fc.nat(3),
  })
  return fc.array(box, { minLength: 2, maxLength: 24, size: 'max' })
})

const scopeOptions = fc.record({
  strategy: fc.constantFrom('spatial', 'order', 'horizontal', 'vertical', 'distance', 'row-first'),
  wrap: fc.boolean(),
  remember: fc.boolean(),
  nested: fc.boolean(),
})

function focusOver(items, options = []) {
  const scopes = []
  const focus = createFocus({
    items: () => items,
    rect: (item) => item,
    canFocus: () => true,
    scopeOf: (item) => scopes[item.group],
  })
  for (const { nested, ...rest } of options)
    scopes.push(focusScopes(focus).create({ ...rest, parent: nested ? scopes.at(-1) : undefined }))
  return focus
}

function expectConnected(items, focus) {
  const edges = focus.graph()
  for (const [tail, head] of [
    ['from', 'to'],
    ['to', 'from'],
  ]) {
    const reached = new Set([items[0]])
    for (const item of reached) for (const edge of edges) if (edge[tail] === item) reached.add(edge[head])
    expect(reached.size).toBe(items.length)
  }
}

/** Presses directions at random, so that going back and remembered focus take part, until all was visited twice. */
function expectWalkable(items, focus) {
  let seed = 1
  focus.set(items[0])
  for (let lap = 0; lap < 2; lap++) {
    const left = new Set(items)
    for (let moves = 0; left.size && moves < 3_000_000; moves++) {
      seed = (seed * 48271) % 2147483647
      focus.move(DIRECTIONS[(seed >> 8) & 3])
      left.delete(focus.current())
    }
    expect([...left]).toEqual([])
  }
}

test('no control is stranded in 1,000 random layouts, and few moves are repaired', () => {
  const kinds = { natural: 0, repair: 0 }
  fc.assert(
    fc.property(layouts, (items) => {
      const focus = focusOver(items)
      expectConnected(items, focus)
      expectWalkable(items, focus)
      for (const { kind } of focus.graph()) kinds[kind]++
    }),
    { seed: 1, numRuns: 1000 },
  )
  expect(kinds.repair).toBeGreaterThan(0)
  expect(kinds.repair / kinds.natural).toBeLessThan(0.05)
})

test('no control is stranded among nested scopes of any strategy', () => {
  fc.assert(
    fc.property(layouts, fc.array(scopeOptions, { minLength: 1, maxLength: 3 }), (items, options) => {
      const focus = focusOver(items, options)
      expectConnected(items, focus)
      expectWalkable(items, focus)
    }),
    { seed: 2, numRuns: 200, endOnFailure: true },
  )
})

test('controls in one place, or of no size, can all be reached', () => {
  for (const size of [0, 50]) {
    const items = Array.from({ length: 8 }, () => ({ x: 5, y: 5, width: size, height: size }))
    expectWalkable(items, focusOver(items))
  }
})

test('going back does not count on a detour through a scope that remembers', () => {
  const items = [
    [240, 120, 80, 120, 0],
    [160, 80, 160, 40, 0],
    [280, 120, 40, 80, 1],
    [120, 0, 80, 40, 0],
    [160, 0, 40, 40, 2],
    [200, 120, 160, 120, 0],
    [0, 160, 40, 40, 1],
  ].map(([x, y, width, height, group]) => ({ x, y, width, height, group }))
  expectWalkable(
    items,
    focusOver(items, [
      { strategy: 'distance', wrap: true, remember: true },
      { strategy: 'order', nested: true },
    ]),
  )
})
