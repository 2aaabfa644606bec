import { createBridge, createEvents, createSharedState } from 'solid-hud/events'

/** Two workers and the page all add to one number at once. */
export async function race(rounds) {
  const events = createEvents(['run', 'done'])
  const bridge = createBridge(events)
  const state = createSharedState({ kills: 0, zone: '', won: false, buffs: {} })
  for (const id of ['a', 'b']) {
    const worker = new Worker(new URL('./simulation-worker.ts', import.meta.url), { type: 'module' })
    bridge.connect(worker, id)
    state.serve(worker)
  }
  const done = []
  events.on('done', (_, sender) => done.push(sender.id))
  bridge.send('run', rounds)
  let own = 0
  for (; done.length < 2; own++) {
    state.add('kills')
    await new Promise((resolve) => setTimeout(resolve))
  }
  const [kills, ...rest] = state.names.map(state.get)
  return { done: done.sort(), byWorkers: kills - own, rest, isolated: crossOriginIsolated }
}

/** Says one thing to a server, and gives what came back before the connection ended. */
export function talk(url) {
  return new Promise((resolve) => {
    const events = createEvents(['say'])
    const heard = []
    const bridge = createBridge(events, {
      onError() {},
      onDisconnect: () => resolve([...heard, bridge.send('say', '')]),
    })
    events.on('say', (text) => {
      heard.push(text)
      bridge.send('say', 'bye')
    })
    bridge.connect(new WebSocket(url))
    bridge.send('say', 'hello')
  })
}
