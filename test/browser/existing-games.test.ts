import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { openScene, picture } from './harness'
import { installPad, padOf } from './pad'

async function open(name, height) {
  const page = await openScene('existing.tsx', { width: 360, height, before: installPad })
  await page.evaluate((which) => scene[which](), name)
  const wait = (ms) =>
    page.evaluate(async (span) => {
      for (const end = stage.hud.time + span; stage.hud.time < end;) await new Promise(requestAnimationFrame)
    }, ms)
  await wait(150)
  const heard = async (...buttons) => {
    for (const button of buttons)
      await padOf(page)
        .press(button)
        .then(() => wait(1))
    return page.evaluate(() => [...log.splice(0), ...stage.errors])
  }
  return { page, heard, wait }
}

test('one call lets a pad drive a Pixi menu that was written for the mouse', async () => {
  const { page, heard, wait } = await open('menu', 260)
  expect(await heard('down', 'south')).toEqual(['touch tap'])
  expect((await picture(page)).at(80, 137)).toEqual([255, 255, 255])
  expect(await heard('up', 'south')).toEqual(['hover pointerover', 'hover pointerdown', 'hover pointerup'])
  expect((await picture(page)).at(80, 57)).toEqual([34, 34, 51])
  expect(await heard('up', 'south')).toEqual(['hover pointerout', 'first click'])
  await page.evaluate(() => {
    game.root.getChildByLabel('hover').destroy()
    game.root.getChildByLabel('late').visible = true
  })
  await wait(150)
  expect(await heard('down', 'down', 'down', 'south')).toEqual(['late pointertap'])
  await page.mouse.click(30, 30)
  await page.evaluate(() => game.undo())
  expect(await heard('south')).toEqual(['first click'])
})

test("@pixi/ui's controls follow their props, take part in layout, and work by pad", async () => {
  const { page, heard, wait } = await open('controls', 480)
  await page.evaluate(() => {
    game.setLabel('Resume')
    game.setVolume(20)
  })
  expect(
    await page.evaluate(() => [game.made.play.text, game.made.bar.progress, stage.hud.find('play').bounds]),
  ).toEqual(['Resume', 20, { x: 10, y: 10, width: 120, height: 30 }])
  expect(await heard('south', 'right', 'south', 'east')).toEqual(['answer 1'])
  expect(await heard('down', 'south', 'down', 'right')).toEqual(['check true', 'volume 25'])
  await heard('down', 'south', 'down', 'down', 'down')
  await picture(page)
  expect(await heard('south')).toEqual(['select 2'])
  await wait(150)
  expect(await heard('down', 'south', 'south', 'start')).toEqual(['name q'])
  await wait(300)
  expect(await heard('down', 'down', 'south')).toEqual(['radio 1'])
  expect(await heard('down', 'down', 'down', 'down', 'south')).toEqual(['row 3'])
  expect(await page.evaluate(() => game.made.scroll.scrollY)).toBe(-60)
  await page.mouse.click(20, 60)
  expect(await heard()).toEqual(['check false'])
})

test("the manual's recipe puts a working HUD over a three.js scene", async () => {
  const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8').replace(/\s+/g, '')
  expect(read('../../docs/existing-games.md')).toContain(read('scenes/three.tsx'))
  const page = await openScene('three.tsx', { width: 400, height: 300 })
  await page.addStyleTag({ content: 'body { margin: 0 }' })
  const colors = async (x) => {
    const shot = await picture(page)
    return [shot.at(x, 150), shot.at(x, 94)]
  }
  const drawn = [
    [255, 0, 0],
    [0x3f, 0xdc, 0xff],
  ]
  await expect.poll(() => colors(200), { timeout: 30_000 }).toEqual(drawn)
  await page.mouse.click(200, 90)
  await expect.poll(() => colors(304), { timeout: 30_000 }).toEqual(drawn)
})
