import { Container, Image, Text } from '@solid-hud/core'
import fc from 'fast-check'
import { createSignal, getOwner, runWithOwner } from 'solid-js'
import { expect, test } from 'vitest'
import { mount } from '../../test/mount'

const pick = (...values) => fc.constantFrom(...values)
const length = pick(0, 30, 80, 200, '50%', '100%')
const RULES = {
  width: length,
  height: length,
  maxWidth: pick(0, 80, 200, '50%'),
  minHeight: pick(30, 200, '50%'),
  margin: pick(4, '5%', 'auto'),
  padding: pick(3, 12, '5%'),
  borderWidth: pick(2),
  gap: pick(6, '10%'),
  flexGrow: pick(1),
  flexShrink: pick(1),
  flexBasis: pick(0, 50),
  aspectRatio: pick(2),
  flexDirection: pick('row'),
  flexWrap: pick('wrap'),
  alignItems: pick('center', 'flex-start', 'baseline'),
  alignSelf: pick('baseline'),
  position: pick('absolute', 'static'),
  display: pick('contents', 'contents', 'none'),
  direction: pick('rtl', 'ltr'),
  fontSize: pick(10, 24),
  maxLines: pick(1),
  left: pick(5, '10%'),
}
const rule = fc.oneof(
  ...Object.entries(RULES).map(([key, value]) => fc.record({ [key]: value })),
  { arbitrary: fc.record({ display: pick('contents') }), weight: 2 },
  { arbitrary: fc.record({ width: pick(60, 300), height: pick(40, 200) }), weight: 4 },
)
const step = fc.record({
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
  style: fc.array(rule, { maxLength: 3 }).map((rules) => Object.assign({}, ...rules)),
  frame: fc.boolean(),
})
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
const all = (model) => [model, ...model.children().flatMap(all)]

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
async function compare(initial, numRuns, eachStep = step) {
  const hud = await mount(() => undefined)
  const other = await mount(() => undefined)
  fc.assert(
    fc.property(initial, fc.array(eachStep, { maxLength: 40, size: 'max' }), (children, steps) => {
      const root = modelOf('container', { width: 700, height: 500 }, 0)
      root.setChildren(children())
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
        }
      } finally {
        live.dispose()
      }
    }),
    { seed: 1, numRuns: Number(process.env.RUNS ?? numRuns) },
  )
}

test('after any changes to boxes, text and images, every box equals that of a fresh mount', () =>
  compare(
    fc.constant(() => []),
    300,
  ))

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
  const hud = await mount(() => undefined)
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
