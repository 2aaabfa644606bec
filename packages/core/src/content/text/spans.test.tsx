import { createSignal } from 'solid-js'
import { expect, test } from 'vitest'
import { Container, Text } from '@solid-hud/core'
import { bytesAfter, drawn } from '../../../test/drawn'
import { mount } from '../../../test/mount'
import { GRADIENT, PICTURE_SIZE, UNSEEN, paintSamples } from '../../../test/paint-samples'
import { PROPERTIES } from '../../style/properties'

const glyphs = (hud) => drawn(hud).filter(({ mode }) => mode === 'GLYPH')

const SAMPLES = paintSamples(PICTURE_SIZE)
const FILLED = { backgroundColor: 'red' }

async function sentence(first) {
  const [style, setStyle] = createSignal(first)
  const hud = await mount(() => (
    <Text style={{ fontSize: 20, alignSelf: 'flex-start' }}>
      a<Text style={style()}>bc</Text>d
    </Text>
  ))
  function restyle(next) {
    setStyle(next)
    hud.advance()
  }
  return { hud, restyle }
}

test('the samples cover every paint property', () => {
  const names = [...PROPERTIES.values()].filter(({ group }) => group === 'look').map(({ name }) => name)
  expect([...Object.keys(SAMPLES), ...UNSEEN].sort()).toEqual(names.sort())
})

test.each(Object.entries(SAMPLES))(
  '%s paints a span as a fresh mount does, and can be taken back',
  async (name, [value, base = {}]) => {
    const { hud, restyle } = await sentence(base)
    const before = drawn(hud)
    restyle({ ...base, [name]: value })
    const after = drawn(hud)
    hud.takeErrors()

    const fresh = await sentence({ ...base, [name]: value })
    fresh.hud.takeErrors()
    expect(after).toEqual(drawn(fresh.hud))
    restyle(base)
    expect(drawn(hud)).toEqual(before)
  },
)

test('a moved or scaled span leaves its neighbours where they were, and moving it paints nothing again', async () => {
  const { hud, restyle } = await sentence({ translateY: 5, scale: 2, transformOrigin: [0, 0] })
  expect(glyphs(hud).map(({ box }) => box)).toEqual([
    [0, 0, 10, 20],
    [30, 0, 10, 20],
    [10, 5, 20, 40],
    [30, 5, 20, 40],
  ])
  expect(
    bytesAfter(hud, () => restyle({ translateY: 6, scale: 2, transformOrigin: [0, 0] })),
  ).toBeLessThanOrEqual(128)
})

test("a span's background lies beneath its glyphs, on each of its lines", async () => {
  const hud = await mount(() => (
    <Text style={{ fontSize: 20, width: 55 }}>
      aa <Text style={FILLED}>bb c</Text>
    </Text>
  ))
  expect(
    drawn(hud)
      .slice(2)
      .map(({ mode, box }) => (mode === 'BOX' ? box : mode)),
  ).toEqual([[30, 0, 20, 25], [0, 25, 10, 25], 'GLYPH', 'GLYPH', 'GLYPH'])
})

test('a moved span follows the text as it changes and is revealed', async () => {
  const [lead, setLead] = createSignal('a')
  const [reveal, setReveal] = createSignal(2)
  const hud = await mount(() => (
    <Text reveal={reveal()} style={{ fontSize: 20 }}>
      {lead()}
      <Text style={{ translateY: 5 }}>bc</Text>
    </Text>
  ))
  const moved = () =>
    glyphs(hud)
      .filter(({ box }) => box[1] === 5)
      .map(({ box }) => box[0])
  expect(moved()).toEqual([10])
  setReveal(9)
  hud.advance()
  expect(moved()).toEqual([10, 20])
  setLead('aaa')
  hud.advance()
  expect(moved()).toEqual([30, 40])
})

test('a gradient covers the lines of its text, runs through spans, and ends at a colour', async () => {
  const hud = await mount(() => (
    <Container style={{ textGradient: GRADIENT, fontSize: 20 }}>
      <Text style={{ width: 100, textAlign: 'center' }}>
        a<Text style={{ fontWeight: 700 }}>b</Text>
        <Text style={{ color: 'red' }}>c</Text>
        <Text style={{ textGradient: GRADIENT }}>d</Text>
      </Text>
    </Container>
  ))
  expect(glyphs(hud).map(({ radii }) => radii)).toEqual([
    [30, 0, 40, 25],
    [30, 0, 40, 25],
    [0, 0, 0, 0],
    [60, 0, 10, 25],
  ])
})

test('an aligned line starts on a whole pixel', async () => {
  const hud = await mount(() => <Text style={{ fontSize: 20, width: 41, textAlign: 'center' }}>H</Text>)
  expect(glyphs(hud)[0].box[0]).toBe(16)
})

test("a span that paints itself is reported once its text's trim would miss it", async () => {
  const [trimRight, setTrim] = createSignal(0)
  const hud = await mount(() => (
    <Text style={{ trimRight: trimRight() }}>
      <Text style={{ color: 'red' }}>a</Text>
      <Text id="marked" style={FILLED}>
        b
      </Text>
    </Text>
  ))
  expect(hud.takeErrors()).toEqual([])
  setTrim(0.5)
  hud.advance()
  expect(hud.takeErrors()).toEqual([expect.stringMatching(/"marked".*cannot crop a span/)])
})
