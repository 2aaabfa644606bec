import { createBridge, createEvents, createSharedState } from '@solid-hud/core/events'
import { expect, onTestFinished, test } from 'vitest'

function connect() {
  const make = () => createSharedState({ ready: {}, open: false, log: '', order: [] })
  const [owner, ...replicas] = [make(), make(), make()]
  for (const replica of replicas) {
    const { port1, port2 } = new MessageChannel()
    owner.serve(port1)
    replica.join(port2)
    onTestFinished(() => port1.close())
  }
  return [owner, ...replicas]
}

test('concurrent writes to keys, toggles and appends all count', async () => {
  const sides = connect()
  sides.forEach((side, index) => {
    side.setKey('ready', `p${index}`, true)
    side.setKey('ready', `gone${index}`, 1)
    side.setKey('ready', `gone${index}`, undefined)
    for (let turn = 0; turn < 3; turn++) side.toggle('open')
    side.append('log', `${index}`)
    side.append('order', index)
  })
  const view = (side) => [
    side.get('ready'),
    side.get('open'),
    [...side.get('log')].sort().join(''),
    side.get('order').toSorted(),
  ]
  const wanted = [{ p0: true, p1: true, p2: true }, true, '012', [0, 1, 2]]
  await expect.poll(() => sides.map(view)).toEqual([wanted, wanted, wanted])
})

test('a write of the wrong kind throws, and changes nothing', () => {
  const [state] = connect()
  expect(() => state.toggle('log')).toThrow('"log" is a string; it cannot be toggled')
  expect(() => state.setKey('order', 'a', 1)).toThrow('"order" is a list; it cannot take a key')
  expect(() => state.append('order', {})).toThrow('"order" must be')
  expect(state.get('order')).toEqual([])
})

test('what a game sends from its own open listener follows what waited for the socket', () => {
  const sent = []
  const socket = Object.assign(new EventTarget(), { readyState: 0, send: (data) => sent.push(data) })
  const bridge = createBridge(createEvents(['say']))
  socket.addEventListener('open', () => bridge.send('say', 2))
  bridge.connect(socket)
  bridge.send('say', 1)
  socket.readyState = 1
  socket.dispatchEvent(new Event('open'))
  expect(sent).toEqual(['["say",1]', '["say",2]'])
})
