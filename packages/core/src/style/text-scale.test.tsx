import { Container, Text, useHud } from '@solid-hud/core'
import { expect, test } from 'vitest'
import { mount } from '../../test/mount'

const Sample = () => (
  <Container id="box" style={{ width: 300, height: 100, alignItems: 'flex-start' }}>
    <Text id="plain">abcd</Text>
    <Text id="small" style={{ fontSize: 8, lineHeight: 10, letterSpacing: 1 }}>
      abcd
    </Text>
  </Container>
)
const sizes = (hud) => ['box', 'plain', 'small'].map((id) => hud.box(id).slice(2).join('×'))

test('textScale scales every font with its spacing, and no box', async () => {
  const hud = await mount(Sample)
  hud.configure({ textScale: 2 })
  hud.advance()
  expect([hud.screen.textScale, ...sizes(hud)]).toEqual([2, '300×100', '64×40', '40×20'])
  hud.configure({ textScale: undefined })
  hud.advance()
  expect(sizes(hud)).toEqual(['300×100', '32×20', '20×10'])
})

test('the least font size is one on the screen, and follows the scale', async () => {
  const hud = await mount(Sample, { minFontSize: 12, reference: { width: 800, height: 600 } })
  expect(sizes(hud)).toEqual(['300×100', '32×20', '30×15'])
  hud.resize(400, 300)
  expect(sizes(hud)).toEqual(['150×50', '24×15', '30×15'])
})

test('pixel art grows in whole multiples', async () => {
  const hud = await mount(Sample, { pixelArt: true, textScale: 1.25, minFontSize: 12 })
  expect(sizes(hud)).toEqual(['300×100', '32×20', '40×20'])
})

test.each([-1, '-50%'])('a least size of %s in a style is reported', async (minFontSize) => {
  const hud = await mount(() => <Text style={{ minFontSize }}>abcd</Text>)
  expect(hud.takeErrors()).toEqual([expect.stringMatching(/minFontSize cannot be .* from 0 up/)])
})

test('bad sizes are refused, and subtitles are on until they are turned off', async () => {
  const hud = await mount(() => <Text>{String(useHud().screen.subtitles)}</Text>)
  expect(() => hud.configure({ textScale: 200 })).toThrow('textScale must be from 0.5 to 4')
  expect(() => hud.configure({ minFontSize: NaN })).toThrow('minFontSize')
  expect(hud.root.textContent).toBe('true')
  hud.configure({ subtitles: false })
  hud.advance()
  expect(hud.root.textContent).toBe('false')
})
