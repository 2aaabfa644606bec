import { createBridge, createEvents, createSharedState } from 'solid-hud/events'

const events = createEvents(['run', 'done'])
const bridge = createBridge(events)
const state = createSharedState({ kills: 0, zone: '', won: false, buffs: {} })
bridge.connect(self)
state.join(self)

events.on('run', async (rounds) => {
  for (let round = 0; round < rounds; round++) {
    for (let i = 0; i < 100; i++) state.add('kills')
    await new Promise((resolve) => setTimeout(resolve))
  }
  state.set('zone', 'Crypt')
  state.set('won', true)
  state.set('buffs', { haste: 3 })
  state.flush()
  bridge.send('done')
})
