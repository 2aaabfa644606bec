import { Countdown, StatPanel, Stopwatch } from '@solid-hud/widgets'
import { createSignal } from 'solid-js'
import { expect, test, vi } from 'vitest'
import { mount } from '../../../core/test/mount'

test("a stat shows its rate and the time to its goal, on the game's clock", async () => {
  const [gold, setGold] = createSignal(100)
  let now = 5000
  const hud = await mount(() => (
    <StatPanel clock={() => now} stats={[{ label: 'Gold', value: gold(), rate: true, goal: 200 }]} />
  ))
  function after(ms, amount) {
    now += ms
    setGold(amount)
    hud.advance()
    return hud.root.textContent
  }
  expect([after(0, 100), after(60_000, 110), after(540_000, 200)]).toEqual([
    'Gold 100 0/h · ∞ to go',
    'Gold 110 600/h · 9:00 to go',
    'Gold 200 600/h · Done',
  ])
})

test("timers follow the game's clock, which may stand still or jump", async () => {
  let now = 1_000_000
  const onEnd = vi.fn()
  const hud = await mount(() => [
    <Stopwatch clock={() => now} />,
    <Countdown clock={() => now} duration={10_000} onEnd={onEnd} />,
  ])
  function after(ms) {
    now += ms
    hud.advance(2000)
    return hud.root.textContent
  }
  expect([0, 4000, 60_000].map(after)).toEqual(['0:00 0:10', '0:04 0:06', '1:04 0:00'])
  expect(onEnd).toHaveBeenCalledOnce()
})
