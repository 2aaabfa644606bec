import { TextArea } from 'solid-hud'
import { expect, test } from 'vitest'
import { mount } from '../../packages/core/test/mount'
import { conformanceFile } from './data'

const file = conformanceFile('GraphemeBreakTest.txt')

test.skipIf(!file)('the caret stops at each grapheme break, and at no other place', async ({ annotate }) => {
  let handle
  const hud = await mount(() => (
    <TextArea
      handle={(given) => {
        handle = given
      }}
    />
  ))
  handle.edit()
  const cases = file
    .split('\n')
    .map((line) => line.split('#')[0].trim())
    .filter(Boolean)
  const platformDiffers = []
  for (const line of cases) {
    const graphemes = line
      .split('÷')
      .slice(1, -1)
      .map((part) => String.fromCodePoint(...part.split('×').map((hex) => parseInt(hex, 16))))
    const text = graphemes.join('')
    if (
      [...new Intl.Segmenter().segment(text)].map(({ segment }) => segment).join('|') !== graphemes.join('|')
    ) {
      platformDiffers.push(line)
      continue
    }
    handle.replace(0, Infinity, text)
    // In text that starts with a right-to-left letter, the left arrow goes forwards.
    hud.keyboard.press('ArrowLeft')
    const [back, on] =
      handle.selection.start < text.length ? ['ArrowLeft', 'ArrowRight'] : ['ArrowRight', 'ArrowLeft']
    const stops = (key) =>
      graphemes.map(() => {
        hud.keyboard.press(key)
        return handle.selection.start
      })
    const breaks = graphemes.map((_, index) => graphemes.slice(0, index + 1).join('').length)
    handle.select(0)
    expect(stops(on), line).toEqual(breaks)
    expect(stops(back), line).toEqual([0, ...breaks.slice(0, -1)].reverse())
  }
  expect(cases).toHaveLength(766)
  if (platformDiffers.length)
    await annotate(
      `Intl.Segmenter (Unicode ${process.versions.unicode}) differs on:\n${platformDiffers.join('\n')}`,
    )
  expect(platformDiffers.length).toBeLessThan(30)
})
