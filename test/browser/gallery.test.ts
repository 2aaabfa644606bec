import { expect, test } from 'vitest'
import { openPage, picture } from './harness'

async function openGallery(query = '') {
  const page = await openPage(`/playground/gallery.html${query}`, { width: 1360, height: 720 })
  await page.waitForSelector('canvas')
  return page
}

/** Runs in the page. Opens a story, presses each direction from each control reached, and names those never reached. */
async function explore(slug) {
  const { hud, app, address } = gallery
  const buttons = Array.from({ length: 17 }, () => ({ pressed: false, value: 0 }))
  navigator.getGamepads = () => [{ index: 0, id: 'xinput', mapping: 'standard', buttons, axes: [0, 0, 0, 0] }]
  const press = (index) =>
    [1, 0].forEach((value) => {
      buttons[index] = { pressed: !!value, value }
      hud.update(16)
    })
  app.stop()
  address.set('story', slug)
  for (let round = 0; round < 3; round++) await new Promise((resolve) => setTimeout(resolve, hud.update(300)))
  app.render()
  const drew = hud.stats().quads > 1

  const all = (node) => [node, ...node.children.flatMap(all)]
  const controls = all(hud.root).filter((node) => node.focusable)
  hud.focus.clear()
  press(13)
  const reached = new Set([hud.focus.current()].filter(Boolean))
  for (const node of reached) {
    for (const direction of [12, 13, 14, 15]) {
      if (!node.focusable) break
      node.focus()
      hud.update(16)
      press(direction)
      if (controls.includes(hud.focus.current())) reached.add(hud.focus.current())
    }
  }
  // A control in another player's panel refuses this player's focus.
  const stranded = controls.filter((node) => {
    if (reached.has(node) || !node.focusable) return false
    node.focus()
    hud.update(16)
    return hud.focus.current() === node
  })
  return {
    drew,
    reached: reached.size,
    stranded: stranded.map((node) => `${slug}: ${node.id ?? node.textContent}`),
  }
}

test(
  'every story opens with no console error, and a pad reaches each of its controls',
  { timeout: 300_000 },
  async () => {
    const page = await openGallery()
    const slugs = await page.evaluate(() => gallery.catalogue.map(({ slug }) => slug))
    const results = []
    for (const slug of slugs) {
      results.push({ slug, ...(await page.evaluate(explore, slug)) })
      if (process.env.HUD_SHOTS)
        await page
          .evaluate(() => gallery.app.render())
          .then(() => picture(page, { clip: { x: 190, y: 40, width: 840, height: 680 } }))
    }
    expect(results.flatMap((each) => each.stranded)).toEqual([])
    expect(results.filter((each) => !each.drew)).toEqual([])
    expect(results.reduce((sum, each) => sum + each.reached, 0)).toBeGreaterThan(200)
  },
)

test('search, live props, switches, the simulated pad and the inspector work', async () => {
  const page = await openGallery('?story=modal&size=844×390&ratio=1')
  const shows = (text) => page.waitForFunction((part) => gallery.hud.root.textContent.includes(part), text)
  expect(await page.evaluate(() => gallery.hud.screen.width)).toBe(844)
  await page.getByLabel('title').fill('Held <b>up</b>')
  await page.getByRole('button', { name: 'Simulated pad' }).click()
  await page.getByRole('button', { name: 'Inspector' }).click()
  await page.getByText('Side', { exact: true }).click()
  await page.getByTitle('Down').click()
  await expect
    .poll(() => page.locator('#input').textContent(), { timeout: 30_000 })
    .toContain('focus Button (button)')
  await page.getByTitle('South').click()
  await shows('Held <b>up</b>')
  await page.getByLabel('Navigation').check()
  await page.mouse.move(600, 320)
  await expect
    .poll(() => page.locator('#responders').textContent(), { timeout: 30_000 })
    .toContain('blocking')
  await expect.poll(() => page.locator('#node').textContent(), { timeout: 30_000 }).toMatch(/on screen \d+/)
  expect(await page.locator('#frames').textContent()).toMatch(/uploaded [\d.]+ kB, laid out/)
  await picture(page)
  await page.getByText('Close', { exact: true }).click()

  await page.getByLabel('Search the stories').fill('typew')
  await page.locator('nav > a').click()
  await shows('So you are')
  expect([page.url().includes('story=typewriter'), await page.locator('pre').textContent()]).toEqual([
    true,
    expect.stringContaining('<Typewriter'),
  ])
  const links = await page.locator('.uses a').allTextContents()
  expect(links).toContain('Button')
  expect(links).toEqual([...new Set(links)])
})
