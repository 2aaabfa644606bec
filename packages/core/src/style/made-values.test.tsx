import { Container, ease, gradient } from '@solid-hud/core'
import { expect, test } from 'vitest'
import { mount } from '../../test/mount'

test.each([
  [{ style: { transition: 120 } }, 'style.transition cannot be 120; it must be made by ease()'],
  [{ style: { transition: ease('slow') } }, 'it must be ease() of milliseconds'],
  [{ style: { backgroundImage: 'a.png' } }, 'cannot be "a.png"; it must be made by image()'],
  [{ style: { backgroundGradient: { type: 'linear' } } }, 'it must be made by gradient()'],
  [{ style: { backgroundGradient: gradient({ type: 'linear', stops: ['red'] }) } }, '2 to 12 stops'],
  [{ focusScope: { trap: true } }, 'focusScope must be made by scope()'],
])('%j is reported once, with what it should be', async (props, message) => {
  const hud = await mount(() => <Container {...props} />)
  expect(hud.takeErrors().map(String)).toEqual([expect.stringContaining(message)])
})
