import { Container, Presence, Text } from '@solid-hud/core'
import { For, createSignal } from 'solid-js'
import { expect, test, vi } from 'vitest'
import { drawn } from '../../test/drawn'
import { mount } from '../../test/mount'

const LINEAR = { duration: 100, easing: 'linear' }
const linear = (...stops) => ({ type: 'linear', stops })

test.each([
  ['boxShadow', undefined, { color: '#f00', blur: 8, x: 4 }, [{ color: [1, 0, 0, 0.5], blur: 4, x: 2 }]],
  ['boxShadow', { color: '#000', blur: 8, inset: true }, 'none', [{ blur: 4, inset: true }]],
  ['textShadow', { color: '#000', y: 2 }, { color: '#fff', y: 4 }, { color: [0.5, 0.5, 0.5, 1], y: 3 }],
  ['textOutline', undefined, { color: '#000', width: 4 }, { width: 2 }],
  [
    'backgroundGradient',
    linear('#000', '#000'),
    linear('#fff', '#000', '#fff'),
    { stops: [{ offset: 0 }, { offset: 0.75 }, { color: [0.5, 0.5, 0.5, 1] }] },
  ],
  ['backgroundGradient', undefined, linear('#fff', '#fff'), { stops: [{ color: [1, 1, 1, 0.5] }, {}] }],
  ['filter', undefined, 'grayscale(1) blur(4px)', ['grayscale(0.5)', 'blur(2px)']],
  ['filter', 'sepia(1)', 'tint(#000)', ['sepia(0.5)', 'tint(#808080ff)']],
  ['transformOrigin', undefined, [1, 0], [0.75, 0.25]],
  ['borderColor', undefined, '#000', [0.5, 0.5, 0.5, 1]],
])('transition eases %s from %j', async (name, from, to, halfway) => {
  const [value, setValue] = createSignal(from)
  const hud = await mount(() => (
    <Text id="it" style={{ transition: LINEAR, [name]: value() }}>
      Hi
    </Text>
  ))
  setValue(to)
  hud.update(50)
  expect(hud.find('it').computedStyle[name]).toMatchObject(halfway)
  hud.update(50)
  expect(hud.find('it').computedStyle[name]).toEqual(to)
})

test('a shadow that is written anew, and is the same, starts no transition', async () => {
  const [width, setWidth] = createSignal(10)
  const onTransitionEnd = vi.fn()
  const hud = await mount(() => (
    <Container
      onTransitionEnd={onTransitionEnd}
      style={{ width: width(), transition: 100, boxShadow: { color: 'red' } }}
    />
  ))
  setWidth(20)
  hud.advance(200)
  expect(onTransitionEnd).not.toHaveBeenCalled()
})

async function row(style, options) {
  const [ids, setIds] = createSignal(['a', 'b', 'c'])
  const [left, setLeft] = createSignal(0)
  const hud = await mount(
    () => (
      <Container style={{ position: 'absolute', left: left(), width: 300 }}>
        <Container style={[{ flexDirection: 'row' }, style]}>
          <For each={ids()}>
            {(id) => (
              <Container
                id={id}
                style={{ width: 100, height: 10, backgroundColor: 'red', layoutTransition: LINEAR }}
              />
            )}
          </For>
        </Container>
      </Container>
    ),
    options,
  )
  const xsAfter = (ms) => {
    hud.update(ms)
    return ids().map((id) => hud.box(id)[0])
  }
  return { hud, setIds, setLeft, xsAfter }
}

test('a node glides from its old place with no further layout, and turns round where it is', async () => {
  const { hud, setIds, xsAfter } = await row()
  setIds(['b', 'c'])
  expect(xsAfter(25)).toEqual([75, 175])
  const { layoutPasses } = hud.stats()
  expect(xsAfter(25)).toEqual([50, 150])
  expect(drawn(hud).map(({ box }) => box[0])).toEqual([50, 150])
  expect(hud.nodeAt({ x: 140, y: 5 }).id).toBe('b')
  expect([hud.stats().layoutPasses, hud.find('b').layout.x]).toEqual([layoutPasses, 0])
  setIds(['d', 'b', 'c'])
  expect(xsAfter(50)).toEqual([0, 75, 175])
  expect(xsAfter(50)).toEqual([0, 100, 200])
})

test('a centred row closes up from both ends, and its children keep up with a panel that is dragged', async () => {
  const { setIds, setLeft, xsAfter } = await row({ alignSelf: 'center' })
  setIds(['a', 'c'])
  expect(xsAfter(50)).toEqual([25, 175])
  expect(xsAfter(50)).toEqual([50, 150])
  setLeft(7)
  expect(xsAfter(1)).toEqual([57, 157])
})

test('nothing glides under reduced motion', async () => {
  const { setIds, xsAfter } = await row(undefined, { reducedMotion: true })
  setIds(['c'])
  expect(xsAfter(1)).toEqual([0])
})

test.each([
  ['height', 'column', 1],
  ['width', 'row', 0],
])(
  'Presence folds the %s of any content, with its padding, margins and gap',
  async (side, flexDirection, axis) => {
    const [shown, setShown] = createSignal(false)
    const hud = await mount(() => (
      <Container style={{ flexDirection, gap: 10 }}>
        <Presence
          when={shown()}
          {...LINEAR}
          enter={{ [side]: 0 }}
          style={{ padding: 8, margin: 5, borderWidth: 2 }}
        >
          <Container style={{ width: 60, height: 60 }} />
        </Presence>
        <Container id="next" />
      </Container>
    ))
    const places = () =>
      [1, 49, 49, 1].map((ms) => {
        hud.update(ms)
        return Math.round(hud.box('next')[axis])
      })
    setShown(true)
    expect(places()).toEqual([1, 50, 99, 100])
    setShown(false)
    expect(places()).toEqual([99, 50, 1, 0])
  },
)
