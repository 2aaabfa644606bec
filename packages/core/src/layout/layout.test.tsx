import { Container, Image, Text } from '@solid-hud/core'
import fc from 'fast-check'
import { For, createSignal } from 'solid-js'
import { expect, test } from 'vitest'
import { loadYoga } from 'yoga-layout/load'
import { mount } from '../../test/mount'
import { LAYOUT, fixedSize, only, pick, styleOf } from '../../test/random-styles'

/** The properties that `plainYoga` passes on. */
const PLAIN = only(
  LAYOUT,
  'width',
  'height',
  'margin',
  'padding',
  'gap',
  'flexGrow',
  'flexShrink',
  'left',
  'maxWidth',
)
const style = styleOf(
  {
    ...PLAIN,
    flexDirection: pick('row', 'column'),
    flexWrap: pick('wrap', 'nowrap'),
    alignItems: pick('center', 'stretch', 'flex-end'),
    position: pick('relative', 'absolute'),
    display: pick('flex', 'none'),
  },
  9,
  fixedSize,
)
const step = fc.record({
  kind: pick('insert', 'insert', 'move', 'remove', 'style', 'style'),
  a: fc.nat(),
  b: fc.nat(),
  style,
  frame: fc.boolean(),
})

function plainYoga(Yoga, config, model) {
  const node = Yoga.Node.create(config)
  const s = model.style()
  if ('width' in s) node.setWidth(s.width)
  if ('height' in s) node.setHeight(s.height)
  if ('margin' in s) node.setMargin(Yoga.EDGE_ALL, s.margin)
  if ('padding' in s) node.setPadding(Yoga.EDGE_ALL, s.padding)
  if ('gap' in s) node.setGap(Yoga.GUTTER_ALL, s.gap)
  if ('flexGrow' in s) node.setFlexGrow(s.flexGrow)
  if ('flexShrink' in s) node.setFlexShrink(s.flexShrink)
  if ('left' in s) node.setPosition(Yoga.EDGE_LEFT, s.left)
  if ('maxWidth' in s) node.setMaxWidth(s.maxWidth)
  if (s.flexDirection === 'row') node.setFlexDirection(Yoga.FLEX_DIRECTION_ROW)
  if (s.flexWrap === 'wrap') node.setFlexWrap(Yoga.WRAP_WRAP)
  if (s.alignItems) node.setAlignItems(Yoga[`ALIGN_${s.alignItems.toUpperCase().replace('-', '_')}`])
  if (s.position === 'absolute') node.setPositionType(Yoga.POSITION_TYPE_ABSOLUTE)
  if (s.display === 'none') node.setDisplay(Yoga.DISPLAY_NONE)
  model.children().forEach((child, index) => node.insertChild(plainYoga(Yoga, config, child), index))
  return node
}

function modelOf(initial) {
  const [style, setStyle] = createSignal(initial)
  const [children, setChildren] = createSignal([])
  return { style, setStyle, children, setChildren }
}
const all = (model) => [model, ...model.children().flatMap(all)]

test('after any changes, every box equals that of a fresh, plain Yoga tree', async () => {
  const Yoga = await loadYoga()
  const config = Yoga.Config.create()
  config.setPointScaleFactor(0)
  const hud = await mount(() => undefined)
  const View = ({ model }) => (
    <Container
      style={model.style()}
      ref={(node) => {
        model.node = node
      }}
    >
      <For each={model.children()}>{(child) => <View model={child} />}</For>
    </Container>
  )
  function compare(model, yoga) {
    if (model.style().display === 'none') return
    const { left, top, width, height } = yoga.getComputedLayout()
    Object.values(model.node.layout).forEach((value, index) =>
      expect(value).toBeCloseTo([left, top, width, height][index], 2),
    )
    model.children().forEach((child, index) => compare(child, yoga.getChild(index)))
  }

  fc.assert(
    fc.property(fc.array(step, { minLength: 10, maxLength: 60, size: 'max' }), (steps) => {
      const root = modelOf({ width: 700, height: 500 })
      const dispose = hud.render(() => <View model={root} />)
      try {
        for (const { kind, a, b, style, frame } of steps) {
          const models = all(root)
          const model = models[a % models.length]
          const list = [...model.children()]
          const at = b % (list.length + 1)
          if (kind === 'insert') list.splice(at, 0, modelOf(style))
          if (kind === 'remove') list.splice(at, 1)
          if (kind === 'move') list.splice(a % (list.length + 1), 0, ...list.splice(at, 1))
          if (kind === 'style' && model !== root) model.setStyle(style)
          model.setChildren(list)
          if (!frame) continue
          hud.advance()
          const fresh = plainYoga(Yoga, config, root)
          fresh.calculateLayout(800, 600)
          compare(root, fresh)
          fresh.freeRecursive()
        }
      } finally {
        dispose()
      }
    }),
    { seed: 2, numRuns: Number(process.env.RUNS ?? 200) },
  )
})

test('an idle frame runs no layout and uploads nothing, and a colour change runs no layout', async () => {
  const [color, setColor] = createSignal('red')
  const hud = await mount(() => (
    <>
      <Text>Before</Text>
      <Container style={{ height: 10, backgroundColor: color(), opacity: color() === 'red' ? 1 : 0.5 }} />
      <Text>After</Text>
    </>
  ))
  const { layoutPasses } = hud.stats()
  const uploaded = hud.uploadedQuads
  hud.advance(100)
  expect(hud.uploadedQuads).toBe(uploaded)
  setColor('blue')
  hud.advance()
  expect(hud.uploadedQuads).toBe(uploaded + 1)
  expect(hud.stats().layoutPasses).toBe(layoutPasses)
})

test('text of the same size skips layout, and text of another size moves its neighbour', async () => {
  const [score, setScore] = createSignal(10)
  const hud = await mount(() => (
    <Container style={{ flexDirection: 'row', width: 200, height: 20 }}>
      <Text>{score()}</Text>
      <Text id="unit">pts</Text>
    </Container>
  ))
  const { layoutPasses } = hud.stats()
  setScore(99)
  hud.advance()
  expect(hud.stats().layoutPasses).toBe(layoutPasses)
  setScore(100)
  hud.advance()
  expect(hud.box('unit')).toEqual([24, 0, 24, 20])
})

test('removing a style key restores its default', async () => {
  const [style, setStyle] = createSignal({ width: 50, margin: 'auto', scale: 2, fontSize: 32 })
  const hud = await mount(() => (
    <Text id="a" style={style()}>
      x
    </Text>
  ))
  setStyle({})
  hud.advance()
  expect(hud.box('a')).toEqual([0, 0, 800, 20])
})

test('centred and left-aligned text get equal boxes, as wide as the text', async () => {
  const hud = await mount(() => (
    <Container style={{ alignItems: 'flex-start' }}>
      <Text id="a" style={{ textAlign: 'center', maxWidth: 500 }}>
        OK
      </Text>
      <Text id="b" style={{ maxWidth: 500 }}>
        OK
      </Text>
    </Container>
  ))
  expect([hud.box('a'), hud.box('b')]).toEqual([
    [0, 0, 16, 20],
    [0, 20, 16, 20],
  ])
})

test('right-to-left reverses rows, inside a fixed panel too', async () => {
  const [width, setWidth] = createSignal(10)
  const hud = await mount(() => (
    <Container style={{ direction: 'rtl' }}>
      <Container style={{ width: 100, height: 10, flexDirection: 'row' }}>
        <Container id="a" style={{ width: width(), marginInlineStart: 5 }} />
      </Container>
    </Container>
  ))
  setWidth(20)
  hud.advance()
  expect(hud.box('a')).toEqual([775, 0, 20, 10])
})

test('an image takes its own size, keeps its ratio, and flows inside text', async () => {
  const hud = await mount(
    () => (
      <Container style={{ alignItems: 'flex-start' }}>
        <Image id="own" src="a.png" />
        <Image id="scaled" src="a.png" style={{ width: 20 }} />
        <Text>
          ab
          <Image id="inline" src="a.png" style={{ height: 10 }} />
          <Text id="span">cd</Text>
        </Text>
      </Container>
    ),
    { images: { 'a.png': { width: 40, height: 20 } } },
  )
  await new Promise((resolve) => setTimeout(resolve))
  hud.advance()
  expect(['own', 'scaled', 'inline', 'span'].map(hud.box)).toEqual([
    [0, 0, 40, 20],
    [0, 20, 20, 10],
    [16, 36, 20, 10],
    [36, 30, 16, 20],
  ])
})

test('a reference size, a UI scale and a safe area fit the HUD to the screen', async () => {
  const hud = await mount(() => <Container id="a" style={{ width: 100, height: 50 }} />, {
    reference: { width: 400, height: 200 },
    safeArea: { left: 30 },
  })
  expect(hud.box('a')).toEqual([30, 0, 200, 100])
  hud.configure({ uiScale: 1.5 })
  hud.resize(400, 600)
  expect(hud.box('a')).toEqual([30, 0, 150, 75])
  expect(() => hud.configure({ uiScale: NaN })).toThrow(/uiScale/)
  hud.resize(0, 0)
  hud.update(Infinity)
  hud.resize(800, 600, 2)
  expect(hud.box('a')).toEqual([30, 0, 300, 150])
})

test('a percentage basis follows its parent', async () => {
  const hud = await mount(() => (
    <Container style={{ flexDirection: 'row' }}>
      <Container id="a" style={{ flexBasis: '50%' }} />
    </Container>
  ))
  hud.resize(400, 600)
  expect(hud.box('a')[2]).toBe(200)
})

test('text that is exactly as wide as its inline box keeps its words whole', async () => {
  const hud = await mount(() => (
    <Text id="a" style={{ width: 100 }}>
      word
      <Container id="box" style={{ width: 100, height: 16 }} />
    </Text>
  ))
  expect(hud.box('box')).toEqual([0, 20, 100, 16])
})

test('a minimum in percent does not jump when its fixed panel changes', async () => {
  const [height, setHeight] = createSignal(0)
  const hud = await mount(() => (
    <Container style={{ width: 100, height: 100 }}>
      <Container id="a" style={{ minHeight: '50%' }} />
      <Container style={{ height: height() }} />
    </Container>
  ))
  const before = hud.box('a')
  setHeight(1)
  hud.advance()
  expect(hud.box('a')).toEqual(before)
})

test('a box that text had cut off shows once it moves out', async () => {
  const [inside, setInside] = createSignal(true)
  const hud = await mount(() => {
    const box = <Container id="box" style={{ width: 10, height: 10 }} />
    return [<Text reveal={0}>a{inside() && box}</Text>, <Container>{!inside() && box}</Container>]
  })
  expect(hud.find('box').visible).toBe(false)
  setInside(false)
  hud.advance()
  expect(hud.find('box').visible).toBe(true)
})

test('Yoga gets the insides of no panel that is not displayed', async () => {
  const Panel = (props) => (
    <Container style={{ width: 50, height: 20, padding: 2, flexDirection: 'row' }}>
      <Container style={{ flexGrow: 1 }} />
      <Container id={props.id} style={{ width: 10 }} />
    </Container>
  )
  const [display, setDisplay] = createSignal('none')
  const hud = await mount(() => undefined)
  const before = hud.stats().layoutNodes
  hud.render(() => (
    <>
      <Container style={{ display: display() }}>
        <Panel id="hidden" />
      </Container>
      <For each={[0, 1, 2, 3, 4]}>{(index) => <Panel id={`end${index}`} />}</For>
    </>
  ))
  hud.advance()
  // The root, the hidden box, and five panels of three nodes.
  expect([hud.stats().layoutNodes - before, hud.box('end4')]).toEqual([17, [38, 82, 10, 16]])
  setDisplay('flex')
  hud.advance()
  expect(hud.box('hidden')).toEqual([38, 2, 10, 16])
})

test('a change in one of several equal panels reaches the nodes inside its neighbour', async () => {
  const Panel = (props) => (
    <Container style={{ width: 100, height: 20, flexDirection: 'row' }}>
      <Container id={`icon${props.n}`} style={{ width: 20 }} />
      <Container style={{ flexGrow: 1 }}>
        <Container id={`bar${props.n}`} style={{ height: 5 }} />
      </Container>
    </Container>
  )
  const hud = await mount(() => [0, 1].map((n) => <Panel n={n} />))
  hud.find('icon1').set('width', 50)
  hud.advance()
  expect(hud.box('bar0')).toEqual([20, 0, 80, 5])
  expect(hud.box('bar1')).toEqual([50, 20, 50, 5])
})
