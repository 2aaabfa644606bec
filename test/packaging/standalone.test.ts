import { copyFileSync, readFileSync, rmSync } from 'node:fs'
import { createServer } from 'node:http'
import { basename, extname, join } from 'node:path'
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest'
import { buildStandalone } from '../../scripts/build-standalone.mjs'
import { root } from '../../scripts/source-config.mjs'
import { createScratch, writeFiles } from './commands'
import { POLL, expectToDraw, expectToTakeDamage, visit } from './ink'
import { readRecipe } from './manual'

const PIXI_FILES = ['pixi.min.js', 'pixi.min.mjs', 'packages/unsafe-eval.min.js']

const site = createScratch()
const { files } = readRecipe('docs/other-projects.md', 'No bundler')
const policy = readRecipe('docs/other-projects.md', 'A strict content policy').files['policy.html']
const asModule = files['game.js'].replace(/const (\{.*\}) = SolidHud/, "import $1 from './solid-hud.js'")

beforeAll(async () => {
  await buildStandalone(site)
  for (const path of PIXI_FILES)
    copyFileSync(`${root}node_modules/pixi.js/dist/${path}`, join(site, basename(path)))
})

afterAll(() => rmSync(site, { recursive: true, force: true }))

/** Opens a page from a server that names no charset, and collects what it requests, throws and violates. */
async function open(index, game, options) {
  writeFiles(site, { 'index.html': index, 'game.js': game })
  const seen = { requests: [], errors: [], violations: [] }
  const server = createServer(({ url }, response) => {
    seen.requests.push(url)
    response.setHeader('Content-Type', extname(url) === '.html' ? 'text/html' : 'text/javascript')
    response.end(url === '/favicon.ico' ? '' : readFileSync(join(site, basename(url))))
  })
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  onTestFinished(() => {
    server.close()
  })
  async function before(page) {
    page.on('pageerror', (error) => seen.errors.push(error.message))
    await page.exposeFunction('noteViolation', (text) => seen.violations.push(text))
    await page.addInitScript(() => {
      addEventListener('securitypolicyviolation', (event) => window.noteViolation(event.violatedDirective))
    })
  }
  const page = await visit(`http://127.0.0.1:${server.address().port}/index.html`, { before, ...options })
  return { page, ...seen }
}

/** The recipe's page under a policy, with the script that Pixi needs for one. */
const under = (meta) =>
  files['index.html']
    .replace(/<link.*>/, meta)
    .replace('<script src="solid-hud', '<script src="unsafe-eval.min.js"></script>$&')

test('a classic script draws on a page with no charset', async () => {
  const { page } = await open(files['index.html'], files['game.js'])
  await expectToDraw(page)
  await expectToTakeDamage(page)
  expect(await page.evaluate('document.characterSet')).not.toBe('UTF-8')
})

test('the module draws with one entry in an import map, and needs no other file', async () => {
  const { page, requests } = await open(files['modules.html'], `import * as PIXI from 'pixi.js'\n${asModule}`)
  await expectToDraw(page)
  await expectToTakeDamage(page)
  expect(requests.toSorted()).toEqual(['/game.js', '/index.html', '/pixi.min.mjs', '/solid-hud.js'])
})

test('the module takes Pixi from a script tag', async () => {
  const index = files['index.html'].replace(/.*solid-hud.*/, '').replace('src="game.js"', 'type="module" $&')
  await expectToDraw((await open(index, asModule)).page)
})

test.each(['src="solid-hud.global.js"', 'type="module" src="solid-hud.js"'])(
  'with no Pixi, <script %s> says how to load it',
  async (attributes) => {
    const { errors } = await open(`<script ${attributes}></script>`, '', { allow: /Pixi 8 is not/ })
    await expect.poll(() => errors, POLL).toEqual([expect.stringMatching(/^solid-hud: .*script tag/)])
  },
)

test("the manual's content policy logs no violation, and `fetch` stays", async () => {
  const { page, violations } = await open(under(policy), `const fetchAtFirst = fetch\n${files['game.js']}`)
  await expectToDraw(page)
  await expectToTakeDamage(page)
  expect(violations).toEqual([])
  expect(await page.evaluate('fetch === fetchAtFirst')).toBe(true)
})

test("without 'wasm-unsafe-eval', createHud says to add it", async () => {
  const index = under(policy.replace(" 'wasm-unsafe-eval'", ''))
  const { errors } = await open(index, files['game.js'], { allow: /Add 'wasm-unsafe-eval'/ })
  await expect
    .poll(() => errors, POLL)
    .toEqual([expect.stringMatching(/^solid-hud: .*Add 'wasm-unsafe-eval'/)])
})

test("a theme's pictures that a policy blocks are reported with what to add", async () => {
  const themed = files['game.js']
    .replace('<${Column}', '<${SolidHud.ThemeProvider} theme=${SolidHud.fantasyTheme}>$&')
    .replace(/`,\s+\)/, '<//>$&')
    .replace('createHud({ app })', 'createHud({ app, onError: (error) => reportError(error) })')
  const { errors } = await open(under(policy), themed, { allow: /img-src/ })
  await expect.poll(() => errors[0], POLL).toMatch(/needs `data:` in its img-src/)
})
