// Builds and plays each step of the tutorial from its own text. With HUD_UPDATE_BASELINES=1, it also remakes the pictures.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'vite'
import { expect, onTestFinished, test } from 'vitest'
import { root, sourceConfig } from '../../scripts/source-config.mjs'
import { exampleOf } from '../../scripts/site/examples.mjs'
import { wholeProgram } from '../../playground/src/site/program'
import slider from '../../playground/src/stories/slider.story.tsx?raw'
import { openPage, picture } from '../browser/harness'
import { installPad, padOf } from '../browser/pad'
import { serveFolder } from './file-server'
import { readRecipe } from './manual'

const STEPS = ['1. A plain Pixi game', '2. A HUD', '3. A pause menu, by pad', '4. Options that are saved']
const PATIENT = { timeout: 30_000 }
const [BACKGROUND, GOLD] = ['16,24,48', '255,215,0']

/** Builds files beside the README's page, on Solid 2 as the README has it, and opens the result. */
async function run(files) {
  mkdirSync(`${root}test/results`, { recursive: true })
  const folder = mkdtempSync(`${root}test/results/tutorial-`)
  const page = readRecipe('README.md').files['index.html']
  for (const [name, text] of Object.entries({ 'index.html': page, ...files }))
    writeFileSync(join(folder, name), text)
  const config = sourceConfig({ hot: false, version: 2 })
  await build({ ...config, configFile: false, root: folder, logLevel: 'error', build: { minify: false } })
  const server = await serveFolder(join(folder, 'dist'))
  onTestFinished(() => {
    server.close()
    rmSync(folder, { recursive: true })
  })
  return openPage(`${server.origin}/index.html`, { width: 640, height: 360, before: installPad })
}

/** The files after a step. The last line lets the test read the game's state. */
function filesAfter(step) {
  const files = Object.assign(
    {},
    ...STEPS.slice(0, step).map((heading) => readRecipe('docs/tutorial.md', heading).files),
  )
  return { ...files, 'game.ts': `${files['game.ts']}\nwindow.game = game` }
}

const until = (page, condition) => expect.poll(() => page.evaluate(condition), PATIENT).toBe(true)
const colorAt = async (page, x, y) => String((await picture(page)).at(x, y))

async function keepPicture(page, step) {
  if (!process.env.HUD_UPDATE_BASELINES) return
  await page.waitForTimeout(1000)
  await page.screenshot({ path: `${root}docs/images/tutorial-${step}.png` })
}

async function start(step) {
  const page = await run(filesAfter(step))
  await until(page, 'window.game?.score > 0')
  return page
}

test('step 1 is a game with no HUD', async () => {
  const page = await start(1)
  await expect.poll(() => colorAt(page, 320, 40), PATIENT).toBe(GOLD)
  expect(await colorAt(page, 24, 50)).toBe(BACKGROUND)
  await keepPicture(page, 1)
})

test('step 2 shows a panel that follows the game', async () => {
  const page = await start(2)
  await page.evaluate('Object.assign(game, { isPaused: true, health: 100 })')
  const panel = async () =>
    (await picture(page, { clip: { x: 16, y: 16, width: 200, height: 50 } })).bytes.toString('hex')
  await expect.poll(() => colorAt(page, 24, 50), PATIENT).not.toBe(BACKGROUND)
  const before = await panel()
  await page.evaluate('game.score = 120')
  await expect.poll(panel, PATIENT).not.toBe(before)
  await keepPicture(page, 2)
})

test('step 3 pauses and resumes by pad and by keys', async () => {
  const page = await start(3)
  await padOf(page).press('start')
  await until(page, 'game.isPaused')
  await keepPicture(page, 3)
  await padOf(page).press('south')
  await until(page, '!game.isPaused')
  await page.keyboard.press('Escape')
  await until(page, 'game.isPaused')
})

test('step 4 changes an option by pad, and keeps it across a reload', async () => {
  const page = await start(4)
  await padOf(page).press('start', 'down', 'right', 'right')
  await until(page, 'game.speed === 3')
  await keepPicture(page, 4)
  await page.reload()
  await until(page, 'window.game?.speed === 3')
})

test("an example that is copied from the site runs as the README's main.tsx", async () => {
  const page = await run({ 'main.tsx': wholeProgram(exampleOf(slider).code, false) })
  await expect.poll(async () => new Set((await picture(page)).data).size, PATIENT).toBeGreaterThan(100)
})
