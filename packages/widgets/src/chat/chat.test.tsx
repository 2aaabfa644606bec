import { Chat, createChat } from '@solid-hud/widgets'
import { expect, test } from 'vitest'
import { mount } from '../../../core/test/mount'

const channels = [{ id: 'all' }, { id: 'party' }]
const lines = (chat) => chat.messages().map(({ channel, text }) => `${channel ?? ''}:${text}`)

test('hooks rewrite and drop, commands run, and the log is bounded', () => {
  const errors = []
  const chat = createChat({
    channels,
    limit: 5,
    onError: (error) => errors.push(error),
    commands: { echo: (rest) => rest, bad: () => JSON.parse('{') },
  })
  chat.onSend.on((message) => ({ ...message, text: message.text.toUpperCase() }))
  chat.onReceive.on(({ text }, cancel) => {
    if (text === 'SPAM') cancel()
  })
  for (const line of ['old', 'spam', ' ', '/party go', '/bad', '/echo hi', '/constructor', '/party', '//x'])
    chat.send(line)
  chat.receive({ text: 'a\nAdmin: b' })
  expect(lines(chat)).toEqual([
    'party:GO',
    ':hi',
    ':Unknown command /constructor. Try /echo, /bad, /all, /party.',
    'party:/X',
    ':a Admin: b',
  ])
  expect(errors).toHaveLength(1)
})

test('an action opens it, arrows recall lines, Tab changes channel, and the log fades until news comes', async () => {
  const chat = createChat({ channels })
  const hud = await mount(() => <Chat id="chat" chat={chat} openAction="openSocialMenu" fadeAfter={1000} />)
  hud.input.switchSet('basic')
  hud.keyboard.press('KeyO')
  hud.keyboard.type('hi')
  hud.keyboard.press('Enter', 'KeyO', 'ArrowUp', 'Tab')
  hud.keyboard.type('!')
  hud.keyboard.press('Enter')
  expect([lines(chat), hud.focusedId()]).toEqual([['all:hi', 'party:hi!'], undefined])
  const opacity = (ms) => {
    hud.advance(ms)
    return hud.find('chat').children[0].computedStyle.opacity
  }
  expect(opacity(2000)).toBe(0)
  chat.receive({ text: '<b>hello</b>' })
  expect([opacity(500), hud.snapshot().includes('<b>hello</b>')]).toEqual([1, true])
})

test.each(['mouse', 'touch', 'pad'])('a message can be sent by %s', async (device) => {
  const chat = createChat()
  const hud = await mount(() => <Chat id="chat" chat={chat} openAction="hotkey1" />)
  if (device === 'pad') {
    const pad = hud.connectPad()
    pad.press('west')
    hud.advance(300)
    pad.press('south')
    const all = (node) => [node, ...node.children.flatMap(all)]
    all(hud.root)
      .find((node) => node.focusable && /Done/i.test(node.accessible?.label ?? node.textContent))
      .focus()
    pad.press('south')
  } else {
    ;(device === 'mouse' ? hud.mouse : hud.finger()).press('chat-field')
    hud.keyboard.type('q')
    hud.keyboard.press('Enter')
  }
  expect(lines(chat)).toEqual([expect.stringMatching(/^:\w$/)])
})
