import { expect, it } from 'vitest'
import { openPage } from './harness'
import { installPad, padOf } from './pad'

it('drives plain DOM buttons by pad, keyboard and mouse', async () => {
  const page = await openPage('/playground/nav.html', { width: 1280, height: 720, before: installPad })
  const pad = padOf(page)
  const focusIsOn = (id) => page.waitForFunction((id) => document.activeElement.id === id, id)
  await focusIsOn('kepler')

  await pad.press('down')
  expect(await page.textContent('#prompts')).toBe('ASelectBBack')
  await page.waitForSelector('.highlight')
  await pad.press('up', 'right', 'up')
  await focusIsOn('tethys')

  await pad.press('south')
  await focusIsOn('jump')
  await pad.press('up', 'right', 'right', 'down')
  await focusIsOn('stay')
  await pad.press('east')
  await page.waitForSelector('dialog', { state: 'hidden' })
  await focusIsOn('tethys')
  expect(await page.textContent('#fuel')).toBe('12')

  // The browser would also click a focused button on Enter; one press must still do one thing.
  await page.keyboard.press('Enter')
  await focusIsOn('jump')
  expect(await page.textContent('#fuel')).toBe('12')
  await page.keyboard.press('Enter')
  await focusIsOn('tethys')
  expect(await page.textContent('#fuel')).toBe('10')

  await page.click('#refuel')
  await page.waitForSelector('main:not(.highlight)')
  expect(await page.textContent('#fuel')).toBe('12')
})
