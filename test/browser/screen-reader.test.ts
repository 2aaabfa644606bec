import { createRequire } from 'node:module'
import { expect, test } from 'vitest'
import { openScene } from './harness'

test('a screen reader gets roles, names, values, focus and announcements', async () => {
  const page = await openScene('reader.tsx', { height: 720 })
  await page.evaluate(() => scene.options())
  const devtools = await page.context().newCDPSession(page)
  /** Chromium's accessibility tree, a line for each node. */
  async function tree() {
    const { nodes } = await devtools.send('Accessibility.getFullAXTree')
    const states = (node) =>
      node.properties.filter(
        ({ name, value }) => /checked|disabled|focused|modal/.test(name) && String(value.value) === 'true',
      )
    return nodes
      .filter((node) => !node.ignored)
      .map((node) =>
        [node.role.value, node.name?.value, node.value?.value, ...states(node).map(({ name }) => name)]
          .filter(Boolean)
          .join(' | '),
      )
  }
  const hears = (...lines) => expect.poll(tree, { timeout: 30_000 }).toEqual(expect.arrayContaining(lines))
  const hostile = await page.evaluate(() => scene.HOSTILE)

  await hears(
    'checkbox | Subtitles | focused',
    'slider | Volume | 40',
    'button | Load | disabled',
    'progressbar | Health | 80',
    'textbox | Name | Ayla',
    'combobox | Quality | High',
    'radio | Low | checked',
    'gridcell | High',
    `StaticText | ${hostile}`,
  )
  expect(
    await page.evaluate(() => [document.querySelector('img'), document.body.innerHTML.includes('hunter2')]),
  ).toEqual([null, false])
  await page.addScriptTag({ path: createRequire(import.meta.url).resolve('axe-core') })
  const violations = () =>
    page.evaluate(async () =>
      (await axe.run('section')).violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
    )
  expect(await violations()).toEqual([])

  for (const key of ['Enter', 'ArrowDown', 'ArrowRight']) await page.keyboard.press(key)
  await hears('checkbox | Subtitles | checked', 'slider | Volume | 45 | focused')
  await page.evaluate(() => setHealth(35))
  await hears('progressbar | Health | 35')
  await page.evaluate(() => toasts.show('Game saved'))
  await page.getByRole('button', { name: 'Quit' }).dispatchEvent('click')
  await hears('dialog | Really quit? | modal', 'button | Stay | focused')
  expect((await page.locator('[aria-live] > *').allTextContents()).sort()).toEqual([
    'Game saved',
    'Really quit?',
  ])
  expect(await violations()).toEqual([])
  expect(
    await page.evaluate(() => {
      stopReader()
      return [document.querySelector('section'), stage.errors]
    }),
  ).toEqual([null, []])
})
