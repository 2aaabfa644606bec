import { bindingsOf, captureBinding, defineActionSet } from '@solid-hud/nav'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { createRig } from '../../test/rig'

test('capture gives the next press with its conflicts, and the press does nothing else', async () => {
  const { input, tap, heard } = createRig()
  input.switchSet('basic')
  const capturing = captureBinding(input, 'basic', 'jump')
  tap('KeyR')
  expect(await capturing).toEqual({ binding: 'key:KeyR', conflicts: ['reload'] })
  expect([heard, input.isCapturing]).toEqual([[], false])
})

test.each([
  [
    'a chord',
    'jump',
    ({ key }) => {
      key('ShiftLeft', true)
      key('KeyJ', true)
    },
    'key:Shift+key:KeyJ',
  ],
  ['a lone modifier', 'jump', ({ tap }) => tap('AltLeft'), 'key:AltLeft'],
  ['a stick direction', 'jump', ({ plug }) => plug().axes({ 3: -1 }), 'pad:rightStickUp'],
  [
    'a whole stick',
    'move',
    ({ plug, tap }) => {
      tap('KeyJ')
      plug().axes({ 3: -1 })
    },
    'pad:rightStick',
  ],
  ['nothing on Escape', 'jump', ({ tap }) => tap('Escape'), undefined],
  ['nothing after the timeout', 'jump', ({ wait }) => wait(5000), undefined],
])('capture gives %s', async (_, action, act, binding) => {
  const rig = createRig()
  const capturing = captureBinding(rig.input, 'basic', action)
  act(rig)
  expect((await capturing)?.binding).toBe(binding)
})

test('changes travel as plain data, and can be reset', () => {
  const first = bindingsOf(createRig().input)
  first.set('basic', 'move.up', ['key:KeyZ', 'pad:dpadUp'])
  const stored = JSON.stringify(first.export({ changedOnly: true }))
  expect(stored).toBe('{"basic":{"move.up":["key:KeyZ","pad:dpadUp"]}}')
  const { input, key } = createRig()
  expect(bindingsOf(input).import(JSON.parse(stored))).toEqual({ ok: true, problems: [] })
  input.switchSet('basic')
  key('KeyZ', true)
  expect(input.action('move').y).toBe(-1)
  bindingsOf(input).reset()
  expect(bindingsOf(input).export({ changedOnly: true })).toEqual({})
})

test('a bad entry costs only itself, and a set declared later gets its bindings', () => {
  const { input } = createRig()
  const bindings = bindingsOf(input)
  const { problems } = bindings.import({
    basic: { jump: ['key:Nope'], reload: ['key:KeyT'] },
    ship: { fire: ['key:KeyF'] },
  })
  expect(problems[0]).toMatch(/^basic\.jump: Unknown control "key:Nope"/)
  expect([bindings.get('basic', 'jump'), bindings.get('basic', 'reload')]).toEqual([
    ['key:Space', 'pad:south'],
    ['key:KeyT'],
  ])
  defineActionSet(input, 'ship', { actions: { fire: ['key:Space'] } })
  expect(bindings.get('ship', 'fire')).toEqual(['key:KeyF'])
})

test('no data makes import throw, or breaks the frames after it', () => {
  const { input, tap } = createRig()
  const actions = fc.dictionary(
    fc.constantFrom('affirm', 'cursor', '__proto__'),
    fc.oneof(fc.jsonValue(), fc.array(fc.string())),
  )
  fc.assert(
    fc.property(fc.oneof(fc.jsonValue(), fc.record({ menu: actions })), (data) => {
      const { ok, problems } = bindingsOf(input).import(data)
      tap('Enter')
      expect(ok).toBe(problems.length === 0)
    }),
    { seed: 1 },
  )
})
