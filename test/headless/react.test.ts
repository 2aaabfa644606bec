import { createElement } from 'react'
import { renderToString } from 'react-dom/server'
import { Container } from 'solid-hud'
import { createTestHud } from 'solid-hud/testing'
import { expect, test } from 'vitest'

test("React's JSX in a HUD is reported with its cause and its fix", async () => {
  const errors = []
  const hud = await createTestHud({ onError: (error) => errors.push(error.message) })
  hud.render(() => createElement(Container))
  hud.advance()
  expect(errors).toEqual([expect.stringMatching(/compiled for React.*`include`.*`exclude`/)])
  hud.destroy()
})

test('a HUD component that React renders says that React cannot', () => {
  expect(() => renderToString(createElement(Container))).toThrow(/hud\.render.*React cannot render it/)
})
