import { Container, Image, preloadImages } from '@solid-hud/core'
import { runtimeOf } from '@solid-hud/core/backend'
import { createSignal } from 'solid-js'
import { expect, test, vi } from 'vitest'
import { drawn } from '../../../test/drawn'
import { mount } from '../../../test/mount'

const size = (width) => ({ width, height: 10 })
const images = { 'a.png': size(10), 'b.png': size(20), 'c.png': size(30) }

/** The width in texels of each picture on show, which tells them apart. */
const shown = (hud) => drawn(hud).flatMap(({ mode, params }) => (mode === 'IMAGE' ? params[2] : []))

async function arrive(hud) {
  hud.update(0)
  await new Promise((resolve) => setTimeout(resolve))
  hud.update(0)
}

test('a picture that changes stays until the next has loaded, and goes if that fails', async () => {
  const [url, setUrl] = createSignal('a.png')
  const onLoad = vi.fn()
  const hud = await mount(
    () => (
      <>
        <Image src={url()} onLoad={onLoad} onError={() => {}} />
        <Container style={{ height: 10, backgroundImage: url() }} />
      </>
    ),
    { images },
  )
  await arrive(hud)
  for (const next of ['b.png', 'a.png', 'c.png']) {
    setUrl(next)
    hud.update(0)
    expect(shown(hud)).toEqual([10, 10])
  }
  await arrive(hud)
  expect(shown(hud)).toEqual([30, 30])
  expect(onLoad.mock.calls.map(([{ width }]) => width)).toEqual([10, 10, 30])
  setUrl('missing.png')
  await arrive(hud)
  expect(shown(hud)).toEqual([])
  expect(hud.takeErrors()).toEqual([expect.stringContaining('"missing.png" could not be loaded')])
})

test("a state's picture is there in the frame that enters the state", async () => {
  const style = { height: 10, backgroundImage: 'a.png', hovered: { backgroundImage: 'b.png' } }
  const hud = await mount(() => <Container style={style} />, { images })
  await arrive(hud)
  hud.sendPointer({ type: 'move', x: 5, y: 5 })
  hud.update(0)
  expect(shown(hud)).toEqual([20])
})

test('a preloaded picture shows in its first frame, and failures are named', async () => {
  const [url, setUrl] = createSignal()
  const hud = await mount(() => <Image src={url()} />, { images })
  await expect(preloadImages(hud, ['b.png', 'x.png', 'y.png'])).rejects.toThrow(
    /"x.png".*"y.png" could not be loaded/,
  )
  setUrl('b.png')
  hud.update(0)
  expect(shown(hud)).toEqual([20])

  const loadImage = vi.spyOn(runtimeOf(hud.root).backend, 'loadImage')
  await preloadImages(hud, ['c.png'])
  hud.clearImageCache()
  await preloadImages(hud, ['b.png', 'c.png'])
  expect(loadImage.mock.calls.map(([loaded]) => loaded)).toEqual(['c.png', 'c.png'])
})

const FRAMES = [size(1), size(2), size(3)]

function play(hud, steps) {
  return steps.map((ms) => {
    hud.update(ms)
    return shown(hud)[0]
  })
}

test.each([
  ['textures at a frame rate', FRAMES],
  ['timed frames', FRAMES.map((texture) => ({ texture, time: 100 }))],
  [
    'a GIF',
    {
      ...size(3),
      frames: FRAMES.map((texture, index) => ({ texture, start: index * 100, end: index * 100 + 100 })),
    },
  ],
])('Image loops %s on the clock, however long a frame is', async (name, frames) => {
  const [src, setSrc] = createSignal()
  const onLoad = vi.fn()
  const hud = await mount(() => (
    <Image src={src()} frameRate={name.includes('rate') ? 10 : 60} onLoad={onLoad} />
  ))
  setSrc(frames)
  expect(play(hud, [0, 99, 1, 100, 100, 3e9 + 100])).toEqual([1, 1, 2, 3, 1, 2])
  expect(onLoad).toHaveBeenCalledOnce()
})

test('frames can be paused, can end, and hold still under reduced motion', async () => {
  const [paused, setPaused] = createSignal(true)
  const onEnd = vi.fn()
  const hud = await mount(() => (
    <Image src={[...FRAMES]} frameRate={10} loop={false} paused={paused()} onEnd={onEnd} />
  ))
  expect(play(hud, [500])).toEqual([1])
  setPaused(false)
  expect(play(hud, [250, 50, 500])).toEqual([3, 3, 3])
  expect(onEnd).toHaveBeenCalledOnce()

  const still = await mount(() => <Image src={FRAMES} />, { reducedMotion: true })
  expect(play(still, [100, 100])).toEqual([1, 1])
})
