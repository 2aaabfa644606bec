import { expect } from 'vitest'
import { openPage, picture } from '../browser/harness'

export const POLL = { timeout: 60_000, interval: 250 }

/** Opens an address on a small screen. A warning or an error in its console fails the test. */
export const visit = (address, options) => openPage(address, { width: 320, height: 200, ...options })

/** How many pixels have the bar's green, and how many the text's white. */
export async function ink(page) {
  const { data } = await picture(page)
  const counts = { bar: 0, text: 0 }
  for (let at = 0; at < data.length; at += 4) {
    const [red, green, blue] = data.subarray(at, at + 3)
    if (green > red + 80 && green > blue + 60) counts.bar++
    if (Math.min(red, green, blue) > 200) counts.text++
  }
  return counts
}

/** Waits for the green bar and the white label that each of the manual's recipes draws. */
export async function expectToDraw(page) {
  await expect.poll(async () => (await ink(page)).bar, POLL).toBeGreaterThan(1000)
  const { text } = await ink(page)
  expect(text).toBeGreaterThan(30)
  expect(text).toBeLessThan(5000)
}

/** Expects the bar to shrink when the recipe's button, which has focus, is pressed. */
export async function expectToTakeDamage(page) {
  const { bar } = await ink(page)
  await page.keyboard.press('Enter')
  await expect.poll(async () => (await ink(page)).bar, POLL).toBeLessThan(bar * 0.95)
}
