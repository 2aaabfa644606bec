import { openScene } from './harness'

/** Opens a scene of `guest.tsx`. `press` and `click` give what the game heard. */
export async function openGuest(which, given, options) {
  const page = await openScene('guest.tsx', options)
  const result = await page.evaluate(([name, argument]) => scene[name](argument), [which, given])
  const frames = () =>
    page.evaluate(async () => {
      for (let count = 0; count < 2; count++) await new Promise(requestAnimationFrame)
    })
  async function heard() {
    await frames()
    return page.evaluate(() => guest.heard.splice(0))
  }
  async function press(...keys) {
    for (const key of keys) await page.keyboard.press(key)
    return heard()
  }
  async function click(x, y) {
    await frames()
    await page.mouse.click(x, y)
    return heard()
  }
  return { page, result, frames, heard, press, click }
}
