import { Container } from '@solid-hud/core'
import { expect, test } from 'vitest'
import { mount } from '../../test/mount'

const filtered = (filter) =>
  mount(() => <Container id="it" style={{ height: 10, backgroundColor: 'red', filter }} />)

test.each([
  ['grayscale()', 0],
  ['  Sepia(50%)hue-rotate(-.5turn) ', 0],
  ['tint(rgb(255 0 0 / 0.5))', 0],
  ['none', 0],
  ['', 0],
  ['blur(2px) invert(1)', 1],
  ['drop-shadow(rgba(0, 0, 0, 0.5) 0 2px)', 1],
  [['opacity(0.5)', false], 1],
])('the filter %j takes %i layers', async (filter, layers) => {
  expect((await filtered(filter)).stats().layers ?? 0).toBe(layers)
})

test.each([
  ['greyscale(1)', 'greyscale() is not one'],
  ['blur(2em)', 'blur() takes one length'],
  ['blur(-1px)', 'blur() takes one length'],
  ['brightness(-1)', 'brightness() takes one number'],
  ['tint(reddish)', '"reddish" is not one'],
  ['drop-shadow(1px)', 'drop-shadow() takes x and y'],
  ['blur(2px', 'CSS text such as'],
  ['invert(1) '.repeat(17), 'at most 16 steps'],
  ['('.repeat(1e6), 'at most 2000 characters'],
  [{ blur: 2 }, 'a Pixi filter'],
])('a bad filter is reported with its cause (%#)', async (filter, cause) => {
  expect((await filtered(filter)).takeErrors()).toEqual([expect.stringContaining(cause)])
})
