import { Container, colorChannels } from '@solid-hud/core'
import { expect, test } from 'vitest'
import { mount } from '../../test/mount'

test('every spelling of a colour gives the same channels', () => {
  const orange = [1, 0.4, 0, 1]
  const spellings = ['#f60', ' FF6600 ', '0xff6600', 'rgb(255 102 0)', 'hsl(24, 100%, 50%)', 0xff6600]
  for (const color of [...spellings, [1, 0.4, 0], { r: 255, g: 102, b: 0 }, { toArray: () => orange }])
    expect(colorChannels(color)).toEqual(orange)
  expect(colorChannels({ color: { color: 'red', alpha: 0.5 }, alpha: 0.4 })).toEqual([1, 0, 0, 0.2])
})

test.each([
  'reed',
  -1,
  0.5,
  2 ** 32,
  [[1, 2]],
  {},
  { color: 'reed', alpha: 1 },
  { color: 'red', alpha: NaN },
])('%j is reported as no colour', async (color) => {
  const hud = await mount(() => <Container style={{ backgroundColor: color }} />)
  expect(String(hud.takeErrors())).toMatch(/style.backgroundColor cannot be .*a colour/)
})
