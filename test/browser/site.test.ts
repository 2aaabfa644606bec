// The site, built as `npm run site` builds it, and served from a folder by a plain file server.
import { mkdtempSync, readFileSync, readdirSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { build } from 'vite'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { search } from '../../playground/src/site/ranking'
import { root } from '../../scripts/source-config.mjs'
import { serveFolder } from '../packaging/file-server'
import { openPage, picture } from './harness'

const AXE = createRequire(import.meta.url).resolve('axe-core')
const PATIENT = { timeout: 60_000 }
const PHONE = { width: 375, height: 700 }
const DESK = { width: 1280, height: 720, permissions: ['clipboard-read', 'clipboard-write'] }
const top = mkdtempSync(join(tmpdir(), 'solid-hud-site-'))
const folder = join(top, 'some/folder')
let server

beforeAll(async () => {
  await build({
    configFile: `${root}playground/vite.config.mjs`,
    logLevel: 'error',
    build: { outDir: folder },
  })
  server = await serveFolder(top)
}, 300_000)
afterAll(() => {
  server?.close()
  rmSync(top, { recursive: true })
})

const open = (path, options) => openPage(`${server.origin}/some/folder/${path}`, options)
const frameOf = (page) => page.frames().find((frame) => frame.url().includes('/preview/'))
const shown = async (page) => (await frameOf(page)?.evaluate('window.stage?.hud.root.textContent')) ?? ''
const copied = (page) => page.evaluate(() => navigator.clipboard.readText())

async function type(page, code) {
  await page.locator('.cm-content').click()
  await page.keyboard.press('Control+a')
  await page.keyboard.insertText(code)
}

async function violationsOn(page) {
  await page.addScriptTag({ path: AXE })
  const { violations } = await page.evaluate(() => axe.run({ iframes: false }))
  return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)}`)
}

test('an example follows its edits, reports their errors, and runs from a link only when asked', async () => {
  const page = await open('components/Slider.html', { ...DESK, allow: /Missing|lodash|too late/ })
  await expect.poll(() => shown(page), PATIENT).toContain('Music')
  await picture(page)
  expect(await violationsOn(page)).toEqual([])

  const edited = "import { Text } from 'solid-hud'\nexport default () => <Text>Grüße {6 * 7}</Text>"
  await type(page, edited)
  await expect.poll(() => shown(page), PATIENT).toBe('Grüße 42')
  await page.getByRole('button', { name: 'Share' }).click()
  const link = await copied(page)

  const problem = () => page.locator('.problem').textContent()
  await type(page, 'export default () => <Text>')
  await expect.poll(problem, PATIENT).toMatch(/Unexpected token \(1:27\)/)
  expect(await shown(page)).toBe('Grüße 42')
  await type(page, "import { Missing } from 'solid-hud'\nexport default () => <Missing />")
  await expect.poll(problem, PATIENT).toContain('"solid-hud" has no export "Missing"')
  await type(page, "import lodash from 'lodash'\nexport default lodash")
  await expect.poll(problem, PATIENT).toContain('cannot import "lodash"')
  await type(page, "export default () => void Promise.reject(new Error('too late'))")
  await expect.poll(problem, PATIENT).toBe('too late')

  await page.goto('about:blank')
  await page.goto(link)
  await expect.poll(() => page.locator('.cm-content').textContent(), PATIENT).toContain('Grüße')
  expect(frameOf(page)).toBeUndefined()
  await page.getByRole('button', { name: 'Run the shared code' }).click()
  await expect.poll(() => shown(page), PATIENT).toBe('Grüße 42')
  await expect(frameOf(page).evaluate('parent.document.title')).rejects.toThrow(/SecurityError/)
})

test('the theme editor recolours the widgets, and copies the theme out', async () => {
  const page = await open('themes/index.html', DESK)
  await page.getByLabel('Show').selectOption('Button')
  await expect.poll(() => shown(page), PATIENT).not.toBe('')
  expect(await violationsOn(page)).toEqual([])
  await page.getByLabel('raised', { exact: true }).fill('#ff0000')
  const { x, y, width, height } = await page.locator('iframe').boundingBox()
  const behind = async () =>
    (await picture(page)).at(Math.round(x + width / 2), Math.round(y + height / 4))[0]
  await expect.poll(behind, PATIENT).toBeGreaterThan(120)
  await page.getByRole('button', { name: 'Copy the theme' }).click()
  expect(await copied(page)).toMatch(/extendTheme\(sciFiTheme, \{\s+color: \{\s+raised: "#ff0000/)
})

test('the theme editor keeps a token through a bad value, and says what a pixel theme needs', async () => {
  const page = await open('themes/index.html', DESK)
  const code = () => page.locator('#theme-code').textContent()
  const space = page.getByRole('group', { name: 'space' }).getByRole('spinbutton').first()
  await space.fill('7')
  const good = await code()
  expect(good).toMatch(/space: \{\s+\w+: 7,/)
  for (const bad of ['', '-3']) {
    await space.fill(bad)
    expect(await code()).toBe(good)
  }
  expect(good).not.toContain('installPixelFont')
  await page.locator('[name=base]').selectOption('pixel')
  expect(await code()).toMatch(/installPixelFont[^]*pixelArt: true/)
})

test('search finds a prop, a page of the manual, an export and a game', async () => {
  const page = await open('manual/index.html', PHONE)
  async function first(query) {
    await page.getByLabel('Search the site').fill(query)
    await page.waitForFunction(
      (word) => document.querySelector('.results')?.innerText.toLowerCase().includes(word),
      query.split(' ').at(-1).toLowerCase(),
    )
    return page.locator('.results a').first().getAttribute('href')
  }
  expect(await first('tutorial')).toBe('../manual/tutorial.html#tutorial')
  expect(await first('createPolled')).toBe('../reference/solid-hud.html#createPolled')
  expect(await first('card table')).toBe('../cards.html')
  await first('modal closeOnBackdrop')
  expect(await violationsOn(page)).toEqual([])
  await page.keyboard.press('Enter')
  await page.waitForURL(/Modal\.html#prop-closeOnBackdrop/)
  expect(await page.locator('tr:has(:target)').innerText()).toMatch(/boolean\s+false/)
})

const built = (path) => readFileSync(join(folder, path), 'utf8')

test.each([
  ['speedometer', 'components/RadialMeter.html'],
  ['split screen', 'manual/focus.html#several-players'],
  ['local multiplayer', 'manual/focus.html#several-players'],
  ['remap', 'components/ControlsEditor.html'],
  ['localization', 'manual/languages.html#languages'],
  ['progress bar', 'components/ProgressBar.html'],
  ['z-index', 'components/Portal.html#prop-zIndex'],
  ['<Button>', 'components/Button.html'],
  ['createHud()', 'reference/solid-hud.html#createHud'],
  ['How do I pause the game?', 'manual/starting.html#pausing'],
  ['(', undefined],
])('a search for %j leads first to %s', (query, url) => {
  expect(search(JSON.parse(built('search.json')), query)[0]?.url).toBe(url)
})

test("a component's page has the example that is named for it, and the props of each of its forms", () => {
  const textOf = (name) => built(`components/${name}.html`).replace(/<[^>]+>/g, '')
  expect(textOf('Column')).toContain('Choose a class')
  expect(textOf('Shape')).toMatch(/type[^\n]*line[^\n]*circle[^\n]*arc[^\n]*line, polygon/)
  expect(textOf('Shape')).toContain('radius?')
})

test.each([
  'manual/tutorial.html',
  'manual/widgets.html',
  'components/index.html',
  'reference/solid-hud.testing.html',
])('%s passes axe-core, and fits a phone', async (path) => {
  const page = await open(path, PHONE)
  await picture(page)
  expect(await violationsOn(page)).toEqual([])
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(PHONE.width)
})

test('every link and every result of the search leads to a file, and to an anchor in it', () => {
  const pages = readdirSync(folder, { recursive: true }).filter((path) => /^\w+\/.*\.html$/.test(path))
  const texts = new Map()
  function leadsSomewhere(from, link) {
    const [file, anchor] = link.split('#')
    const path = join(folder, file ? join(dirname(from), file.split('?')[0]) : from)
    if (!texts.has(path)) texts.set(path, readFileSync(path, 'utf8'))
    return !anchor || texts.get(path).includes(`id="${anchor}"`)
  }
  const links = pages.flatMap((path) =>
    Array.from(
      readFileSync(join(folder, path), 'utf8').matchAll(/<(?:a href|img src)="(?![a-z]+:)([^"]+)"/g),
      ([, link]) => [path, link],
    ),
  )
  const results = JSON.parse(readFileSync(join(folder, 'search.json'), 'utf8')).map(({ url }) => [
    'index.html',
    url,
  ])
  expect(pages.length).toBeGreaterThan(100)
  expect([...links, ...results].filter((link) => !leadsSomewhere(...link))).toEqual([])
})
