import { Container } from '@solid-hud/core'
import { Banner, Countdown, Feed, RollingCounter, StatPanel, Stopwatch } from '@solid-hud/widgets'
import { createSignal } from 'solid-js'
import { expect, test } from 'vitest'
import { mount } from '../../../core/test/mount'

test('timers run on the clock of the HUD, pause, and end once', async () => {
  const [paused, setPaused] = createSignal(false)
  let ends = 0
  let watch
  const hud = await mount(() => (
    <>
      <Countdown duration={61_000} paused={paused()} onEnd={() => ends++} />
      <Stopwatch
        decimals={1}
        paused={paused()}
        handle={(handle) => {
          watch = handle
        }}
      />
    </>
  ))
  const after = (ms) => {
    hud.update(ms)
    return hud.root.textContent
  }
  expect(after(1500)).toBe('1:00 0:01.5')
  setPaused(true)
  expect(after(9000)).toBe('1:00 0:01.5')
  setPaused(false)
  watch.reset(3_540_000)
  expect([after(60_000), after(1000), ends]).toEqual(['0:00 1:00:00.0', '0:00 1:00:01.0', 1])
})

test('a counter rolls to its value, inside a stat panel', async () => {
  const [gold, setGold] = createSignal(0)
  const hud = await mount(() => (
    <StatPanel stats={[{ label: 'Gold', value: <RollingCounter value={gold()} /> }]} />
  ))
  setGold(900)
  hud.advance(100)
  expect(hud.root.textContent).toMatch(/^Gold [1-8]\d\d$/)
  hud.advance(600)
  expect(hud.root.textContent).toBe('Gold 900')
})

test('a banner and a bounded feed go away by themselves', async () => {
  let feed
  const hud = await mount(() => (
    <>
      <Banner title="Wave 2" duration={500} />
      <Feed
        limit={2}
        duration={2000}
        handle={(handle) => {
          feed = handle
        }}
      />
    </>
  ))
  for (const line of ['a', 'b', () => 'c']) feed.push(line)
  const after = (ms) => {
    hud.advance(ms)
    return hud.root.textContent
  }
  expect([after(100), after(1000), after(1500)]).toEqual(['Wave 2 b c', 'b c', ''])
})

test('a banner on a phone leaves its title the room for one line', async () => {
  const hud = await mount(() => (
    <Banner title="Overloaded" parts={{ title: (part) => <Container {...part} id="title" /> }} />
  ))
  hud.advance(500)
  hud.resize(360, 740)
  expect(hud.find('title').layout.height).toBeLessThan(hud.find('title').computedStyle.fontSize * 2)
})
