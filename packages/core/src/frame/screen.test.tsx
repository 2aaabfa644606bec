import { expect, test } from 'vitest'
import { Container } from '@solid-hud/core'
import { mount } from '../../test/mount'
import { fitScreen } from './screen'

const reference = { width: 320, height: 180 }

test.each([
  [1280, 720, 1, 4],
  [1279, 720, 1, 3],
  [844, 390, 3, 2],
  [915, 412, 2.625, 6 / 2.625],
  [200, 100, 1, 1],
])('pixel art at %i by %i and a ratio of %f has whole device pixels', (width, height, pixelRatio, scale) => {
  expect(fitScreen({ width, height, pixelRatio }, { reference, pixelArt: true }).scale).toBeCloseTo(scale)
})

test('a last column that only partly fits is covered by the screen, and left out of the safe area', async () => {
  const hud = await mount(() => <Container id="all" style={{ flex: 1 }} />, {
    width: 1000,
    height: 600,
    reference,
  })
  hud.configure({ pixelArt: true })
  hud.advance()
  expect(hud.screen).toMatchObject({ width: 334, height: 200, scale: 3, pixelArt: true })
  expect(hud.box('all')).toEqual([0, 0, 999, 600])
})
