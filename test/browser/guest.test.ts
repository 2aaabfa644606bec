import { expect, test } from 'vitest'
import { openGuest } from './guest'

test('Tab passes through the game in both directions, and on to the page', async () => {
  const { page, press } = await openGuest('portal')
  const stops = []
  for (const key of [...Array(5).fill('Tab'), ...Array(4).fill('Shift+Tab')]) {
    await press(key)
    stops.push(await page.evaluate(() => guest.focused()))
  }
  expect(stops).toEqual(['before', 'first', 'second', 'field', 'mute', 'field', 'second', 'first', 'before'])
})

test("a page's control keeps the keys that it uses, and the game keeps the rest and a bound wheel", async () => {
  const { page, press, heard } = await openGuest('portal')
  await page.evaluate(() => guest.hud.input.switchSet('basic'))
  const reaching = async (id) => {
    await page.focus(id)
    return press('Space', 'r')
  }
  expect(await reaching('#mute')).toEqual(['reload'])
  expect(await reaching('#volume')).toEqual(['jump', 'reload'])
  expect(await reaching('#search')).toEqual([])
  expect(await reaching('#news')).toEqual(['reload'])

  await page.mouse.move(180, 140)
  await page.mouse.wheel(0, 120)
  await expect.poll(heard).toEqual(['nextItem'])
  expect(await page.evaluate(() => scrollY)).toBe(0)
  await page.evaluate(() => guest.hud.input.switchSet('menu'))
  await page.mouse.wheel(0, 120)
  await page.waitForFunction(() => scrollY > 0)
})

test('of two games, the one last used hears keys', async () => {
  const { page, press, click } = await openGuest('pair')
  expect(await press('q')).toEqual(['upper previousTab'])
  await click(100, 200)
  await click(500, 400)
  expect(await press('q')).toEqual(['lower previousTab'])
  await page.evaluate(() => guest.hud.destroy())
  expect(await press('q')).toEqual(['upper previousTab'])
})

test("with keys: 'always', a game hears the keys that another game with the focus uses", async () => {
  const { press, click } = await openGuest('pair', { keys: 'always' })
  await click(100, 100)
  expect(await press('q')).toEqual(['upper previousTab', 'lower previousTab'])
})

test("with keys: 'focused', the game waits for a click, and it tells of a blur", async () => {
  const { page, press, click } = await openGuest('portal', { keys: 'focused' })
  expect(await press('q')).toEqual([])
  await click(180, 140)
  expect(await press('q')).toEqual(['previousTab'])
  const told = await page.evaluate(() => {
    const all = []
    guest.hud.input.on('windowFocus', (focused) => all.push(focused))
    for (const type of ['blur', 'focus']) dispatchEvent(new Event(type))
    guest.hud.destroy()
    return all
  })
  expect(told).toEqual([false, true])
})

test('a press lands on the picture however CSS places the canvas', async () => {
  const { page, result, click } = await openGuest('target')
  for (const name of result)
    expect
      .soft(await click(...(await page.evaluate((given) => guest.place(given), name))), name)
      .toEqual(['target'])
})

test.each(['closed', 'dialog'])('a field takes text when the canvas is in a %s home', async (home) => {
  const { page, press, click } = await openGuest('portal', { home })
  await click(70, 100)
  expect([await press('w', 'e'), await page.evaluate(() => guest.typed)]).toEqual([[], 'we'])
})

test('a field takes text on a fullscreen canvas, and gives up where it cannot have focus', async () => {
  const { page, press, click } = await openGuest('portal')
  await page.evaluate(() => guest.canvas.requestFullscreen())
  await click(200, 320)
  await press('w', 'e')
  await click(600, 440)
  expect([await press('q'), await page.evaluate(() => guest.typed)]).toEqual([['previousTab'], 'we'])
  await page.evaluate(() => document.exitFullscreen())
  await page.addStyleTag({ content: 'input { display: none !important }' })
  await click(70, 100)
  expect(await press('q')).toEqual(['previousTab'])
})

test('a lock that the game holds on another element feeds it the mouse, and is lent to its menus', async () => {
  const { page, click } = await openGuest('portal', { home: 'open' })
  await click(180, 140)
  await page.evaluate(() => {
    guest.hud.input.switchSet('basic')
    return document.body.requestPointerLock()
  })
  expect(await click(70, 20)).toEqual(['primary'])
  await page.evaluate(() => guest.setPaused(true))
  await page.waitForFunction(() => !document.pointerLockElement)
  await page.evaluate(() => guest.setPaused(false))
  await page.waitForFunction(() => document.pointerLockElement === document.body)
})
