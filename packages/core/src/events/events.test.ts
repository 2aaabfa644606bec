import { createEvents, createHook } from '@solid-hud/core/events'
import { createMemo, createRoot, createSignal } from 'solid-js'
import { expect, test } from 'vitest'
import { flush } from '../../test/solid'

function setUp() {
  const errors = []
  const events = createEvents(['hit', 'died'], { onError: (error) => errors.push(error.message) })
  return { events, errors, heard: [] }
}

test('listeners are added, counted, removed and cleared', () => {
  const { events, heard } = setUp()
  const listener = (amount) => heard.push(amount)
  events.on('hit', listener)
  events.once('hit', (amount) => {
    heard.push(-amount)
    events.emit('hit', 9)
  })
  events.on('died', listener)
  expect([events.listenerCount('hit'), events.listenerCount()]).toEqual([2, 3])
  events.emit('hit', 1)
  events.off('hit', listener)
  events.emit('hit', 2)
  expect(heard).toEqual([1, -1, 9])
  events.clear()
  expect(events.listenerCount()).toBe(0)
})

test.each(['on', 'once', 'off', 'emit', 'clear', 'listenerCount'])('%s refuses an unknown name', (method) => {
  expect(() => setUp().events[method]('toString', () => {})).toThrow(
    'Unknown event "toString". Declared: hit, died',
  )
})

test('failing listeners stop no other, and changes during dispatch are safe', async () => {
  const { events, errors, heard } = setUp()
  events.once('hit', () => {
    stop()
    events.on('hit', () => heard.push('late'))
    throw new Error('now')
  })
  const stop = events.on('hit', () => heard.push('removed'))
  events.once('hit', () => Promise.reject(new Error('later')))
  events.on('hit', () => heard.push('kept'))
  events.emit('hit')
  events.emit('hit')
  await Promise.resolve()
  expect([heard, errors]).toEqual([
    ['kept', 'kept', 'late'],
    ['now', 'later'],
  ])
})

test('an add-on can only listen, and its listener ends with its component', () => {
  const { events, heard } = setUp()
  expect(Object.keys(events.listenOnly)).toEqual(['names', 'on', 'once', 'off'])
  const dispose = createRoot((dispose) => {
    events.listenOnly.on('hit', (amount) => heard.push(amount))
    return dispose
  })
  events.emit('hit', 1)
  dispose()
  events.emit('hit', 2)
  expect(heard).toEqual([1])
})

test('an effect that emits does not track what listeners read', () => {
  const { events, heard } = setUp()
  const [hp, setHp] = createSignal(1)
  events.on('hit', () => heard.push(hp()))
  createRoot(() => createMemo(() => events.emit('hit')))
  setHp(2)
  flush()
  expect(heard).toEqual([1])
})

test('a hook changes or cancels a value in order, and passes over a listener that throws', () => {
  const errors = []
  const hook = createHook({ onError: (error) => errors.push(error) })
  hook.on((text) => `${text}!`)
  hook.on((text, cancel) => (text === 'spam' ? cancel() : undefined), { order: -1 })
  hook.on((text) => text.trim(), { order: -2 })
  hook.on((text) => text.missing())
  expect(hook.run(' spam ')).toEqual({ value: 'spam', cancelled: true })
  expect(errors).toHaveLength(0)
  expect(hook.run(' hi ')).toEqual({ value: 'hi!', cancelled: false })
  expect(errors).toHaveLength(1)
})
