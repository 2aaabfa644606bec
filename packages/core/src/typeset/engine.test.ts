import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { createCarets } from './carets'
import { createTextEngine } from './engine'

const graphemes = (text) => [...new Intl.Segmenter().segment(text)]
const font = { family: 'test', size: 10, weight: 400, italic: false }
const base = { font, letterSpacing: 0, lineHeight: undefined, tabular: false, verticalAlign: 'baseline' }
const plain = { base, rtl: false, textAlign: 'start', wrap: true, maxLines: Infinity, ellipsis: false }

/** Every grapheme is one em wide, but "1" is half of that, "i" is 0.31, and "AV" kerns by a fifth. */
function setUp() {
  const measured = []
  const engine = createTextEngine({
    width(text, { size }) {
      measured.push(text)
      const ems = graphemes(text.replace(/^\u200d/, '')).map(
        ({ segment }) => ({ 1: 0.5, i: 0.31 })[segment] ?? 1,
      )
      return size * (ems.reduce((a, b) => a + b, 0) - (text.split('AV').length - 1) / 5)
    },
    extent: ({ size }) => ({ ascent: size * 0.8, descent: size * 0.2 }),
  })
  const make = (content, style = {}, paragraph = engine.paragraph()) => {
    const spans = typeof content === 'string' ? [{ text: content, style: style.base ?? base }] : content
    paragraph.set(spans, { ...plain, ...style })
    return paragraph
  }
  return { engine, measured, make }
}

const { make } = setUp()
const lay = (content, width = Infinity, style = {}) => make(content, style).layout(width)
const wrap = (text, width, style) =>
  lay(text, width, style).lines.map((line) => text.slice(line.start, line.end))
const drawn = (layout) => layout.lines.map((line) => line.pieces.map((piece) => piece.text).join('|'))
const xs = (layout) => layout.lines[0].pieces.map((piece) => piece.x)
const snapshot = ({ width, height, lines }) => structuredClone({ width, height, lines })

const WORDS = 'a Hi AV 12 -3 ( ) , שלום مرحبا 漢字 。 สวัสดีครับ नमस्ते 👩🏽‍🚀 é \xad \u200b \n \r\n \t'.split(' ')
const anyText = fc
  .array(fc.oneof(fc.constantFrom(...WORDS), fc.constant(' ')), { maxLength: 60, size: 'max' })
  .map((parts) => parts.join(''))
const anyWidth = fc.double({ min: 0, max: 300, noNaN: true })
const seeded = { seed: 4, numRuns: 300 }

describe('wrapping', () => {
  it.each([
    ['at spaces, which hang', 'ab cd   ef', 50, ['ab cd   ', 'ef']],
    ['at each kind of newline', 'a\r\nb\n\nc\n', 50, ['a\r\n', 'b\n', '\n', 'c\n', '']],
    ['inside a word only when it has a line to itself', 'a bcdefg', 40, ['a ', 'bcde', 'fg']],
    ['after a hyphen, but not after a minus', 'ab-cd -25', 40, ['ab-', 'cd ', '-25']],
    ['around a no-break space', 'a b\xa0c', 40, ['a ', 'b\xa0c']],
    ['between ideographs, keeping punctuation attached', '你好吗。「好」', 30, ['你好', '吗。', '「好」']],
    ['between Thai words', 'สวัสดีครับ', 50, ['สวัสดี', 'ครับ']],
    ['between emoji, never inside one', '👩🏽‍🚀👨‍👩‍👧🇯🇵', 5, ['👩🏽‍🚀', '👨‍👩‍👧', '🇯🇵']],
  ])('breaks %s', (_, text, width, lines) => expect(wrap(text, width)).toEqual(lines))

  it('shows a soft hyphen only where it breaks', () => {
    expect(drawn(lay('ab\xadcd', 30))).toEqual(['a|b|-', 'c|d'])
    expect(drawn(lay('ab\xadcd', 40))).toEqual(['a|b|c|d'])
  })

  it('moves a tab to the next stop', () => expect(xs(lay('ab\tc'))).toEqual([0, 10, 80]))

  it('gives empty text one line', () => expect(lay('')).toMatchObject({ width: 0, height: 10 }))

  it('makes centred and left-aligned text equally wide', () => {
    const centred = lay('OK', 500, { textAlign: 'center' })
    expect([centred.width, centred.lines[0].x]).toEqual([lay('OK', 500).width, 240])
  })

  it('ends text that was cut short with an ellipsis', () => {
    expect(drawn(lay('ab cd efgh', 40, { maxLines: 2, ellipsis: true }))).toEqual(['a|b', 'c|d|…'])
    expect(drawn(lay('abcdef\nab', 40, { wrap: false, ellipsis: true }))).toEqual(['a|b|c|…', 'a|b'])
    expect(drawn(lay('abcd', 40, { maxLines: 1, ellipsis: true }))).toEqual(['a|b|c|d'])
    expect(drawn(lay('ab\ncd', 40, { maxLines: 1 }))).toEqual(['a|b'])
    expect(drawn(lay('אבגדהו', 40, { wrap: false, ellipsis: true, rtl: true }))).toEqual(['…|אבג'])
  })

  it('keeps every grapheme, in lines that fit', () => {
    fc.assert(
      fc.property(anyText, anyWidth, fc.boolean(), (text, width, rtl) => {
        const { lines } = lay(text, width, { rtl })
        const starts = [...graphemes(text).map(({ index }) => index), text.length]
        expect(lines.map((line) => text.slice(line.start, line.end)).join('')).toBe(text)
        for (const line of lines) expect(starts).toContain(line.start)
        for (const line of lines) expect(line.width).toBeLessThan(Math.max(width, 20) + 0.01)
        const pieces = lines.flatMap((line) => line.pieces).sort((a, b) => a.start - b.start)
        const ink = (string) => string.replace(/[\s\xad\u200b]/g, '')
        expect(ink(pieces.map((piece) => text.slice(piece.start, piece.end)).join(''))).toBe(ink(text))
      }),
      seeded,
    )
  })

  it('does not re-wrap at its own width, rounded to a float32', () => {
    fc.assert(
      fc.property(anyText, anyWidth, fc.boolean(), (text, width, ellipsis) => {
        const paragraph = make(text, ellipsis ? { ellipsis, maxLines: 2 } : {})
        const first = snapshot(paragraph.layout(width))
        fc.pre(first.width <= width)
        expect(drawn(paragraph.layout(Math.fround(first.width)))).toEqual(drawn(first))
      }),
      seeded,
    )
    const { width } = lay('iii iii iii')
    expect(lay('iii iii iii', Math.fround(width) - 1e-5).lines).toHaveLength(1)
  })

  it('lays out a reused paragraph as it does a new one', () => {
    const reused = make('')
    fc.assert(
      fc.property(anyText, anyWidth, anyWidth, (text, first, second) => {
        make(text, {}, reused).layout(first + 20)
        expect(snapshot(reused.layout(second + 20))).toEqual(snapshot(lay(text, second + 20)))
      }),
      seeded,
    )
  })
})

describe('pieces', () => {
  it('kerns pairs, and spaces letters', () => {
    expect(xs(lay('AVA'))).toEqual([0, 8, 18])
    expect(xs(lay('abc', Infinity, { base: { ...base, letterSpacing: 2 } }))).toEqual([0, 12, 24])
  })

  it('keeps a tabular counter still', () => {
    const style = { base: { ...base, tabular: true } }
    expect(lay('111', Infinity, style).width).toBe(lay('808', Infinity, style).width)
    expect(xs(lay('10', Infinity, style))).toEqual([2.5, 10])
  })

  it('orders mixed directions, with emoji as neutrals', () => {
    expect(drawn(lay('a אב 😀 12 גד b'))).toEqual(['a|גד|1|2|😀|אב|b'])
    const { lines } = lay('Hi!', 100, { rtl: true })
    expect([drawn({ lines }), lines[0].x + lines[0].width]).toEqual([['!|H|i'], 100])
  })

  it('orders a long mixed text as it does each of its sentences', () => {
    const sentence = 'go (אב cd) 12, גד הו - 3 end. '
    expect(drawn(lay(sentence.repeat(40)))[0]).toBe(
      Array(40)
        .fill(drawn(lay(sentence))[0])
        .join('|'),
    )
  })

  it('keeps Arabic letters connected where a span cuts a word', () => {
    const spans = ['سل', 'ا', 'م'].map((text) => ({ text, style: base }))
    expect(drawn(lay(spans))).toEqual(['م|\u200dا|سل\u200d'])
  })

  it('bounds the size of a piece', () => {
    for (const piece of lay('ب'.repeat(500)).lines[0].pieces) expect(piece.width).toBeLessThanOrEqual(120)
    expect(lay('a' + '\u0301'.repeat(5000)).lines[0].pieces[0].text).toHaveLength(64)
  })

  it('puts mixed sizes on one baseline', () => {
    const big = { ...base, font: { ...font, size: 20 } }
    const [line] = lay([
      { text: 'a', style: base },
      { text: 'b', style: big },
    ]).lines
    expect([line.height, line.baseline, ...line.pieces.map((piece) => piece.y)]).toEqual([20, 16, 16, 16])
    expect(lay('a', 99, { base: { ...base, lineHeight: 30 } }).lines[0]).toMatchObject({
      height: 30,
      baseline: 18,
    })
  })

  it.each([
    ['baseline', 32, 30, 0],
    ['middle', 30, 18, 0],
    ['top', 30, 8, 0],
    ['bottom', 30, 28, 0],
    ['sub', 30, 28, 0],
  ])('aligns an inline box to %s', (verticalAlign, height, baseline, top) => {
    const box = { text: '\ufffc', style: { ...base, verticalAlign }, box: { width: 25, height: 30 } }
    const [line] = lay([{ text: 'a', style: base }, box]).lines
    expect([line.width, line.height, line.pieces[0].y, line.pieces[1].y]).toEqual([35, height, baseline, top])
  })
})

describe('work', () => {
  it('measures nothing and makes no piece for a changed number', () => {
    const { make, measured } = setUp()
    const paragraph = make('12321')
    const [piece] = paragraph.layout(99).lines[0].pieces
    measured.length = 0
    expect(make('32123', {}, paragraph).layout(99).lines[0].pieces[0]).toBe(piece)
    expect([piece.text, measured]).toEqual(['3', []])
  })

  it('measures only the changed word of a long text', () => {
    const { make, measured } = setUp()
    const text = 'مرحبا بكم في اللعبة '.repeat(500)
    make(text).layout(400)
    measured.length = 0
    make(`س${text}`).layout(400)
    expect(measured).toEqual(['سمرحبا'])
  })

  it('forgets old measurements when too many come, and all of them on reset', () => {
    const { engine, make, measured } = setUp()
    const remeasures = () => {
      measured.length = 0
      make('שלום').layout(99)
      return measured.length
    }
    expect([remeasures(), remeasures()]).toEqual([1, 0])
    engine.reset()
    expect(remeasures()).toBe(1)
    make(Array.from({ length: 20_000 }, (_, i) => String.fromCodePoint(0x20000 + i)).join('')).layout(99)
    expect(remeasures()).toBe(1)
  })
})

describe('carets', () => {
  const carets = (text, width = Infinity, style = {}) => {
    const paragraph = make(text, style)
    paragraph.layout(width)
    return createCarets(paragraph)
  }

  it('stands on either side of a wrap, and after a last newline', () => {
    const { caretAt, lineOf } = carets('ab cd\n', 30)
    expect(caretAt(3)).toMatchObject({ x: 0, y: 10 })
    expect(caretAt(3, true)).toMatchObject({ x: 30, y: 0 })
    expect(caretAt(5)).toMatchObject({ x: 20, y: 10 })
    expect(lineOf(6, true)).toBe(2)
  })

  it('runs leftwards inside a right-to-left word', () => {
    const { caretAt, positionAt } = carets('aאבגb')
    expect([0, 1, 2, 3, 4, 5].map((offset) => caretAt(offset).x)).toEqual([0, 40, 30, 20, 40, 50])
    expect(positionAt(31, 5).offset).toBe(2)
  })

  it('splits a selection that crosses a change of direction', () => {
    const spans = (rects) => rects.map(({ x, y, width }) => [x, y, width])
    expect(spans(carets('aאבגb').rangeRects(2, 0))).toEqual([
      [0, 0, 10],
      [30, 0, 10],
    ])
    expect(spans(carets('ab\n\ncd').rangeRects(1, 5))).toEqual([
      [10, 0, 20],
      [0, 10, 10],
      [0, 20, 10],
    ])
  })

  it('puts the caret of empty right-to-left text on the right', () => {
    expect(carets('', 80, { rtl: true }).caretAt(0).x).toBe(80)
  })

  it('finds a grapheme boundary whose caret is by the point', () => {
    fc.assert(
      fc.property(anyText, fc.boolean(), fc.nat(), (text, rtl, pick) => {
        const { caretAt, positionAt } = carets(text, 120, { rtl })
        const starts = [...graphemes(text).map(({ index }) => index), text.length]
        const caret = caretAt(starts[pick % starts.length])
        const { offset, upstream } = positionAt(caret.x, caret.y + 1)
        expect(starts).toContain(offset)
        expect(caretAt(offset, upstream).y).toBe(caret.y)
        expect(caretAt(offset, upstream).x).toBeCloseTo(caret.x)
      }),
      seeded,
    )
  })
})

it('places plain text of one span as it does the same text in two', () => {
  const anyPlain = fc.string({ unit: fc.constantFrom(...'AV1i2 -.'), minLength: 2, maxLength: 14 })
  const anyStyle = fc.record({ letterSpacing: fc.constantFrom(0, 2, -1), tabular: fc.boolean() })
  const places = ({ width, height, lines }) => [
    width,
    height,
    ...lines.flatMap((line) => [
      line.start,
      line.end,
      line.x,
      ...line.pieces.flatMap((piece) => [piece.start, piece.x, piece.y, piece.width]),
    ]),
  ]
  fc.assert(
    fc.property(anyPlain, anyStyle, anyWidth, (text, changes, width) => {
      const style = { ...base, ...changes }
      const spans = [text[0], text.slice(1)].map((part) => ({ text: part, style }))
      const options = { base: style, textAlign: 'center' }
      const wanted = places(lay(spans, width, options)).map((value) => expect.closeTo(value, 4))
      expect(places(lay(text, width, options))).toEqual(wanted)
    }),
    seeded,
  )
})
