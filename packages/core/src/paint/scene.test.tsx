import { Container, Text } from '@solid-hud/core'
import { For, Show, createSignal } from 'solid-js'
import { expect, test } from 'vitest'
import { bytesAfter, drawn } from '../../test/drawn'
import { mount } from '../../test/mount'
import { Index } from '../../test/solid'

const range = (count) => [...Array(count).keys()]
const Swatch = (props) => (
  <Container id={props.id} style={[{ width: 20, height: 10, backgroundColor: props.color }, props.style]} />
)
const colors = (hud) => drawn(hud).map((quad) => quad.color)

test("a quad has its node's place, colour and opacity, times that of its ancestors", async () => {
  const hud = await mount(() => (
    <Container style={{ padding: 5, opacity: 0.5 }}>
      <Swatch color="#f00" style={{ opacity: 0.5, translateX: 3 }} />
      <Swatch color="#0f0" style={{ visibility: 'hidden' }} />
      <Swatch color="#00f" style={{ scale: 2 }} />
    </Container>
  ))
  expect(drawn(hud)).toMatchObject([
    { box: [8, 5, 20, 10], color: '#ff0000ff', opacity: 0.25 },
    { box: [-5, 20, 40, 20], color: '#0000ffff', opacity: 0.5 },
  ])
})

test('quads follow their nodes when a row comes before them, leaves, or changes its zIndex', async () => {
  const [rows, setRows] = createSignal(['#f00', '#0f0'])
  const hud = await mount(() => <For each={rows()}>{(color) => <Swatch id={color} color={color} />}</For>)
  setRows(['#00f', '#f00', '#0f0'])
  hud.advance()
  expect(drawn(hud).map(({ color, box }) => [color, box[1]])).toEqual([
    ['#0000ffff', 0],
    ['#ff0000ff', 10],
    ['#00ff00ff', 20],
  ])
  hud.find('#00f').set('zIndex', 1)
  setRows(['#00f', '#0f0'])
  hud.advance()
  expect(colors(hud)).toEqual(['#00ff00ff', '#0000ffff'])
})

test('a quad is cut by each clip around it, inside its border, and not by its own', async () => {
  const hud = await mount(() => (
    <Container style={{ width: 100, height: 50, margin: 10, borderWidth: 2, overflow: 'hidden', scrollY: 4 }}>
      <Container style={{ width: 30, height: 30, overflow: 'scroll' }}>
        <Swatch color="#f00" />
      </Container>
    </Container>
  ))
  const outer = [12, 12, 96, 46]
  expect(drawn(hud)).toMatchObject([
    { box: [10, 10, 100, 50], clips: [] },
    { box: [12, 8, 20, 10], clips: [[12, 8, 30, 30], outer] },
  ])
})

test('after many runs of slots have been given back, closing the gaps loses no quad', async () => {
  const [length, setLength] = createSignal(1)
  const hud = await mount(() => (
    <>
      <Text style={{ fontSize: 1 }}>{'x'.repeat(length())}</Text>
      <Swatch color="#f00" />
    </>
  ))
  for (let next = 2; next < 2000; next = Math.ceil(next * 1.4)) {
    setLength(next)
    hud.advance()
    expect(colors(hud)).toEqual([...Array(next).fill('#ffffffff'), '#ff0000ff'])
  }
})

const Row = () => (
  <Container style={{ height: 1, overflow: 'hidden', opacity: 0.9 }}>
    <Swatch color="#f00" />
  </Container>
)

test.each([
  ['scrollY', 3],
  ['translateX', 3],
  ['opacity', 0.5],
])("a change of a panel's %s uploads no more for 400 rows than for 4", async (key, value) => {
  const bytes = []
  for (const count of [4, 400]) {
    const hud = await mount(() => (
      <Container id="panel" style={{ opacity: 1 }}>
        <Index each={range(count)}>{Row}</Index>
      </Container>
    ))
    bytes.push(bytesAfter(hud, () => hud.find('panel').set(key, value)))
  }
  expect(bytes[0]).toBeGreaterThan(0)
  expect(bytes[1]).toBe(bytes[0])
})

test('boxes at either end of a scene, and one that comes between, upload none of the quads around them', async () => {
  const [color, setColor] = createSignal('#f00')
  const hud = await mount(() => (
    <>
      <Swatch color={color()} />
      <Show when={color() === '#00f'}>
        <Swatch color="#fff" style={{ position: 'absolute' }} />
      </Show>
      <Text style={{ fontSize: 1 }}>{'x'.repeat(5000)}</Text>
      <Swatch color={color()} />
    </>
  ))
  expect(bytesAfter(hud, () => setColor('#0f0'))).toBeLessThan(300)
  // The order list has four bytes for each quad, where the quads themselves have 112.
  expect(bytesAfter(hud, () => setColor('#00f'))).toBeLessThan(21_000)
})
