import { ProgressBar } from '@solid-hud/widgets'
import { createSignal } from 'solid-js'
import { expect, test } from 'vitest'
import { mount } from '../../../core/test/mount'

async function bar(props) {
  const [value, setValue] = createSignal(80)
  const hud = await mount(() => <ProgressBar id="bar" value={value()} {...props} />)
  const layer = (index) => hud.find('bar').children[index].computedStyle
  return {
    hud,
    layer,
    set: (next) => {
      setValue(next)
      hud.advance()
    },
  }
}

test('the value runs no layout, and is clamped when out of range or NaN', async () => {
  const { hud, layer, set } = await bar({ max: 200 })
  const { layoutPasses } = hud.stats()
  expect(
    [50, 900, -5, NaN, Infinity].map((value) => {
      set(value)
      return layer(0).trimRight
    }),
  ).toEqual([0.75, 0, 1, 1, 0])
  expect(hud.stats().layoutPasses).toBe(layoutPasses)
})

test.each([
  ['left', 'trimLeft'],
  ['up', 'trimTop'],
  ['down', 'trimBottom'],
])('it can fill %s', async (direction, trim) => {
  const { layer } = await bar({ direction })
  expect(layer(0)[trim]).toBeCloseTo(0.2)
})

test('a ghost waits where value was lost, drains, and then costs nothing', async () => {
  const { hud, layer, set } = await bar({ ghost: true })
  set(30)
  hud.advance(300)
  expect(layer(0).trimRight).toBeCloseTo(0.2)
  hud.advance(2000)
  expect(layer(0).trimRight).toBeCloseTo(0.7)
  const uploaded = hud.uploadedQuads
  hud.advance(100)
  expect(hud.uploadedQuads).toBe(uploaded)
})

test('a shield follows the value, and a low value changes colour and pulses', async () => {
  const thresholds = [
    { below: 0.5, color: 'orange' },
    { below: 0.25, color: 'red' },
  ]
  const { hud, layer, set } = await bar({
    shield: 30,
    thresholds,
    pulseBelow: 0.25,
    segments: 4,
    label: 'HP',
  })
  expect([layer(0).color, layer(0).opacity, layer(1).trimLeft]).toEqual([undefined, undefined, 0.7])
  set(10)
  hud.advance(300)
  expect([layer(0).color, layer(0).opacity < 0.5, layer(1).trimLeft]).toEqual(['red', true, 0.1])
  expect(
    hud
      .find('bar')
      .children.slice(2, 5)
      .map((node) => node.bounds.x),
  ).toEqual([199, 399, 599])
})

test('every layer follows a change of direction', async () => {
  const [direction, setDirection] = createSignal('right')
  const hud = await mount(() => <ProgressBar id="bar" value={50} shield={25} ghost direction={direction()} />)
  setDirection('left')
  hud.advance()
  const trims = hud
    .find('bar')
    .children.map(({ computedStyle }) => [computedStyle.trimLeft, computedStyle.trimRight])
  expect(trims).toEqual([
    [0.5, undefined],
    [0.5, undefined],
    [0.25, 0.5],
  ])
})
