import { Container } from '@solid-hud/core'
import { createSignal } from 'solid-js'
import { expect, test } from 'vitest'
import { mount } from '../../test/mount'
import { PICTURE_SIZE } from '../../test/paint-samples'

test.each([
  ['backgroundSlice', -3],
  ['backgroundSlice', [2, 2, -1, 2]],
  ['layoutTransition', -4],
  ['layoutTransition', { duration: -4 }],
])('a negative %s, as in %j, is reported', async (name, value) => {
  const hud = await mount(() => <Container style={{ [name]: value }} />)
  expect(hud.takeErrors()).toEqual([expect.stringMatching(`style.${name} .*from 0 up`)])
})

test('an easing that overshoots a slice of 0 is no fault', async () => {
  const [backgroundSlice, setSlice] = createSignal(3)
  const frame = {
    height: 20,
    backgroundImage: PICTURE_SIZE,
    transition: { duration: 200, easing: 'elastic' },
  }
  const hud = await mount(() => <Container style={[frame, { backgroundSlice: backgroundSlice() }]} />)
  setSlice(0)
  for (let step = 0; step < 20; step++) hud.update(16)
  expect(hud.takeErrors()).toEqual([])
})
