import { once } from 'node:events'
import { expect, it, onTestFinished } from 'vitest'
import { WebSocketServer } from 'ws'
import { openScene } from './harness'

it("carries events and shared state over the browser's Worker and WebSocket", async () => {
  const page = await openScene('bridge.ts')
  expect(await page.evaluate(() => scene.race(50))).toEqual({
    done: ['a', 'b'],
    byWorkers: 10_000,
    rest: ['Crypt', true, { haste: 3 }],
    isolated: false,
  })

  const server = new WebSocketServer({ host: '127.0.0.1', port: 0 })
  onTestFinished(() => server.close())
  server.on('connection', (socket) =>
    socket.on('message', (data) => (data.includes('bye') ? socket.terminate() : socket.send(data))),
  )
  await once(server, 'listening')
  expect(await page.evaluate((url) => scene.talk(url), `ws://127.0.0.1:${server.address().port}`)).toEqual([
    'hello',
    'closed',
  ])
})
