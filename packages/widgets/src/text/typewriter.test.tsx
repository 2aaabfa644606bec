import { Container, Text } from '@solid-hud/core'
import { LocaleProvider, Message, RichText, Typewriter, TypingPace } from '@solid-hud/widgets'
import { createSignal } from 'solid-js'
import { expect, test, vi } from 'vitest'
import { mount } from '../../../core/test/mount'

const CONTENTS = {
  'a string': (line) => <>{line()}</>,
  'rich text': (line) => <RichText tokens={[{ text: line() }]} />,
  'a span in a span': (line) => (
    <Text>
      <Text>{line()}</Text>
    </Text>
  ),
  'a message': (line) => <Message id="line" values={{ words: line(), b: (words) => <Text>{words}</Text> }} />,
}

test.each(Object.keys(CONTENTS))(
  'new words in %s start it again, and never show whole first',
  async (name) => {
    const [line, setLine] = createSignal('first')
    const onEnd = vi.fn(() => setLine('another'))
    // An effect is asked about each glyph that is drawn, in each frame.
    const effect = vi.fn()
    const hud = await mount(() => (
      <LocaleProvider locale="en" messages={{ line: '<b>{words}</b>' }}>
        <Typewriter effect={effect} speed={20} onEnd={onEnd}>
          {CONTENTS[name](line)}
        </Typewriter>
      </LocaleProvider>
    ))
    function drawnInFrame() {
      effect.mockClear()
      hud.advance()
      return effect.mock.calls.length
    }
    const counts = []
    for (let frame = 0; frame < 60; frame++) {
      const count = drawnInFrame()
      if (counts.at(-1) !== count) counts.push(count)
    }
    expect([counts, onEnd.mock.calls.length]).toEqual([[0, 1, 2, 3, 4, 0, 1, 2, 3, 4, 5, 6, 7], 2])
    setLine('more')
    expect(drawnInFrame()).toBe(0)
  },
)

test('the same words start again for a new `line`, and not for a new style or width', async () => {
  const [line, setLine] = createSignal(0)
  const [size, setSize] = createSignal(16)
  const onEnd = vi.fn()
  const hud = await mount(() => (
    <Typewriter line={line()} onEnd={onEnd} style={{ fontSize: size(), width: size() * 2 }}>
      no no
    </Typewriter>
  ))
  hud.advance(300)
  setSize(30)
  hud.advance(300)
  expect(onEnd).toHaveBeenCalledTimes(1)
  setLine(1)
  hud.advance(300)
  expect(onEnd).toHaveBeenCalledTimes(2)
})

const PACED = {
  spans: () => (
    <>
      a<TypingPace pause={320} />b<TypingPace speed={0.5}>c</TypingPace>d<TypingPace pause={160} />
    </>
  ),
  tokens: () => (
    <RichText
      tokens={[
        { text: 'a' },
        { text: 'b', pause: 320 },
        { text: 'c', speed: 0.5 },
        { text: 'd' },
        { pause: 160 },
      ]}
    />
  ),
}

test.each(Object.keys(PACED))('%s pause it and change its speed', async (name) => {
  const frames = {}
  let frame = 1
  const note = (what) => Object.assign(frames, { [what]: frame })
  // A letter takes two frames.
  const hud = await mount(() => (
    <Typewriter speed={31.25} onLetter={note} onEnd={() => note('end')}>
      {PACED[name]()}
    </Typewriter>
  ))
  for (frame = 2; frame < 50; frame++) hud.advance()
  expect(frames).toEqual({ a: 2, b: 24, c: 28, d: 30, end: 40 })
})

test('each letter is told as it is drawn, without spaces, boxes or hidden spans', async () => {
  const onLetter = vi.fn()
  const hud = await mount(() => (
    <Typewriter onLetter={onLetter} style={{ textTransform: 'uppercase' }}>
      ß 👨‍👩‍👧
      <Container style={{ width: 5, height: 5 }} />
      <Text style={{ display: 'none' }}>secret</Text>!
    </Typewriter>
  ))
  hud.advance(500)
  expect(onLetter.mock.calls).toEqual([
    ['S', 0],
    ['S', 1],
    ['👨‍👩‍👧', 3],
    ['!', 12],
  ])
})

test('skipping ends it once, past any pause and with no blips, and a speed of 0 holds it', async () => {
  const [skip, setSkip] = createSignal(false)
  const [onLetter, onEnd] = [vi.fn(), vi.fn()]
  const hud = await mount(() => (
    <Typewriter speed={0} skip={skip()} onLetter={onLetter} onEnd={onEnd}>
      ab<TypingPace pause={9000}>cd</TypingPace>
    </Typewriter>
  ))
  hud.advance(200)
  expect(hud.stats().quads).toBe(0)
  setSkip(true)
  hud.advance(48)
  expect([hud.stats().quads, onLetter.mock.calls.length, onEnd.mock.calls.length]).toEqual([4, 0, 1])
})

test('a failing blip and a bad pace are reported, and the line still ends', async () => {
  const onEnd = vi.fn()
  function blip() {
    throw new Error('no sound')
  }
  const hud = await mount(() => (
    <Typewriter onLetter={blip} onEnd={onEnd}>
      <TypingPace speed={0}>a</TypingPace>
    </Typewriter>
  ))
  hud.advance(200)
  expect(hud.takeErrors()).toEqual([expect.stringContaining('speed must be above 0'), 'no sound'])
  expect(onEnd).toHaveBeenCalledTimes(1)
})

test.each([-5, NaN])('a speed of %d is reported once, and the line still ends', async (speed) => {
  const onEnd = vi.fn()
  const hud = await mount(() => (
    <Typewriter speed={speed} onEnd={onEnd}>
      Halt
    </Typewriter>
  ))
  hud.advance(200)
  expect(onEnd).toHaveBeenCalledOnce()
  expect(hud.takeErrors()).toEqual([expect.stringContaining(`must be 0 or more, and is ${speed}`)])
})
