import { auditHud } from '@solid-hud/core'
import { Button, Dialogue, LocaleProvider, Message, loadWords } from '@solid-hud/widgets'
import fc from 'fast-check'
import { createSignal } from 'solid-js'
import { expect, test, vi } from 'vitest'
import { Panels, nodesIn, play } from '../../test/screens'

const QUESTION = {
  speaker: 'Maud',
  text: 'Will you help?',
  choices: [
    { id: 'rich', text: 'Bribe her', disabled: true },
    { id: 'yes', text: 'Yes' },
    { id: 'no', text: 'No' },
  ],
}
const LONG = Array.from({ length: 90 }, (_, index) => `word${index}`).join(' ')

async function talk(lines, { locale = () => 'en', messages, props, ...options } = {}) {
  const [at, setAt] = createSignal(0)
  const onChoose = vi.fn(() => setAt(at() + 1))
  const game = await play(
    () => (
      <LocaleProvider locale={locale()} messages={messages?.[locale()]}>
        <Dialogue line={lines[at()]} onNext={() => setAt(at() + 1)} onChoose={onChoose} {...props} />
      </LocaleProvider>
    ),
    options,
  )
  const spoken = () => game.withRole('status')[0]?.accessible.value
  return { ...game, at, onChoose, spoken }
}

const DEVICES = {
  mouse: ({ hud }) => ({ next: () => hud.mouse.press({ x: 400, y: 560 }), no: () => hud.mouse.press('no') }),
  touch: ({ hud }) => ({
    next: () => hud.finger().press({ x: 40, y: 40 }),
    no: () => hud.finger().press('no'),
  }),
  keyboard: ({ hud }) => ({
    next: () => hud.keyboard.press('Enter'),
    no: () => hud.keyboard.press('ArrowDown', 'Enter'),
  }),
  pad: ({ pad }) => ({ next: () => pad.press('south'), no: () => pad.press('dpadDown', 'south') }),
}

test.each(Object.keys(DEVICES))('by %s, confirm finishes a line, goes on and chooses', async (device) => {
  const game = await talk([{ text: 'Hello there.' }, QUESTION, { text: 'Pity.' }], {
    reducedMotion: false,
    props: { speed: 1 },
  })
  const player = DEVICES[device](game)
  player.next()
  expect([game.at(), game.spoken()]).toEqual([0, 'Hello there.'])
  player.next()
  expect([game.at(), game.spoken(), game.hud.find('no')]).toEqual([1, 'Maud: Will you help?', undefined])
  player.next()
  expect(game.hud.focusedId()).toBe('yes')
  player.no()
  expect(game.onChoose.mock.calls).toEqual([[2, 0]])
  player.next()
  player.next()
  expect(game.withRole('dialog')).toEqual([])
})

test('the same words twice are two lines', async () => {
  const onLetter = vi.fn()
  const { hud, pad } = await talk([{ text: 'No' }, { text: 'No' }], {
    reducedMotion: false,
    props: { onLetter },
  })
  hud.advance(200)
  pad.press('south')
  hud.advance(200)
  expect(onLetter.mock.calls.map(([letter]) => letter).join('')).toBe('NoNo')
})

test('pages fit the box and lose no word, through any resizing and scaling', async () => {
  const [line, setLine] = createSignal()
  const { hud, pad, withRole } = await play(() => <Dialogue line={line()} onNext={() => setLine()} />)
  const change = fc.record({
    width: fc.integer({ min: 300, max: 900 }),
    textScale: fc.constantFrom(1, 1.5, 2),
  })
  const words = () => withRole('status')[0].accessible.value.split(' ')
  const property = fc.property(fc.array(change, { maxLength: 4 }), (changes) => {
    const seen = new Set()
    setLine({ text: LONG })
    hud.advance(32)
    for (let page = 0; line(); page++) {
      if (changes[page]) {
        const [first] = words()
        hud.resize(changes[page].width, 600)
        hud.configure({ textScale: changes[page].textScale })
        hud.advance(32)
        expect(words()).toContain(first)
      }
      const text = nodesIn(hud.root).find((node) => node.kind === 'text' && node.textContent === LONG)
      const glyphWidth = (16 * hud.screen.textScale) / 2
      expect(words().join('').length * glyphWidth).toBeLessThanOrEqual(3 * text.bounds.width)
      for (const word of words()) seen.add(word)
      pad.press('south')
    }
    expect([...seen].join(' ')).toBe(LONG)
  })
  fc.assert(property, { seed: 1, numRuns: 10 })
})

test('a new language pages the line afresh, and the history follows it', async () => {
  await loadWords('de')
  const [locale, setLocale] = createSignal('en')
  const messages = { en: { ask: 'Well?', tale: LONG }, de: { ask: 'Nun?', tale: 'Kurz.' } }
  const lines = [{ ...QUESTION, text: () => <Message id="ask" /> }, { text: () => <Message id="tale" /> }]
  const { hud, pad, spoken, withRole, at } = await talk(lines, { locale, messages })
  pad.press('south', 'south')
  expect(spoken()).not.toContain('word0 ')
  setLocale('de')
  hud.advance(32)
  expect(spoken()).toBe('Kurz.')
  pad.press('dpadUp')
  expect(hud.focus.current().textContent).toBe('Verlauf')
  pad.press('south')
  expect(withRole('listitem').map((item) => item.textContent)).toEqual(['Maud Nun? Yes', 'Kurz.'])
  pad.press('east')
  hud.advance(32)
  pad.press('south')
  expect(at()).toBe(2)
})

test('the audit does not take the pages that are out of sight for a fault', async () => {
  const { hud, pad } = await talk([{ text: LONG }])
  pad.press('south')
  expect((await auditHud(hud, { profile: 'desktop' })).map(({ message }) => message)).toEqual([])
})

test('a line whose choices are all disabled can still be left', async () => {
  const { pad, at } = await talk([{ text: 'Pay up.', choices: [{ text: 'Pay', disabled: true }] }])
  pad.press('south')
  expect(at()).toBe(1)
})

test("one player's dialogue leaves the other playing, and gives focus back", async () => {
  const [line, setLine] = createSignal()
  const onPress = vi.fn()
  const onChoose = vi.fn(() => setLine())
  const { hud, pads } = await play(
    () => (
      <Panels>
        {(player) => (
          <>
            <Button id={`own${player}`} autoFocus onPress={onPress} />
            {player === 1 && <Dialogue line={line()} onChoose={onChoose} />}
          </>
        )}
      </Panels>
    ),
    { players: 2 },
  )
  setLine(QUESTION)
  hud.advance(48)
  pads[0].press('south')
  pads[1].press('south')
  expect([onPress.mock.calls.length, onChoose.mock.calls, hud.focusedId(1)]).toEqual([1, [[1, 1]], 'own1'])
})

test('a second player who has focused nothing can carry a shared conversation on, and answer', async () => {
  const { hud, pads, onChoose } = await talk([{ text: 'Halt!' }, QUESTION], { players: 2 })
  pads[1].press('south')
  hud.advance(48)
  pads[1].press('dpadDown', 'south')
  expect(onChoose.mock.calls).toEqual([[2, 1]])
})

test('focus is on the same choice after a change of language', async () => {
  const [locale, setLocale] = createSignal('en')
  const messages = { en: { ask: 'Well?' }, de: { ask: 'Nun, wie steht es?' } }
  const lines = [{ ...QUESTION, text: () => <Message id="ask" /> }]
  const { hud, pad, on } = await talk(lines, { locale, messages, reducedMotion: false })
  hud.advance(300)
  pad.press('dpadDown')
  setLocale('de')
  hud.advance(700)
  expect(on()).toBe('no')
})
