import { Container, Presence, createSpring, createTween, useAnimate } from '@solid-hud/core'
import fc from 'fast-check'
import { createSignal } from 'solid-js'
import { expect, test, vi } from 'vitest'
import { mount } from '../../test/mount'
import { flush } from '../../test/solid'

async function follower(create, options, hudOptions) {
  const [target, setTarget] = createSignal(0)
  const onEnd = vi.fn()
  let value
  const hud = await mount(() => {
    value = create(target, { ...options, onEnd })
  }, hudOptions)
  return { hud, value, setTarget, onEnd }
}

test('an interrupted tween turns round where it is, and reports one end', async () => {
  const { hud, value, setTarget, onEnd } = await follower(createTween, { duration: 100, easing: 'linear' })
  setTarget(100)
  hud.update(50)
  expect(value()).toBe(50)
  setTarget(0)
  hud.update(50)
  expect(value()).toBe(25)
  hud.advance(500)
  expect(onEnd.mock.calls).toEqual([[0]])
})

test.each([5, 20, 60])(
  'a spring with damping %i is the same at any frame rate, and survives a huge frame',
  async (damping) => {
    const coarse = await follower(createSpring, { stiffness: 100, damping })
    const fine = await follower(createSpring, { stiffness: 100, damping })
    fc.assert(
      fc.property(fc.integer({ min: 1, max: 300 }), fc.integer({ min: 10, max: 1000 }), (ms, size) => {
        const start = fine.value()
        let [position, speed] = [start, 0]
        for (const goal of [start + size, start - size]) {
          for (const { setTarget } of [coarse, fine]) setTarget(goal)
          coarse.hud.update(ms)
          fine.hud.advance(ms)
          for (let tick = 0; tick < ms * 20; tick++) {
            speed += (100 * (goal - position) - damping * speed) * 5e-5
            position += speed * 5e-5
          }
        }
        expect(coarse.value()).toBeCloseTo(fine.value(), 6)
        expect(Math.abs(coarse.value() - position)).toBeLessThan(size / 100)
        for (const { hud, value } of [coarse, fine]) {
          hud.update(1e12)
          expect(value()).toBe(start - size)
        }
      }),
      { seed: 1, numRuns: 20 },
    )
  },
)

test.each([createTween, createSpring])('reduced motion ends %o at once', async (create) => {
  const { value, setTarget, onEnd } = await follower(create, { duration: 100 }, { reducedMotion: true })
  setTarget(7)
  flush()
  expect([value(), onEnd.mock.calls]).toEqual([7, [[7]]])
})

test('keyframes pass through their values, give way to later ones, and leave the style as it was', async () => {
  let animate
  const hud = await mount(() => {
    animate = useAnimate()
    return <Container id="it" />
  })
  const node = hud.find('it')
  const first = animate(
    node,
    { translateX: [0, 40, 10] },
    { duration: 100, iterations: Infinity, alternate: true },
  )
  const after = (ms) => {
    hud.update(ms)
    return node.bounds.x
  }
  expect([25, 50, 50, 50].map(after)).toEqual([20, 25, 25, 20])
  const second = animate(node, { translateX: [5, 9] }, { duration: 100 })
  hud.advance(200)
  expect([await first.finished, await second.finished, node.bounds.x]).toEqual([false, true, 0])
  expect(() => animate(node, { opacity: [1] }, { duration: 1 })).toThrow(/"opacity" need two values/)
})

test('what is leaving stays on show, takes no input, can turn back, and is then freed', async () => {
  const [shown, setShown] = createSignal(true)
  const [onPress, onExited] = [vi.fn(), vi.fn()]
  const hud = await mount(() => (
    <Presence
      id="it"
      when={shown()}
      duration={1000}
      easing="linear"
      exit={{ opacity: 0.5 }}
      onExited={onExited}
    >
      <Container id="button" autoFocus onPress={onPress} style={{ height: 40 }} />
    </Presence>
  ))
  hud.advance(1000)
  setShown(false)
  hud.update(500)
  expect(hud.find('it').computedStyle.opacity).toBe(0.75)
  hud.keyboard.press('Enter')
  hud.mouse.press('button')
  expect(onPress).not.toHaveBeenCalled()
  setShown(true)
  hud.mouse.press('button')
  expect([onPress.mock.calls.length, onExited.mock.calls.length]).toEqual([1, 0])
  setShown(false)
  hud.advance(1100)
  expect([hud.find('it'), onExited.mock.calls.length]).toEqual([undefined, 1])
})
