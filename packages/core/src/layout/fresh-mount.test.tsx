import { Container, Image, Text } from '@solid-hud/core'
import fc from 'fast-check'
import { createSignal, getOwner, runWithOwner } from 'solid-js'
import { expect, onTestFinished, test } from 'vitest'
import { drawn } from '../../test/drawn'
import { mount } from '../../test/mount'
import { flush } from '../../test/solid'
import { LAYOUT, PAINT, TEXT, fixedSize, pick, styleOf } from '../../test/random-styles'

const contents = fc.constant({ display: 'contents' })
const rule = styleOf({ ...LAYOUT, ...TEXT }, 1, fixedSize)
const stepOf = (style) =>
  fc.record({
    action: pick(
      'container',
      'container',
      'text',
      'image',
      'move',
      'remove',
      'style',
      'style',
      'content',
      'copy',
    ),
    a: fc.nat(20),
    b: fc.nat(20),
    style,
    frame: fc.boolean(),
  })
const step = stepOf(styleOf({ ...LAYOUT, ...TEXT }, 4, fixedSize, contents))
const WORDS = ['', 'a', 'bb', 'cc', 'one two three', 'a longer line of words, which wraps in most boxes']
const PICTURES = [undefined, { width: 40, height: 20 }, { width: 10, height: 90 }]

function modelOf(kind, initial, seed) {
  const [style, setStyle] = createSignal(initial)
  const [content, setContent] = createSignal(seed)
  const [children, setChildren] = createSignal([])
  return { kind, style, setStyle, content, setContent, children, setChildren }
}
function copyOf({ kind, style, content, children }) {
  const copy = modelOf(kind, style(), content())
  copy.setChildren(children().map(copyOf))
  return copy
}
/** A model and all beneath it, with every write so far applied. */
function all(model) {
  flush()
  return [model, ...model.children().flatMap(all)]
}

/** Random styles give spans borders and texts a scroll. That these are reported is tested elsewhere. */
async function mountEmpty() {
  const hud = await mount(() => undefined)
  onTestFinished(() => {
    expect(hud.takeErrors().filter((message) => !message.includes('does nothing here'))).toEqual([])
  })
  return hud
}

function View({ model, nodeOf }) {
  if (model.kind === 'image') return <Image style={model.style()} src={PICTURES[model.content() % 3]} />
  if (model.kind === 'container')
    return <Container style={model.style()}>{model.children().map(nodeOf)}</Container>
  return (
    <Text style={model.style()}>
      {WORDS[model.content() % WORDS.length]}
      {model.children().map(nodeOf)}
    </Text>
  )
}

/** Mounts a model. Each part keeps its node wherever it moves. */
function show(hud, root) {
  const nodes = new Map()
  const dispose = hud.render(() => {
    const owner = getOwner()
    const nodeOf = (model) =>
      nodes.get(model) ??
      nodes
        .set(
          model,
          runWithOwner(owner, () => <View model={model} nodeOf={nodeOf} />),
        )
        .get(model)
    return nodeOf(root)
  })
  const boxes = () =>
    all(root).map((model) => {
      const node = nodes.get(model)
      return node.visible ? Object.values(node.bounds) : []
    })
  return { dispose, boxes }
}

/** Plays random steps on a tree that starts with `initial` children. */
async function compare(initial, numRuns, eachStep = step, alsoCheck = () => {}) {
  const hud = await mountEmpty()
  const other = await mountEmpty()
  fc.assert(
    fc.property(initial, fc.array(eachStep, { maxLength: 40, size: 'max' }), (children, steps) => {
      const root = modelOf('container', { width: 700, height: 500 }, 0)
      root.setChildren(children())
      flush()
      const live = show(hud, root)
      hud.advance()
      try {
        for (const [index, { action, a, b, style, frame }] of steps.entries()) {
          const models = all(root)
          const model = models[a % models.length]
          const parent = models.find((one) => one.children().includes(model))
          const put = (child, hosts) => {
            const host = hosts.filter((one) => one.kind !== 'image').at(-1 - (a % 3)) ?? root
            host.setChildren((list) => list.toSpliced(b % (list.length + 1), 0, child))
          }
          if (action === 'style') model.setStyle((before) => (parent ? style : before))
          else if (action === 'adjust') model.setStyle((before) => ({ ...before, ...style }))
          else if (action === 'content') model.setContent(b)
          else if (action === 'copy') put(copyOf(models.length < 40 ? model : models.at(-1)), models)
          else if (action === 'move' || action === 'remove') {
            parent?.setChildren((list) => list.filter((one) => one !== model))
            if (parent && action === 'move') put(model, all(root))
          } else put(modelOf(action, style, b), models)
          if (!frame && index < steps.length - 1) continue
          hud.advance()
          const fresh = show(other, root)
          other.advance()
          const wanted = fresh.boxes().map((box) => box.map((value) => expect.closeTo(value, 1)))
          fresh.dispose()
          expect(live.boxes()).toEqual(wanted)
          alsoCheck(hud, other)
        }
      } finally {
        live.dispose()
      }
    }),
    { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? numRuns) },
  )
}

test('after any changes to boxes, text and images, every box equals that of a fresh mount', () =>
  compare(
    fc.constant(() => []),
    300,
  ))

const noRoom = { width: pick(0, 30), height: pick(0), maxWidth: pick(0) }
const CORNERS = {
  'a flex basis in a row of open width': {
    flexBasis: pick(0, 50),
    flex: pick(1),
    flexDirection: pick('row'),
    position: pick('absolute'),
    overflow: pick('scroll'),
    width: pick(30, 200),
  },
  'padding in percent that exceeds a width': {
    ...noRoom,
    padding: pick('5%', '60%'),
    flexDirection: pick('row'),
  },
  "display: 'contents' in a box with no room": { ...noRoom, display: pick('contents'), margin: pick(4) },
}

test.each(Object.keys(CORNERS))('a changed tree equals a fresh one around %s', (name) =>
  compare(
    fc.constant(() => []),
    60,
    stepOf(styleOf(CORNERS[name], 4)),
  ),
)

test('after any changes, the quads that a renderer holds equal those of a fresh mount', () => {
  const painted = fc.constant({ backgroundColor: 'gray', minHeight: 10 })
  const style = styleOf({ ...LAYOUT, ...TEXT, ...PAINT }, 5, fixedSize, painted, styleOf(PAINT, 3))
  // Text far out of view is painted or not by where it has been.
  const inView = (hud) =>
    drawn(hud).filter(
      ({ mode, box, clips }) =>
        mode !== 'GLYPH' ||
        [[0, 0, 800, 600], ...clips].every((clip) => box[1] < clip[1] + clip[3] && box[1] + box[3] > clip[1]),
    )
  const near = (box) => box.map((value) => expect.closeTo(value, 1))
  return compare(
    fc.constant(() => []),
    150,
    stepOf(style),
    (hud, fresh) => {
      const wanted = inView(fresh).map((quad) => ({
        ...quad,
        box: near(quad.box),
        clips: quad.clips.map(near),
      }))
      expect(inView(hud)).toEqual(wanted)
    },
  )
})

const fixed = fc.record({ width: pick(30, 60), height: pick(20, 40) })
const leaf = fc.record({ kind: pick('container', 'text', 'image'), style: fixed })
const boxOf = (size, inner) =>
  fc.record({
    kind: pick('container'),
    style: fc.tuple(rule, rule, size).map((rules) => Object.assign({}, ...rules)),
    inner: fc.array(inner, { minLength: 1, maxLength: 2 }),
  })
const panel = boxOf(fixed, fc.oneof(leaf, boxOf(fc.oneof(fixed, fc.constant({})), leaf)))
function build({ kind, style, inner = [] }) {
  const model = modelOf(kind, style, 1)
  model.setChildren(inner.map(build))
  return model
}

test('panels that are alike get the boxes that each would have alone, and part ways when one changes', async () => {
  const hud = await mountEmpty()
  fc.assert(
    fc.property(panel, panel, (first, second) => {
      const root = modelOf('container', { width: 700, height: 500 }, 0)
      const apart = show(hud, root)
      for (const one of [first, second, first, second]) {
        root.setChildren((list) => [...list, build(one)])
        hud.advance()
      }
      const together = show(hud, root)
      hud.advance()
      const [found, wanted] = [together.boxes(), apart.boxes()]
      apart.dispose()
      together.dispose()
      expect(found).toEqual(wanted.map((box) => box.map((value) => expect.closeTo(value, 1))))
    }),
    { seed: 1, numRuns: Number(process.env.RUNS ?? 200) },
  )
  await compare(
    panel.map((one) => () => [one, one, one].map(build)),
    80,
  )
})

const growing = (inner) =>
  fc.record({
    kind: pick('container'),
    style: fc.record({ flexGrow: pick(1), flexDirection: pick('row', 'column') }),
    inner: fc.array(inner, { maxLength: 2 }),
  })
const frame = fc
  .tuple(leaf, growing(growing(leaf)), pick('row', 'column'))
  .map(([icon, rest, flexDirection]) => ({
    kind: 'container',
    style: { width: 150, height: 90, flexDirection },
    inner: [icon, rest],
  }))
const adjustment = fc.record({
  action: pick('adjust', 'adjust', 'adjust', 'remove', 'move', 'content'),
  a: fc.integer({ min: 1, max: 200 }),
  b: fc.nat(20),
  style: fc.oneof(fixed, fc.record({ padding: pick(0, 3) }), fc.record({ display: pick('none', 'flex') })),
  frame: fc.boolean(),
})

test.each([3, 16])('a row of %i equal frames follows changes deep inside them', (count) =>
  compare(
    frame.map((one) => () => [
      build({
        kind: 'container',
        style: { flexDirection: 'row', flexWrap: 'wrap' },
        inner: Array(count).fill(one),
      }),
    ]),
    20,
    adjustment,
  ),
)

test('a flex basis counts again once the room around it has stopped being open', async () => {
  const [style, setStyle] = createSignal({ overflow: 'scroll' })
  const view = () => (
    <Container style={{ width: 700, height: 500 }}>
      <Container>
        <Container style={style()}>
          <Container style={{ height: 500 }} />
          <Container>
            <Container id="based" style={{ flexBasis: 50 }} />
          </Container>
        </Container>
      </Container>
    </Container>
  )
  const hud = await mount(view)
  setStyle({ flexBasis: 0 })
  hud.advance()
  const fresh = await mount(view)
  expect(hud.find('based').bounds).toEqual(fresh.find('based').bounds)
})
