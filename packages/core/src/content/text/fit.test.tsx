import { Container, Text, auditHud } from '@solid-hud/core'
import { Button, Tabs } from '@solid-hud/widgets'
import fc from 'fast-check'
import { createSignal } from 'solid-js'
import { expect, test } from 'vitest'
import { mount } from '../../../test/mount'

// In the test kit a letter is half an em wide, and a line 1.25 high, so a span's box tells its font size.
const sizeOf = (hud, id = 'span') => (hud.find(id).bounds.width / hud.find(id).textContent.length) * 2

const fitted = (style, rest = 'cdefghij') => (
  <Container style={{ alignItems: 'flex-start' }}>
    <Text id="text" style={{ fontSize: 20, textFit: 'shrink', ...style }}>
      <Text id="span">ab</Text>
      {rest}
    </Text>
  </Container>
)

test.each([
  ['keeps its size where it fits', { width: 200 }, 20],
  ['shrinks so that a word is not broken', { width: 72 }, 14],
  ['shrinks within a greatest width', { maxWidth: 60, whiteSpace: 'nowrap' }, 12],
  ['shrinks before an ellipsis', { width: 60, whiteSpace: 'nowrap', textOverflow: 'ellipsis' }, 12],
  ['shrinks to a height, inside its padding', { width: 200, height: 25, padding: 5 }, 12],
  ['stops at minFontSize', { width: 30, minFontSize: 11.5 }, 11.5],
  ['stops at a share of fontSize', { width: 30, minFontSize: '75%' }, 15],
  ['stays as it is with no textFit', { width: 60, textFit: 'none' }, 20],
])('a text %s', async (_, style, size) => {
  expect(sizeOf(await mount(() => fitted(style)))).toBe(size)
})

test('it wraps before it shrinks, as far as maxLines allows', async () => {
  const sizes = []
  for (const maxLines of [2, 1])
    sizes.push(sizeOf(await mount(() => fitted({ width: 60, maxLines }, 'cd efghi'))))
  expect(sizes).toEqual([20, 12])
})

test('a long text with no spans is laid out whole, at full size or shrunk', async () => {
  const words = 'x'.repeat(50)
  const hud = await mount(() => (
    <>
      <Text id="full" style={{ alignSelf: 'flex-start' }}>
        {words}
      </Text>
      <Text id="shrunk" style={{ maxWidth: 260, alignSelf: 'flex-start', textFit: 'shrink' }}>
        {words}
      </Text>
    </>
  ))
  expect([sizeOf(hud, 'full'), sizeOf(hud, 'shrunk')]).toEqual([16, 10])
})

test('it follows its words and its box, both ways', async () => {
  const [words, setWords] = createSignal('abcdefghij')
  const [width, setWidth] = createSignal(50)
  const hud = await mount(() => (
    <Text id="label" style={{ width: width(), fontSize: 20, textFit: 'shrink' }}>
      {words()}
    </Text>
  ))
  const heights = [() => {}, () => setWidth(80), () => setWords('abc')].map((change) => {
    change()
    hud.advance()
    return hud.find('label').bounds.height / 1.25
  })
  expect(heights).toEqual([10, 16, 20])
})

test.each([
  [{ textScale: 2 }, { width: 150 }, 30],
  [{ textScale: 2 }, { width: 50, minFontSize: '100%' }, 20],
  [{ minFontSize: 14 }, { width: 50 }, 14],
  [{ pixelArt: true }, { width: 110, fontSize: 24, minFontSize: 8 }, 16],
  [{ pixelArt: true, textScale: 2 }, { width: 70, fontSize: 8, minFontSize: '75%' }, 8],
])('under %j, %j gives %d', async (options, style, size) => {
  expect(sizeOf(await mount(() => fitted(style), options))).toBe(size)
})

test('the size is the largest at which nothing overflows', async () => {
  const words = fc.array(fc.integer({ min: 1, max: 12 }), { minLength: 1, maxLength: 8 })
  const box = fc.record({
    width: fc.integer({ min: 40, max: 200 }),
    height: fc.integer({ min: 30, max: 90 }),
  })
  const hud = await mount(() => undefined)
  for (const [lengths, { width, height }] of fc.sample(fc.tuple(words, box), { seed: 1, numRuns: 40 })) {
    const rest = lengths.map((length) => 'x'.repeat(length)).join(' ')
    async function show(style) {
      const dispose = hud.render(() => fitted({ width, ...style }, rest))
      const isBroken = (await auditHud(hud)).some(({ rule }) => rule === 'overflow')
      const result = { size: sizeOf(hud), fits: !isBroken && hud.find('text').bounds.height <= height }
      dispose()
      return result
    }
    const { size } = await show({ height, fontSize: 30, minFontSize: 1 })
    expect((await show({ fontSize: size, textFit: 'none' })).fits).toBe(true)
    if (size < 30) expect((await show({ fontSize: size + 1, textFit: 'none' })).fits).toBe(false)
  }
})

test('tabs that take their width from their labels grow for a longer language', async () => {
  const [labels, setLabels] = createSignal(['A', 'B'])
  const hud = await mount(() => <Tabs style={{ alignSelf: 'flex-start' }} options={labels()} />)
  setLabels(['Grafik und Anzeige', 'Ton'])
  hud.advance()
  expect(hud.snapshot()).toMatch(/ 20\] "Grafik und Anzeige"/)
})

test('buttons and tabs shrink a long word that would break', async () => {
  const hud = await mount(() => (
    <>
      <Button style={{ width: 170 }}>Grafikeinstellung</Button>
      <Tabs style={{ width: 220 }} options={['Grafikeinstellung']} parts={{ tab: { width: 160 } }} />
    </>
  ))
  expect(await auditHud(hud, { profile: 'steam-deck' })).toEqual([])
})
