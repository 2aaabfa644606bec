import { expect, test } from 'vitest'
import { openScene } from './harness'

test("the browser's menu stays shut when it is asked for after a finger has left the HUD", async () => {
  const page = await openScene('pointer.tsx', { hasTouch: true })
  await page.evaluate(() => scene.corner())
  const opensAt = async (x) => {
    await page.touchscreen.tap(x, 20)
    return page.evaluate(() =>
      stage.app.canvas.dispatchEvent(
        new PointerEvent('contextmenu', { pointerType: 'touch', cancelable: true }),
      ),
    )
  }
  await page.evaluate(() => scene.bind('openContextMenu', []))
  expect([await opensAt(20), await opensAt(300)]).toEqual([false, true])
})

test('a bound back button does not leave the page', async () => {
  const page = await openScene('pointer.tsx')
  await page.evaluate(() => scene.corner())
  const devtools = await page.context().newCDPSession(page)
  const back = async () => {
    for (const type of ['mousePressed', 'mouseReleased'])
      await devtools.send('Input.dispatchMouseEvent', { type, x: 300, y: 20, button: 'back', clickCount: 1 })
  }
  await page.evaluate(() => {
    for (const hash of ['#first', '#second']) history.pushState(null, '', hash)
    scene.bind('cancel', ['mouse:back'])
  })
  await back()
  await page.waitForTimeout(300)
  expect(await page.evaluate(() => location.hash)).toBe('#second')
  await page.evaluate(() => scene.bind('cancel', []))
  await back()
  await page.waitForURL(/#first/, { timeout: 10_000 })
})
