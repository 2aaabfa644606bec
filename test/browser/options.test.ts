import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { openScene } from './harness'
import { installPad, padOf } from './pad'

test('a pad alone applies a form and rebinds, and controls go out to a file and come back', async () => {
  const page = await openScene('options.tsx', { width: 820, height: 620, before: installPad })
  await page.evaluate(() => scene.show('sciFiTheme'))
  const press = (script) => padOf(page).press(...script.split(' '))
  const stored = () => page.evaluate(() => JSON.parse(localStorage.getItem('form-story'))?.values)
  const look = () => page.evaluate(() => stage.hud.input.bindingsFor('look'))
  const apply = 'down down down down down down down down right right south'

  // The first Apply is refused, and lands on the squad's name in another tab.
  await press(`down down left ${apply}`)
  expect([await stored(), await page.evaluate(() => stage.hud.focus.current().id)]).toEqual([
    undefined,
    'squad.name',
  ])
  await press(`south south start ${apply}`)
  expect(await stored()).toEqual({
    video: { quality: 'Medium' },
    squad: { name: expect.stringMatching(/^.$/) },
  })

  await press('up rightShoulder right west')
  expect(await look()).toEqual(['mouse:move'])

  async function click(label) {
    const { x, y } = await page.evaluate((text) => {
      const all = (node) => [node, ...node.children.flatMap(all)]
      return all(stage.hud.root).findLast((node) => node.textContent === text).bounds
    }, label)
    await page.mouse.click(x + 4, y + 4)
  }
  const [download] = await Promise.all([page.waitForEvent('download'), click('Export')])
  const edited = readFileSync(await download.path(), 'utf8').replace(
    '"look": ["mouse:move"]',
    '"look": ["pad:dpad"]',
  )
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), click('Import')])
  await chooser.setFiles({
    name: 'controls.json',
    mimeType: 'application/json',
    buffer: Buffer.from(edited, 'utf16le'),
  })
  await expect.poll(look, { timeout: 20_000 }).toEqual(['pad:dpad'])
  expect(await page.evaluate(() => stage.errors)).toEqual([])
})
