import { afterAll, afterEach, beforeAll, expect, inject, test } from 'vitest'
import { picture } from '../browser/harness'
import { launch } from './launch'
import { distance } from './pictures'

/** The most that a picture may differ from Chromium's, as `distance` measures it. */
const TOLERANCE = { text: 0.2, picture: 0.05, screen: 0.1, effects: 0.003 }

/** Firefox and WebKit hint small glyphs, which changes their weight, and WebKit kerns kana more tightly. */
const LOOSER_LINES = { small: 0.4, japanese: 0.4 }
const BAR_COLOR = [0x33, 0xcc, 0x55]

const visit = (page, path) => page.goto(inject('origin') + path)
const until = (page, condition, ...args) => expect.poll(() => page.evaluate(condition, ...args)).toBeTruthy()

async function openScene(page, file, call) {
  await visit(page, '/test/browser/blank.html')
  return page.evaluate(`import('/test/browser/scenes/${file}').then((scene) => scene.${call})`)
}

const frames = (page) =>
  page.evaluate(async () => {
    for (let count = 0; count < 3; count++) await new Promise(requestAnimationFrame)
  })

async function press(page, ...chords) {
  for (const chord of chords) {
    const keys = chord.split('+')
    for (const key of keys) await page.keyboard.down(key)
    for (const key of keys.toReversed()) await page.keyboard.up(key)
    await frames(page)
  }
}

async function openReadme(page) {
  await visit(page, '/test/engines/readme.html')
  await expect.poll(async () => (await picture(page)).at(30, 52)).toEqual(BAR_COLOR)
  return picture(page)
}

/** Runs in the page. */
async function showStory(slug) {
  const { hud, app, address } = gallery
  app.stop()
  address.set('story', slug)
  for (let round = 0; round < 3; round++) await new Promise((resolve) => setTimeout(resolve, hud.update(300)))
  app.render()
  return hud.stats().quads > 1
}

/** What must hold in Firefox and in WebKit. */
export function testEngine(engine) {
  let browser
  let chromium
  let page

  beforeAll(async () => {
    browser = await launch(engine)
    chromium = await launch('chromium')
    page = browser.page
  })
  afterEach(async () => {
    const problems = await page.evaluate('window.problems')
    expect(problems, `unexpected console output: ${problems}`).toEqual([])
  })
  afterAll(() => Promise.all([browser?.close(), chromium?.close()]))

  test("the README's example looks as in Chromium, and opens its dialog", async () => {
    const reference = await openReadme(chromium.page)
    await visit(chromium.page, '/test/browser/blank.html')
    expect(distance(await openReadme(page), reference)).toBeLessThan(TOLERANCE.screen)
    const middle = async () => (await picture(page)).at(400, 225)
    const closed = await middle()
    await page.mouse.click(100, 85)
    await expect.poll(middle).not.toEqual(closed)
    await press(page, 'Enter')
    await expect.poll(middle).toEqual(closed)
  })

  test('text of each kind and a shrunken picture look as in Chromium, with no pixel read back', async () => {
    const areas = await openScene(chromium.page, 'engines.tsx', 'sheet()')
    await openScene(page, 'engines.tsx', 'sheetWithoutReading()')
    const reference = await picture(chromium.page)
    const seen = await picture(page)
    const { picture: shrunken, ...lines } = areas
    for (const [name, area] of Object.entries(lines))
      expect.soft(distance(seen, reference, area), name).toBeLessThan(LOOSER_LINES[name] ?? TOLERANCE.text)
    expect(distance(seen, reference, shrunken, 1), 'picture').toBeLessThan(TOLERANCE.picture)
    expect(await page.evaluate('stage.errors')).toEqual([])
  })

  test('filters, blend modes, masks and backdrops look as in Chromium', async () => {
    await openScene(chromium.page, 'effects.tsx', "drawSamples('webgl')")
    expect(await openScene(page, 'effects.tsx', "drawSamples('webgl')")).toEqual([])
    const area = { width: 700, height: 400 }
    expect(distance(await picture(page), await picture(chromium.page), area)).toBeLessThan(TOLERANCE.effects)
  })

  test('a font from a style sheet lays text out again when it arrives', async () => {
    const { before, after, expected } = await openScene(page, 'engines.tsx', 'lateFont()')
    expect(Math.abs(before - expected)).toBeGreaterThan(50)
    expect(Math.abs(after - expected)).toBeLessThan(6)
  })

  async function openForm() {
    await openScene(page, 'text.tsx', 'form()')
    await page.mouse.click(200, 40)
    await frames(page)
  }
  const read = (id) =>
    page.evaluate((name) => [state[name], ...Object.values(state.handles[name].selection)], id)

  test('keys type, select, cut, paste, undo and submit, and the game sees none', async () => {
    await openForm()
    await page.keyboard.type('wasd key')
    await press(page, 'Control+Shift+ArrowLeft', 'Control+x', 'Home', 'Control+v')
    expect(await read('name')).toEqual(['keywasd ', 3, 3])
    await press(page, 'Control+z', 'Control+z')
    expect(await read('name')).toEqual(['wasd key', 5, 8])
    await press(page, 'Enter')
    expect(await page.evaluate('[state.submitted, state.game]')).toEqual([['wasd key'], []])
  })

  test('the caret steps over an emoji, and Delete removes the one after it', async () => {
    await openForm()
    await page.evaluate(() => state.handles.name.replace(0, 0, 'a😀👍🏽b'))
    await press(page, 'Home', 'ArrowRight', 'ArrowRight')
    expect(await read('name')).toEqual(['a😀👍🏽b', 3, 3])
    await press(page, 'Delete')
    expect(await read('name')).toEqual(['a😀b', 3, 3])
  })

  test('Tab and Shift+Tab move between fields, and a text area takes lines', async () => {
    await openForm()
    await press(page, 'Tab', 'Tab', 'a', 'Enter', 'b', 'Shift+Tab', 'c')
    expect(await page.evaluate('[state.notes, state.secret]')).toEqual(['a\nb', 'c'])
  })

  test('a press lands on the picture however CSS places the canvas', async () => {
    const placements = await openScene(page, 'guest.tsx', 'target()')
    for (const name of placements) {
      const [x, y] = await page.evaluate((given) => guest.place(given), name)
      await page.mouse.click(x, y)
      expect.soft(await page.evaluate('guest.heard.splice(0)'), name).toEqual(['target'])
    }
  })

  test('Tab passes through the game, and on to the page', async () => {
    await openScene(page, 'guest.tsx', 'portal()')
    await page.evaluate(() => document.getElementById('before').focus())
    const stops = []
    for (const key of ['Tab', 'Tab', 'Tab', 'Tab', 'Shift+Tab']) {
      await press(page, key)
      stops.push(await page.evaluate('guest.focused()'))
    }
    expect(stops).toEqual(['first', 'second', 'field', 'mute', 'field'])
  })

  test('every story opens with no console error', async () => {
    await visit(page, '/playground/gallery.html')
    await until(page, '!!window.gallery')
    const slugs = await page.evaluate(() => gallery.catalogue.map(({ slug }) => slug))
    expect(slugs.length).toBeGreaterThan(30)
    for (const slug of slugs) expect.soft(await page.evaluate(showStory, slug), slug).toBe(true)
  })

  test('Arena is started, played and paused by keyboard and mouse', async () => {
    await visit(page, '/playground/index.html?seed=1')
    await until(page, () => window.game?.hud.focus.current()?.id === 'start')
    await press(page, 'Enter')
    await until(page, () => !!game.hud.find('health'))
    const startX = await page.evaluate(() => {
      const { player } = game.session.state()
      // However slow the machine, the fight must outlast the test.
      player.immuneMs = Infinity
      return player.x
    })
    await page.keyboard.down('d')
    await until(page, (from) => game.session.state().player.x > from + 30, startX)
    await page.keyboard.up('d')
    await page.mouse.move(400, 180)
    await page.mouse.down()
    await until(page, () => game.hud.input.action('fire').isHeld)
    await page.mouse.up()
    await picture(page)

    await press(page, 'Escape')
    await until(page, () => game.hud.focus.current()?.id === 'resume')
    await expect
      .poll(async () => {
        const { x, y, width, height } = await page.evaluate(() => ({ ...game.hud.find('resume').bounds }))
        await page.mouse.click(x + width / 2, y + height / 2)
        return page.evaluate(() => !game.session.menu())
      })
      .toBe(true)
  })
}
