import { Container, Image, Text } from '@solid-hud/core'
import fc from 'fast-check'
import { For, createSignal } from 'solid-js'
import { expect, test } from 'vitest'
import { bytesAfter, drawn } from '../../test/drawn'
import { mount } from '../../test/mount'

const upTo = (length) => Array.from({ length }, (_, index) => index)
const ICON = { width: 8, height: 8 }

const Rows = (props) => (
  <For each={upTo(props.count)}>
    {(index) => (
      <Container style={{ flexDirection: 'row', backgroundColor: 'navy' }}>
        <Image src={ICON} />
        <Text>Name {index}</Text>
        <Text>{index * 7}</Text>
        <Container style={{ width: 40, backgroundColor: 'lime' }} />
      </Container>
    )}
  </For>
)

/** The most bytes that one frame uploads, while thirty lines pass through a feed beside some rows. */
async function costOfFeed(words, rows, { flexDirection = 'row', ...style } = {}) {
  const [lines, setLines] = createSignal([])
  const hud = await mount(
    () => (
      <Container style={{ flexDirection }}>
        <Container style={{ width: 300, ...style }}>
          <For each={lines()}>{(line) => <Text>{line}</Text>}</For>
        </Container>
        <Container>
          <Rows count={rows} />
        </Container>
      </Container>
    ),
    { height: 50_000 },
  )
  const add = (index) => setLines((all) => [...all.slice(-4), `${words}, number ${index}`])
  const bytes = upTo(30).map((index) => bytesAfter(hud, () => add(index)))
  bytes.push(bytesAfter(hud, () => setLines([])))
  expect(hud.stats().quads).toBeGreaterThanOrEqual(rows * 12.5)
  return Math.max(...bytes)
}

test.each(['row', 'column'])('a feed in a %s with 2,000 rows uploads little', async (flexDirection) => {
  expect(await costOfFeed('Someone fells a foe', 2000, { flexDirection })).toBeLessThan(32_000)
})

test('however long the lines of a feed are, the rows beside it add little to its upload', async () => {
  const words = 'Someone with a very long name fells a foe with a critical strike, and takes the banner'
  const outlined = { textOutline: { color: 'black', width: 1 } }
  const alone = await costOfFeed(words, 0, outlined)
  expect((await costOfFeed(words, 2000, outlined)) - alone).toBeLessThan(40_000)
})

test.each([
  ['left', { position: 'absolute', left: 0 }],
  ['translateX', {}],
  ['opacity', {}],
])('the first change of %s uploads as little for a large panel as for a small one', async (name, style) => {
  const bytes = []
  for (const count of [40, 400]) {
    const hud = await mount(() => (
      <Container id="panel" style={style}>
        <Rows count={count} />
      </Container>
    ))
    bytes.push(bytesAfter(hud, () => hud.find('panel').set(name, 0.5)))
  }
  expect(bytes).toEqual([4, 4])
})

test('whatever grows, shrinks or moves among the gaps, the quads are drawn in source order', async () => {
  const [blocks, setBlocks] = createSignal([])
  const pool = upTo(6).map((id) => ({ id, size: createSignal(0) }))
  const hud = await mount(() => (
    <For each={blocks()}>
      {({ id, size: [size] }) => (
        <Container style={{ position: 'absolute' }}>
          <For each={upTo(size())}>
            {(index) => (
              <Container
                style={{ position: 'absolute', left: id, top: index, ...ICON, backgroundColor: 'red' }}
              />
            )}
          </For>
        </Container>
      )}
    </For>
  ))
  const change = fc.tuple(
    fc.shuffledSubarray(upTo(6), { minLength: 4 }),
    fc.nat(5),
    fc.constantFrom(0, 3, 140, 600, 2100),
  )
  for (const [order, resized, size] of fc.sample(change, { seed: 5, numRuns: 25 })) {
    setBlocks(size ? order.toSorted().map((id) => pool[id]) : order.map((id) => pool[id]))
    pool[resized].size[1](size)
    hud.advance()
    const wanted = blocks().flatMap(({ id, size: [count] }) => upTo(count()).map((index) => `${id} ${index}`))
    expect(
      drawn(hud)
        .map(({ box }) => `${box[0]} ${box[1]}`)
        .join(),
    ).toBe(wanted.join())
  }
})
