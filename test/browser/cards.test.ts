import { expect, test } from 'vitest'
import { openPage, picture } from './harness'
import { installPad, padOf } from './pad'

async function openTable(options) {
  const page = await openPage('/playground/cards.html', { width: 800, height: 540, ...options })
  await page.waitForFunction(() => window.cards)
  // A software GPU is slow, so the test runs the frames and draws only when it looks.
  await page.evaluate(() => {
    const { app } = cards
    app.ticker.remove(app.render, app)
  })
  const rest = () =>
    page.evaluate(() => {
      for (let frame = 0; frame < 6; frame++) cards.hud.update(100)
      cards.app.render()
    })
  async function read() {
    await rest()
    return page.evaluate(() => {
      const { hud } = cards
      return {
        hand: hud.find('hand').children.length,
        energy: hud.find('energy').textContent,
        focus: hud.focus.current()?.id,
        text: hud.root.textContent,
      }
    })
  }
  async function middleOf(id) {
    await rest()
    const { x, y, width, height } = await page.evaluate((name) => cards.hud.find(name).bounds, id)
    return [x + width * 0.35, y + height / 2]
  }
  return { page, read, middleOf }
}

test('a pad plays a card, reads one that it cannot afford, ends the turn and pauses', async () => {
  const { page, read } = await openTable({ before: installPad })
  const pad = padOf(page)
  await read()
  await pad.press('right')
  await read()
  await page.evaluate(() => cards.hud.find('card-2').focus())
  await pad.press('south')
  expect(await read()).toMatchObject({ hand: 4, energy: '1/3', text: expect.stringContaining('76 / 90') })

  await pad.press('right', 'right')
  await page.evaluate(() => cards.hud.find('card-4').focus())
  await pad.press('south')
  expect(await read()).toMatchObject({
    hand: 4,
    focus: 'card-4',
    text: expect.stringContaining('You need 2 more energy.'),
  })

  await pad.press('north')
  expect(await read()).toMatchObject({
    hand: 5,
    energy: '3/3',
    focus: 'card-5',
    text: expect.stringContaining('32 / 40'),
  })
  await pad.press('start')
  expect((await read()).focus).toBe('resume')
  await picture(page)
  await pad.press('east')
  expect((await read()).focus).toBe('card-5')
})

test('the keyboard, the mouse and a finger each play a card, and a duel can be lost and begun again', async () => {
  const { page, read, middleOf } = await openTable({ width: 390, height: 760, hasTouch: true })
  await read()
  await page.keyboard.press('Enter')
  expect(await read()).toMatchObject({ hand: 4, energy: '2/3' })
  await page.mouse.click(...(await middleOf('card-1')))
  expect(await read()).toMatchObject({ hand: 3, energy: '1/3' })
  await page.touchscreen.tap(...(await middleOf('card-4')))
  expect(await read()).toMatchObject({ hand: 3, energy: '1/3' })
  await page.touchscreen.tap(...(await middleOf('card-3')))
  expect(await read()).toMatchObject({ hand: 3, energy: '1/3', text: expect.not.stringContaining('Insight') })

  const endTurn = await middleOf('end-turn')
  for (let turn = 0; turn < 5; turn++) await page.touchscreen.tap(...endTurn)
  expect((await read()).text).toContain('Defeat')
  await page.touchscreen.tap(...(await middleOf('again')))
  expect(await read()).toMatchObject({ hand: 5, text: expect.stringContaining('40 / 40') })
})
