import { Container, Text } from '@solid-hud/core'
import fc from 'fast-check'
import { For, createSignal } from 'solid-js'
import { expect, test } from 'vitest'
import { mount } from '../../test/mount'

const pick = (...values) => fc.constantFrom(...values)
/** Up to `most` of these properties. */
const styleOf = (rules, most) =>
  fc
    .array(fc.oneof(...Object.entries(rules).map(([key, value]) => fc.record({ [key]: value }))), {
      maxLength: most,
    })
    .map((some) => Object.assign({}, ...some))

const length = pick(0, 10, 95, 100, 104.5, 300, 2000, '50%')
const box = styleOf(
  {
    width: length,
    height: length,
    minWidth: length,
    maxWidth: length,
    minHeight: length,
    maxHeight: length,
    padding: pick(3, 2.5, '5%'),
    borderWidth: pick(2),
    margin: pick(4, 'auto'),
    gap: pick(5, 0.5, -3, '10%'),
    rowGap: pick(0, 7),
    columnGap: pick(0, 2),
    flexGrow: pick(1),
    flexShrink: pick(1),
    flexBasis: pick(0, 50),
    aspectRatio: pick(2),
    flexDirection: pick('row', 'row-reverse', 'column'),
    flexWrap: pick('wrap', 'wrap-reverse', 'nowrap'),
    justifyContent: pick('center', 'space-between'),
    alignItems: pick('center', 'flex-start', 'flex-end', 'baseline'),
    alignSelf: pick('center', 'flex-start', 'baseline'),
    alignContent: pick('center', 'stretch'),
    position: pick('absolute', 'static'),
    display: pick('contents', 'none'),
    overflow: pick('hidden', 'scroll'),
    direction: pick('rtl'),
    boxSizing: pick('content-box'),
  },
  4,
)
const panel = styleOf(
  {
    width: pick(0, 20, 33.3, 900, '10%'),
    height: pick(0, 12.5, 40),
    padding: pick(2, 30),
    borderWidth: pick(1),
    boxSizing: pick('content-box'),
    marginRight: pick(3),
    left: pick(5),
    insetBlock: pick(5),
    position: pick('absolute'),
    alignSelf: pick('flex-end', 'baseline'),
    flexGrow: pick(1),
    maxWidth: pick(15),
    direction: pick('rtl'),
    display: pick('none'),
  },
  1,
)
const scene = fc.record({
  outer: box,
  row: fc.tuple(pick({}, { height: 300 }), box).map(([room, rest]) => ({ ...room, ...rest })),
  panel,
  last: panel,
  bar: pick(4, 9),
  count: pick(16, 17, 40),
  screen: pick(800, 100, 333.3),
})

/** With `unlike`, one panel has a property that changes nothing, and so Yoga lays them all out itself. */
function show(hud, state, unlike) {
  const nodes = []
  const at = (index) => (node) => (nodes[index] = node)
  const dispose = hud.render(() => (
    <Container ref={at(0)} style={state().outer}>
      <Container ref={at(1)} style={{ flexDirection: 'row', flexWrap: 'wrap', ...state().row }}>
        <For each={[...Array(state().count).keys()]}>
          {(index) => (
            <Container
              ref={at(3 + index * 2)}
              style={[
                { width: 25, height: 10, flexDirection: 'row' },
                state().panel,
                index === 15 && state().changed && state().last,
                index === 1 && unlike && { flexShrink: 0 },
              ]}
            >
              <Container style={{ width: index === 7 && state().changed ? state().bar : 4 }} />
              <Container style={{ flexGrow: 1 }}>
                <Container ref={at(4 + index * 2)} style={{ height: 3 }} />
              </Container>
            </Container>
          )}
        </For>
      </Container>
      <Container ref={at(2)} style={{ width: 5, height: 5 }} />
    </Container>
  ))
  const boxes = () => nodes.map((node) => (node.visible ? Object.values(node.bounds) : []))
  return { dispose, boxes }
}

test('a row of equal panels has the boxes that Yoga gives it, at first and after any change', async () => {
  const huds = [await mount(() => undefined), await mount(() => undefined)]
  const change = fc.tuple(scene, pick('outer', 'row', 'panel', 'changed', 'count', 'screen', 'screen'))
  let tiled = 0
  fc.assert(
    fc.property(scene, fc.array(change, { maxLength: 3 }), (first, changes) => {
      const [state, setState] = createSignal(first)
      const shown = huds.map((hud, index) => show(hud, state, index > 0))
      try {
        for (const [next, key] of [[first, 'screen'], ...changes]) {
          setState({ ...state(), [key]: next[key] ?? true })
          for (const hud of huds) {
            hud.resize(state().screen, 600)
            hud.advance()
          }
          const [found, wanted] = shown.map(({ boxes }) => boxes())
          expect(found).toEqual(wanted.map((one) => one.map((value) => expect.closeTo(value, 1))))
          if (huds[0].stats().layoutNodes < huds[1].stats().layoutNodes - 12) tiled++
        }
      } finally {
        for (const { dispose } of shown) dispose()
        for (const hud of huds) hud.advance()
      }
    }),
    { seed: 1, numRuns: Number(process.env.RUNS ?? 500) },
  )
  expect(tiled).toBeGreaterThan(50)
})

function Raid(props) {
  return (
    <Container id="raid" style={{ flexDirection: 'row', flexWrap: 'wrap', gap: 10, padding: 5 }}>
      <For each={props.members}>
        {(index) => (
          <Container id={`frame${index}`} style={{ width: 90, height: 20 }}>
            <Text style={{ width: 50, height: 14 }}>{index}</Text>
          </Container>
        )}
      </For>
    </Container>
  )
}
const members = (count) => [...Array(count).keys()]

test('Yoga gets as many nodes for 1,000 equal frames as for 20, whatever the screen does', async () => {
  const few = await mount(() => <Raid members={members(20)} />)
  const hud = await mount(() => <Raid members={members(1000)} />)
  expect(hud.box('frame9')).toEqual([105, 35, 90, 20])
  hud.resize(400, 600)
  hud.advance()
  expect([hud.box('frame9'), hud.box('raid')]).toEqual([
    [105, 65, 90, 20],
    [0, 0, 400, 7500],
  ])
  expect(hud.stats().layoutNodes).toBe(few.stats().layoutNodes)
})

test('a row of equal frames shrinks to its padding when they all leave', async () => {
  const [list, setList] = createSignal(members(20))
  const hud = await mount(() => <Raid members={list()} />)
  setList([])
  hud.advance()
  expect(hud.box('raid')).toEqual([0, 0, 800, 10])
})

test('equal frames lose their boxes under an ancestor that is not displayed, and get them back', async () => {
  const [display, setDisplay] = createSignal('flex')
  const hud = await mount(() => (
    <Container style={{ display: display() }}>
      <Raid members={members(20)} />
    </Container>
  ))
  const boxes = ['none', 'flex'].map((value) => {
    setDisplay(value)
    hud.advance()
    return Object.values(hud.find('frame9').layout)
  })
  expect(boxes).toEqual([
    [0, 0, 0, 0],
    [105, 35, 90, 20],
  ])
})
