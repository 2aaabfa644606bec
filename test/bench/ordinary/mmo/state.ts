import { createSignal } from 'solid-js'
import { FEED_LINES, chatAt, newsAt } from '../look'
import { createMember, createQueue, upTo } from '../signals'
import { BUFFS, CHAT, PARTY_ROWS, SKILLS, type Screen, cooldownAt } from './contest'

/** The screen's state as Solid signals, and the ways to change it. */
export function createState(count: number) {
  const members = upTo(count).map(createMember)
  const parties = upTo(count / PARTY_ROWS).map((party) =>
    members.slice(party * PARTY_ROWS, (party + 1) * PARTY_ROWS),
  )
  const buffs = createQueue(BUFFS, () => createSignal(60))
  const feed = createQueue(FEED_LINES, newsAt)
  const chat = createQueue(CHAT.lines, chatAt)
  const skills = upTo(SKILLS.count).map((skill) => createSignal(cooldownAt(skill, 0)))
  const changes: Omit<Screen, 'unmount'> = {
    setAmount: (member, amount) => members[member]!.setAmount(amount),
    setSeconds: (place, seconds) => buffs.items()[place]!.item[1](seconds),
    addBuff: () => buffs.push(createSignal(60)),
    announce: feed.push,
    say: chat.push,
    setCooldown: (skill, remainingMs) => skills[skill]![1](remainingMs),
  }
  return { parties, buffs, feed, chat, skills, changes }
}
