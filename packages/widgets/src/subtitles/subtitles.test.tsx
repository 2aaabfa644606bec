import { Subtitles, createSubtitles } from '@solid-hud/widgets'
import { createSignal } from 'solid-js'
import { expect, test, vi } from 'vitest'
import { mount } from '../../../core/test/mount'

async function screen() {
  const queue = createSubtitles()
  const [paused, setPaused] = createSignal(false)
  const onEnd = vi.fn()
  const hud = await mount(() => <Subtitles id="subtitles" queue={queue} paused={paused()} onEnd={onEnd} />)
  const box = () => hud.find('subtitles').children.find((line) => line.visible)
  function after(ms) {
    hud.advance(ms)
    return box()?.textContent
  }
  return { hud, queue, setPaused, onEnd, box, after }
}

test('lines take their turns, with their speakers and delays', async () => {
  const { queue, after, onEnd } = await screen()
  const again = { text: 'Run!', duration: 320 }
  queue.say({ speaker: 'Ash', text: 'Hush.', duration: 320 }, { text: 'Wait', delay: 320, duration: 320 })
  queue.say(again, again)
  const seen = [160, 320, 320, 320, 320, 320].map(after)
  expect(seen).toEqual(['Ash: Hush.', undefined, 'Wait', 'Run!', 'Run!', undefined])
  expect(onEnd).toHaveBeenCalledTimes(4)
})

test('a long scene does not drift, whatever the length of a frame', async () => {
  const { hud, queue, after } = await screen()
  for (let line = 0; line < 50; line++) queue.say({ text: `${line}`, duration: 100 })
  for (let frame = 0; frame < 15; frame++) hud.update(270)
  expect(after(16)).toBe('40')
})

test('a line with no duration stays for as long as it takes to read', async () => {
  const { queue, after } = await screen()
  queue.say({ text: 'Go.' }, { text: [{ text: 'A much longer line, in rich text.' }] })
  expect([after(1100), after(2900), after(300)]).toEqual([
    'Go.',
    'A much longer line, in rich text.',
    undefined,
  ])
})

test('time runs on while subtitles are off, and stops while paused', async () => {
  const { hud, queue, after, setPaused } = await screen()
  queue.say({ text: 'one', duration: 200 }, { text: 'two', duration: 200 })
  hud.configure({ subtitles: false })
  expect(after(100)).toBeUndefined()
  hud.advance(150)
  hud.configure({ subtitles: true })
  setPaused(true)
  expect(after(1000)).toBe('two')
})

test("the backing grows with the player's text size", async () => {
  const { hud, queue, after, box } = await screen()
  queue.say({ text: 'Over here', duration: Infinity })
  after(16)
  const { width } = box().bounds
  hud.configure({ textScale: 2 })
  after(16)
  expect(box().bounds.width).toBeGreaterThan(width * 1.5)
})

test('a bad line is refused, with those that came with it', () => {
  const queue = createSubtitles()
  expect(() => queue.say({ text: 'fine' }, { text: 'bad', duration: NaN })).toThrow('duration must be')
  expect(() => queue.say('bare')).toThrow('an object with a `text`')
  expect(queue.lines).toEqual([])
})
