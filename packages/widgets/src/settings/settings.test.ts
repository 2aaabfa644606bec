import { bindingsOf, createInput } from '@solid-hud/nav'
import { createMemo, createRoot } from 'solid-js'
import { expect, test } from 'vitest'
import { defaults, memory, visit } from '../../test/settings-rig'
import fixture from './fixtures/format-1.json?raw'
import { flush } from '../../../core/test/solid'

const file = (values, version = 1) => JSON.stringify({ format: 1, version, values })
const stored = (storage, key = 'game') => JSON.parse(storage.items.get(key)).values

test('a file of format 1 loads', () => {
  const { settings, errors } = visit(memory({ game: fixture }))
  expect([settings.values, errors]).toEqual([JSON.parse(fixture).values, []])
})

test('a bound value is reactive by itself, and only changes are stored', () => {
  const { settings, storage } = visit()
  const props = settings.bind('audio.master')
  const seen = []
  createRoot(() => createMemo(() => seen.push(props.value)))
  props.onChange(0.5)
  flush()
  settings.bind().onChange({ ...settings.values, name: 'Ada' })
  expect(stored(storage)).toEqual({ audio: { master: 0.5 }, name: 'Ada' })
  settings.reset('audio')
  flush()
  expect(seen).toEqual([0.8, 0.5, 0.8])
  expect(visit(storage).settings.values).toEqual({ ...defaults, name: 'Ada' })
})

test.each([
  ['audio.mastr', 1, 'Expected one of: master, muted'],
  ['audio.master', '1', 'Expected a number'],
  ['audio', { muted: true, master: 2 }, '2 is not allowed'],
  ['audio.master', NaN, 'finite number'],
  ['windows.__proto__.x', 1, '__proto__'],
  ['constructor.prototype.x', 1, 'Unknown setting'],
  ['name', 'x'.repeat(2 ** 20), 'over 1048576 bytes'],
])('a bad write to %s is refused, and changes nothing', (path, value, message) => {
  const { settings, storage } = visit()
  expect(() => settings.set(path, value)).toThrow(message)
  expect([settings.values, storage.items.size, {}.x]).toEqual([defaults, 0, undefined])
})

test('with autoSave off, changes wait to be saved or reverted', async () => {
  const { settings, storage } = visit(memory(), { autoSave: false })
  settings.set('name', 'Ada')
  expect([settings.isDirty, storage.items.size]).toEqual([true, 0])
  expect(await settings.save()).toBe(true)
  settings.set('name', 'Bo')
  settings.revert()
  expect([settings.get('name'), settings.isDirty]).toEqual(['Ada', false])
})

test('migrations run in order, and unknown keys and bad values stay stored', () => {
  const storage = memory({ game: file({ volume: 50, mods: [1], audio: { echo: 2, muted: 7 } }) })
  const migrations = {
    3: ({ level, ...rest }) => ({ ...rest, audio: { ...rest.audio, master: level } }),
    2: ({ volume, ...rest }) => ({ ...rest, level: volume / 100 }),
  }
  const { settings, errors } = visit(storage, { version: 3, migrations })
  settings.set('name', 'Ada')
  expect(settings.get('audio')).toEqual({ master: 0.5, muted: false })
  expect(errors).toEqual([expect.stringContaining('audio.muted')])
  expect(stored(storage)).toEqual({ mods: [1], audio: { echo: 2, muted: 7, master: 0.5 }, name: 'Ada' })
  settings.reset()
  expect(stored(storage)).toEqual({ mods: [1], audio: { echo: 2 } })
})

test.each([
  ['corrupt', '{"format":1,"ver', {}],
  ['newer', file({ name: 'Future' }, 2), {}],
  ['foreign', '{"score":3}', {}],
  ['unmigratable', file({}), { version: 2, migrations: { 2: (values) => values.a.b } }],
])('%s data is never overwritten, and saving goes on beside it', (_, text, options) => {
  const { settings, storage, errors } = visit(memory({ game: text }), options)
  expect(settings.values).toEqual(defaults)
  settings.set('name', 'Ada')
  expect([storage.items.get('game'), errors.length]).toEqual([text, 1])
  expect(visit(storage, options).settings.get('name')).toBe('Ada')
})

test.each(['getItem', 'setItem'])(
  'a failing %s is reported, and the changes are saved once it works',
  async (method) => {
    const storage = memory({ game: file({ name: 'Ada' }) })
    const failing = {
      ...storage,
      [method]: () => {
        throw new Error('Denied')
      },
    }
    const { settings, errors } = visit(failing)
    for (const value of [0.1, 0.2]) settings.set('audio.master', value)
    expect([settings.get('audio.master'), await settings.save()]).toEqual([0.2, false])
    expect(errors.filter((text) => text.includes('could not be saved. Denied'))).toHaveLength(1)
    failing[method] = storage[method]
    expect(await settings.save()).toBe(true)
    expect(stored(storage)).toEqual({ name: 'Ada', audio: { master: 0.2 } })
  },
)

test('with asynchronous storage, changes made while loading or saving are kept', async () => {
  const storage = memory({ game: file({ name: 'Ada', audio: { muted: true } }) })
  const { settings } = visit({
    getItem: async (key) => storage.getItem(key),
    async setItem(key, text) {
      settings.set('audio.master', 0.1)
      storage.setItem(key, text)
    },
  })
  settings.set('audio.muted', false)
  await settings.ready
  expect([settings.get('name'), settings.get('audio.muted')]).toEqual(['Ada', false])
  await settings.save()
  await settings.save()
  expect(stored(storage)).toEqual({ name: 'Ada', audio: { master: 0.1 } })
})

test("two tabs do not undo each other's changes, even within one setting", () => {
  const storage = memory()
  const [a, b] = [visit(storage).settings, visit(storage).settings]
  a.set('audio.master', 0.1)
  b.set('audio.muted', true)
  a.bind('windows.map').onChange({ x: 1 })
  b.bind('windows.bag').onChange({ x: 2 })
  expect(stored(storage)).toEqual({
    audio: { master: 0.1, muted: true },
    windows: { map: { x: 1 }, bag: { x: 2 } },
  })
})

test('bindings are restored, saved and reset', () => {
  const { settings, storage } = visit(memory({ game: fixture }))
  const { input } = createInput()
  const stop = settings.syncBindings('bindings', input)
  expect(bindingsOf(input).get('basic', 'move.up')).toEqual(['key:KeyI'])
  bindingsOf(input).set('basic', 'jump', ['key:KeyK'])
  expect(stored(storage).bindings.basic.jump).toEqual(['key:KeyK'])
  settings.reset()
  expect(bindingsOf(input).get('basic', 'jump')).toContain('key:Space')
  stop()
  bindingsOf(input).set('basic', 'jump', [])
  expect(settings.get('bindings')).toEqual({})
})
