import { Container, Text, createElement } from '@solid-hud/core'
import { expect, test, vi } from 'vitest'
import { mount } from '../../test/mount'
import { flush } from '../../test/solid'

test('a script creates, appends, sets, moves and removes with no JSX', async () => {
  const hud = await mount(() => undefined)
  const { nodes } = hud.stats()
  const onPress = vi.fn()
  const label = createElement(Text, { id: 'label', children: 'HP 80', style: { fontSize: 20, marginTop: 5 } })
  const inner = createElement(Container, { style: { padding: 10 } })
  const panel = createElement(Container).append(label, inner, 'end').mount(hud)
  flush()
  const { node } = label
  label.set({ children: 'HP 5', style: { fontSize: 40 }, onPress })
  panel.set({ style: { width: 300 } })
  hud.advance()
  hud.mouse.press('label')
  expect([label.node === node, hud.box('label'), hud.root.textContent, onPress.mock.calls.length]).toEqual([
    true,
    [0, 5, 300, 50],
    'HP 5 end',
    1,
  ])
  inner.append(label)
  hud.advance()
  expect(label.node.bounds).toMatchObject({ x: 10, y: 15 })
  expect(() => label.append(panel)).toThrow(/inside itself/)
  panel.remove()
  hud.advance()
  expect([hud.stats().nodes, label.node]).toEqual([nodes, undefined])
})
