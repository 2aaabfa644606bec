import { createServer } from 'node:http'
import { PNG } from 'pngjs'
import { expect, onTestFinished, test } from 'vitest'
import { openScene, picture } from './harness'

const RED = [255, 0, 0]

/** A loopback server whose `slow` icons wait until `release` is called. */
async function openIcons() {
  const png = new PNG({ width: 24, height: 24 })
  png.data.fill(Buffer.from([...RED, 255]))
  const bytes = PNG.sync.write(png)
  const requests = []
  const waiting = []
  const server = createServer(({ url }, reply) => {
    requests.push(url)
    const send = (status, body) =>
      reply
        .writeHead(status, {
          'access-control-allow-origin': '*',
          'cache-control': 'no-store',
          'content-type': 'image/png',
        })
        .end(body)
    if (url.startsWith('/missing') || url === '/fallback.webp') send(404)
    else if (url.startsWith('/corrupt')) send(200, 'These bytes are no picture.')
    else if (url.startsWith('/slow')) waiting.push(() => send(200, bytes))
    else send(200, bytes)
  })
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  onTestFinished(() => {
    server.closeAllConnections()
    server.close()
  })
  const page = await openScene('icons.tsx', { width: 640, height: 240, allow: /status of 404/ })
  await page.evaluate((origin) => scene.open(origin), `http://127.0.0.1:${server.address().port}`)
  return {
    page,
    count: (url) => requests.filter((each) => each === url).length,
    release: () => waiting.splice(0).forEach((send) => send()),
    hear: (total) =>
      page.evaluate(async (least) => {
        await stage.settle(() => heard.length >= least)
        return heard
      }, total),
  }
}

test('icons outlast a 404, corrupt bytes, a slow reply and unmounting during a load', async () => {
  const { page, count, release, hear } = await openIcons()
  await page.evaluate(() => {
    mount(['missing', 'corrupt', 'fallback', 'slow'])
    window.unmount = mount(['slow-and-gone'])
  })
  expect((await hear(3)).toSorted()).toEqual(['corrupt failed', 'fallback loaded', 'missing failed'])
  await expect.poll(() => count('/slow-and-gone.webp'), { timeout: 20_000 }).toBe(1)
  await page.evaluate(() => {
    unmount()
    stage.frame()
  })
  const before = await picture(page)
  expect(before.at(60, 12)).toEqual(RED)
  for (const x of [6, 30, 78])
    expect(before.at(x, 12), 'a grey placeholder').toSatisfy(([red, , blue]) => red > 10 && blue > red)

  release()
  expect((await hear(4)).slice(3)).toEqual(['slow loaded'])
  const after = await picture(page)
  expect([after.at(84, 12), after.at(6, 12)]).toEqual([RED, before.at(6, 12)])

  const later = async () => {
    await page.evaluate(() => {
      stage.frame(5000)
      return stage.settle()
    })
    return count('/missing.png')
  }
  await expect.poll(later, { timeout: 20_000 }).toBe(3)
  expect([await later(), await later()]).toEqual([3, 3])
  await page.evaluate(() => stage.hud.clearImageCache())
  await expect.poll(later, { timeout: 20_000 }).toBeGreaterThan(3)
  expect(await page.evaluate(() => stage.errors)).toEqual([])
})

test('a hundred uses make one request, and many icons make one draw call', async () => {
  const { page, count, hear } = await openIcons()
  await page.evaluate(() => {
    mount(Array(100).fill('gem'))
    mountSet(60)
  })
  expect(await hear(160)).toHaveLength(160)
  const draws = await page.evaluate(() => {
    const { gl } = stage.app.renderer
    let calls = 0
    for (const name of ['drawElements', 'drawArrays', 'drawElementsInstanced', 'drawArraysInstanced']) {
      const draw = gl[name].bind(gl)
      gl[name] = (...values) => {
        calls++
        return draw(...values)
      }
    }
    stage.frame()
    return calls
  })
  expect([count('/gem.webp'), draws]).toEqual([1, 1])
  const shot = await picture(page)
  const tinted = Array.from({ length: 600 }, (_, x) => shot.at(x, 132)).filter(
    ([red, green]) => !red && green > 200,
  )
  expect([shot.at(12, 84), tinted.length > 100]).toEqual([RED, true])
})
