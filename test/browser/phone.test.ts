import { expect, test } from 'vitest'
import { openScene } from './harness'

async function openPhone() {
  const page = await openScene('phone.tsx', { width: 360, height: 640, hasTouch: true })
  await page.evaluate(() => scene.show())
  return page
}

test('a phone shows no key hints before its first touch, and shows them once a key is pressed', async () => {
  const page = await openPhone()
  expect(await page.evaluate(() => scene.hintWords())).toEqual(['Back'])
  await page.keyboard.press('ArrowDown')
  expect(await page.evaluate(() => scene.hintWords())).toEqual(['Enter', 'Select', 'Esc', 'Back'])
})

test('the focused field stays in sight of a keyboard that lies over the page, and a pinch moves nothing', async () => {
  const page = await openPhone()
  const fieldIn = (view) => page.evaluate((given) => scene.setViewport(given), view)
  const atRest = await fieldIn({})
  await page.touchscreen.tap(100, atRest.top + 10)
  expect(await fieldIn({ height: 320, scale: 2 })).toEqual(atRest)
  expect((await fieldIn({ height: 340, scale: 1 })).bottom).toBeLessThanOrEqual(340)
  const panned = await fieldIn({ offsetTop: 300 })
  expect([panned.top >= 300, panned.bottom <= 640]).toEqual([true, true])
  expect(await fieldIn({ height: 640, offsetTop: 0 })).toEqual(atRest)
})
