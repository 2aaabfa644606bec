import { once } from 'node:events'
import { createRequire } from 'node:module'
import { Worker } from 'node:worker_threads'
import { createBridge, createEvents, createSharedState } from 'solid-hud/events'
import { expect, onTestFinished, test, vi } from 'vitest'
import { z } from 'zod'

// By name, this project's conditions would pick the stub that `ws` has for browsers.
const { WebSocket, WebSocketServer } = createRequire(import.meta.url)('../node_modules/ws/index.js')

const eventually = (read, expected) =>
  vi.waitFor(() => expect(read()).toEqual(expected), { timeout: 30_000, interval: 5 })

function side(options) {
  const [heard, errors, left] = [[], [], []]
  const events = createEvents(['say', 'kick'])
  events.on('say', (payload, sender) => heard.push([payload, sender.id]))
  const onError = (error) => errors.push(error.message)
  const bridge = createBridge(events, { onError, onDisconnect: (peer) => left.push(peer.id), ...options })
  return { bridge, heard, errors, left }
}

function ports() {
  const { port1, port2 } = new MessageChannel()
  onTestFinished(() => port1.close())
  return [port1, port2]
}

/** Starts a loopback server, and gives the function that opens a socket to it. */
async function listen(onConnection) {
  const server = new WebSocketServer({ host: '127.0.0.1', port: 0 }).on('connection', onConnection)
  await once(server, 'listening')
  onTestFinished(() => {
    server.clients.forEach((socket) => socket.terminate())
    server.close()
  })
  return () => new WebSocket(`ws://127.0.0.1:${server.address().port}`)
}

test('a server sends to one peer or all, knows the sender, and outlives a dropped connection', async () => {
  const [server, a, b] = [side(), side(), side()]
  const dial = await listen((socket) => server.bridge.connect(socket))
  const socket = dial()
  a.bridge.connect(socket, 'server')
  expect(a.bridge.send('say', 'early')).toBe('sent')
  await eventually(() => server.heard, [['early', 'peer1']])
  b.bridge.connect(dial(), 'server')
  await eventually(() => server.bridge.peers.length, 2)
  const [first, second] = server.bridge.peers
  server.bridge.send('say', 'one', second)
  server.bridge.send('say', 'all')
  await eventually(() => [a, b].map(({ heard }) => heard.map(([text]) => text)), [['all'], ['one', 'all']])

  socket.terminate()
  await eventually(() => [server.left, a.left], [['peer1'], ['server']])
  expect([
    a.bridge.send('say', 1),
    server.bridge.send('say', 1, first),
    server.bridge.send('say', 1),
  ]).toEqual(['closed', 'closed', 'sent'])
})

test("Node's Worker is a peer until it exits", async () => {
  const { bridge, heard, left } = side()
  const echo = `const { parentPort } = require('node:worker_threads'); parentPort.once('message', (data) => parentPort.postMessage(data))`
  bridge.connect(new Worker(echo, { eval: true }), 'echo')
  bridge.send('say', { hp: 3 })
  await eventually(() => [heard, left], [[[{ hp: 3 }, 'echo']], ['echo']])
})

test('sending says when it is near the limit, too fast or too large', () => {
  let time = 0
  const { bridge } = side({ maxPerSecond: 10, maxBytes: 40, now: () => time })
  bridge.connect(ports()[0])
  expect(Array.from({ length: 11 }, () => bridge.send('kick')).slice(7)).toEqual([
    'sent',
    'near-limit',
    'near-limit',
    'too-fast',
  ])
  time = 1000
  expect([bridge.send('say', 'x'.repeat(20)), bridge.send('say', '€'.repeat(20))]).toEqual([
    'sent',
    'too-large',
  ])
  expect(() => bridge.send('sya')).toThrow('Unknown event "sya"')
})

test('malformed, refused and invalid messages are reported and dropped', async () => {
  const { bridge, heard, errors } = side({
    accept: ['say'],
    validate: { say: z.string().trim() },
    maxBytes: 50,
  })
  const [near, far] = ports()
  bridge.connect(near, 'far')
  const bad = [
    '{',
    'null',
    '["nope"]',
    '["kick"]',
    '["say",1]',
    `["say","${'x'.repeat(50)}"]`,
    {},
    new Uint8Array(3),
  ]
  for (const data of [...bad, '["say"," ok "]']) far.postMessage(data)
  await eventually(() => heard, [['ok', 'far']])
  expect(errors).toEqual(bad.map(() => expect.stringContaining('Dropped a message from "far"')))
})

test('a flood is cut off and reported once', async () => {
  const { bridge, heard, errors, left } = side({ maxPerSecond: 2, now: () => 0 })
  const flooder = side()
  const [near, far] = ports()
  bridge.connect(near)
  flooder.bridge.connect(far)
  for (let i = 0; i < 100; i++) flooder.bridge.send('say', i)
  flooder.bridge.close()
  await eventually(() => left, ['peer1'])
  expect([heard.length, errors.length]).toEqual([20, 1])
})

test('a codec can send bytes', async () => {
  const codec = { encode: ([, value]) => Uint8Array.of(value), decode: (bytes) => ['say', bytes[0]] }
  const [server, client] = [side({ codec }), side({ codec })]
  client.bridge.connect((await listen((socket) => server.bridge.connect(socket)))())
  client.bridge.send('say', 200)
  await eventually(() => server.heard, [[200, 'peer1']])
})

test('across dropped connections, no increment is lost or counted twice', async () => {
  const [owner, replica] = [1, 2].map(() => createSharedState({ gold: 0 }))
  let accepted
  const dial = await listen((socket) => {
    accepted = socket
    owner.serve(socket)
  })
  let socket = dial()
  replica.join(socket)
  owner.add('gold', 1000)
  await eventually(() => replica.get('gold'), 1000)

  // This one arrives, but its confirmation does not.
  socket.pause()
  replica.add('gold', 1)
  await eventually(() => owner.get('gold'), 1001)
  // This one is sent, but does not arrive.
  accepted.terminate()
  replica.add('gold', 10)
  replica.flush()
  socket.removeAllListeners('message').terminate()
  await once(socket, 'close')
  replica.add('gold', 100)

  socket = dial()
  replica.join(socket)
  await eventually(() => [owner.get('gold'), replica.get('gold')], [1111, 1111])
})

test('shared state refuses bad values, and takes back the writes of a read-only peer', async () => {
  const errors = []
  const [owner, replica] = [1, 2].map(() =>
    createSharedState({ hp: 5, buffs: {} }, { onError: (error) => errors.push(error.message) }),
  )
  for (const [name, value] of [
    ['hp', NaN],
    ['hp', '1'],
    ['mp', 1],
    ['buffs', { a: {} }],
    ['buffs', new Map()],
    ['buffs', null],
  ]) {
    expect(() => owner.set(name, value)).toThrow(`shared value "${name}"`)
  }
  const [near, far] = ports()
  owner.serve(near, { readOnly: true })
  replica.join(far)
  far.postMessage('\0hud:state:\0["write",1,[5]]')
  replica.set('hp', 99)
  expect(replica.get('hp')).toBe(99)
  await eventually(() => replica.get('hp'), 5)
  expect(errors).toEqual([expect.stringContaining('malformed'), expect.stringContaining('read-only')])
})
