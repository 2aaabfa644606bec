import { isAlive } from './actors'
import type { Fight } from './types'

const LINES = {
  opening: ['Target in sight. Light it up!', 'Spread out and keep moving.', 'Stay close, I have your flank.'],
  kill: ['Scratch one.', 'That one was mine.', 'Clear on my side!', 'Next!'],
  adds: ['Drones, incoming!', 'More of them on the edge!', 'Watch your back!'],
  strike: ['Get out of the circle!', 'It is charging up. Move!'],
  phase: ['Its armour is cracking!', 'Now it is angry.', 'Keep the pressure on!'],
  down: ['We have one down!', 'Hold on, we will cover you!'],
  revive: ['Squad is back to strength.', 'Good to see you flying again.'],
  victory: ['Reactor secured. Good work!', 'And stay down.'],
}

/** Perhaps has a standing ally remark on something. */
export function remark(fight: Fight, topic: keyof typeof LINES, probability = 1): void {
  const { random, state } = fight
  const standing = state.allies.filter(isAlive)
  if (!standing.length || !random.chance(probability)) return
  fight.emit('speech', { speaker: random.pick(standing), text: random.pick(LINES[topic]) })
}
