import { AnimatedText, Text } from '@solid-hud/core'
import { createSignal } from 'solid-js'
import { expect, test, vi } from 'vitest'
import { mount } from '../../../test/mount'

function uploadsOver(hud, ms) {
  const before = hud.uploadedQuads
  hud.advance(ms)
  return hud.uploadedQuads - before
}

test.each(['wave', 'shake'])('a %s lays nothing out, and rests under reduced motion', async (effect) => {
  const hud = await mount(() => (
    <Text style={{ width: 60 }}>
      some{' '}
      <AnimatedText id="span" effect={effect}>
        lively words
      </AnimatedText>
    </Text>
  ))
  const before = [hud.stats().layoutPasses, hud.box('span')]
  expect(uploadsOver(hud, 300)).toBeGreaterThan(0)
  expect([hud.stats().layoutPasses, hud.box('span')]).toEqual(before)
  hud.configure({ reducedMotion: true })
  hud.advance()
  expect(uploadsOver(hud, 300)).toBe(0)
})

test('a fade comes to rest, and plays again for new words', async () => {
  const [words, setWords] = createSignal('one')
  const hud = await mount(() => <AnimatedText effect="fade">{words()}</AnimatedText>)
  expect(uploadsOver(hud, 300)).toBeGreaterThan(0)
  expect(uploadsOver(hud, 300)).toBe(0)
  setWords('two')
  hud.advance(48)
  expect(uploadsOver(hud, 48)).toBeGreaterThan(0)
})

test("the game's function hears of the glyphs in its spans, each aged from its reveal", async () => {
  const [reveal, setReveal] = createSignal(2)
  const effect = vi.fn()
  const hud = await mount(() => (
    <Text reveal={reveal()} style={{ fontSize: 20 }}>
      a
      <AnimatedText effect={effect}>
        b<AnimatedText effect="wave">c</AnimatedText>
      </AnimatedText>
    </Text>
  ))
  hud.advance(32)
  setReveal(3)
  hud.advance()
  effect.mockClear()
  hud.advance()
  expect(effect.mock.calls.flat()).toMatchObject([
    { text: 'b', index: 1, fontSize: 20, age: 64 },
    { text: 'c', index: 2, fontSize: 20, age: 16 },
  ])
})

test.each([
  ['wobble', 'is not wave, shake, fade or a function'],
  [() => ({ y: NaN }), 'gave NaN for `y`'],
  [(glyph) => glyph.missing.x, 'undefined'],
])('a bad effect is reported once, and the text still shows: %s', async (effect, message) => {
  const hud = await mount(() => <AnimatedText effect={effect}>abc</AnimatedText>)
  hud.advance(100)
  expect([hud.takeErrors(), hud.stats().quads]).toEqual([[expect.stringContaining(message)], 3])
})
