import { Text, textGeometry } from '@solid-hud/core'
import { expect, test } from 'vitest'
import { mount } from '../../../test/mount'

/** The lines of a text in a box that holds so many letters. */
async function linesOf(text, letters, lang) {
  const hud = await mount(() => (
    <Text id="text" style={{ width: letters * 8, lang }}>
      {text}
    </Text>
  ))
  const carets = textGeometry(hud.find('text'))
  const lines = new Map()
  for (let offset = 0; offset < text.length; offset++) {
    const { y } = carets.caretAt(offset)
    lines.set(y, (lines.get(y) ?? '') + text[offset])
  }
  return [...lines.values()].map((line) => line.trim()).join('|')
}

test.each([
  ['ko', '게임을 시작합니다', 6, '게임을 시작|합니다', '게임을|시작합니다'],
  ['ja-JP', 'メインメニューへ', 5, 'メインメニ|ューへ', 'メインメ|ニューへ'],
  ['fr', 'Tu es prêt ?', 10, 'Tu es prêt|?', 'Tu es|prêt ?'],
  ['fr', 'Il dit « oui »', 9, 'Il dit «|oui »', 'Il dit|« oui »'],
])('in %s, "%s" breaks as that language does', async (lang, text, letters, plain, wanted) => {
  expect([await linesOf(text, letters, 'en'), await linesOf(text, letters, lang)]).toEqual([plain, wanted])
})
