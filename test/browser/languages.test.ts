import { expect, test } from 'vitest'
import { serveFonts } from './font-files'
import { difference, openScene, picture } from './harness'

async function openTexts() {
  const page = await openScene('fonts-and-pixels.tsx', { width: 240, height: 100, before: serveFonts })
  await page.evaluate(() => scene.start())
  async function shot(text, style) {
    await page.evaluate((given) => scene.show(given), [text, style])
    return picture(page)
  }
  return { page, shot }
}

test("capitals and Han forms follow lang, which is the page's by default", async () => {
  const { page, shot } = await openTexts()
  const large = { fontSize: 48, fontFamily: 'sans-serif' }
  const han = (lang) => shot('骨直', { ...large, lang })
  const japanese = await han('ja')
  expect(difference(japanese, await han('zh-CN'))).toBeGreaterThan(0.005)
  await page.evaluate(() => document.documentElement.setAttribute('lang', 'ja'))
  expect(difference(japanese, await han(undefined))).toBe(0)

  await page.evaluate(() => document.documentElement.setAttribute('lang', 'tr'))
  const raised = await shot('giriş', { ...large, textTransform: 'uppercase' })
  expect(difference(raised, await shot('GİRİŞ', large))).toBe(0)
})

test.each([
  ['the browser', 'sans-serif'],
  ['a bitmap', 'Blocks 2P'],
])('textFit and textScale draw what that font size would, in a font of %s', async (_, fontFamily) => {
  const { page, shot } = await openTexts()
  await page.evaluate(() => scene.load('text').then(() => {}))
  const wanted = await shot('ABAB', { fontFamily, fontSize: 16 })
  const [width] = await page.evaluate(() => scene.sizeOf(0))
  expect(difference(wanted, await shot('ABAB', { fontFamily, fontSize: 40, width, textFit: 'shrink' }))).toBe(
    0,
  )
  await page.evaluate(() => stage.hud.configure({ textScale: 2 }))
  expect(difference(wanted, await shot('ABAB', { fontFamily, fontSize: 8 }))).toBe(0)
})

test("numbers follow the page's language as it changes", async () => {
  const page = await openScene('languages.tsx')
  await page.evaluate(() => scene.showSlider())
  await page.evaluate(() => document.documentElement.setAttribute('lang', 'de'))
  await page.evaluate(() => stage.frame())
  expect(await page.evaluate(() => stage.hud.root.textContent)).toBe('0,5')
})

test("a provider fetches the widgets' words in its own language alone", async () => {
  const page = await openScene('languages.tsx')
  const fetched = []
  // The bundler names each translation's chunk for its language, and adds a hash.
  const languageOfChunk = /(?<=\/)[a-z]{2}(?=-[\w-]+\.js)/
  page.on('request', (request) => fetched.push(...(request.url().match(languageOfChunk) ?? [])))
  expect(await page.evaluate(() => scene.showInJapanese())).toContain('キーボード')
  expect(fetched).toEqual(['ja'])
})

test('a pad with no mapping rebinds an action, and the standard binding stays', async () => {
  const page = await openScene('languages.tsx')
  const bindings = await page.evaluate(async () => {
    const pad = await scene.showRebinding()
    await pad.push(1)
    await pad.push(1)
    await pad.press(0)
    await pad.press(11)
    return stage.hud.input.bindingsOf().export({ changedOnly: true })
  })
  expect(bindings).toEqual({ basic: { crouch: ['key:KeyC', 'pad:east', 'joy:button11'] } })
})

test("the inspector lists the audit's findings, and outlines each", async () => {
  const page = await openScene('languages.tsx')
  await page.evaluate(() => scene.showFault())
  await page.getByLabel('Audit for').selectOption('phone')
  for (let refresh = 0; refresh < 2; refresh++) await page.evaluate(() => stage.frame(200))
  expect(await page.locator('#audit').textContent()).toMatch(/Findings: 2small-target: .*"tiny".*unlabelled/)
  const shot = await picture(page)
  const [red, green] = shot.at(40, 70)
  expect([red > 150, green < 80, shot.at(100, 200)]).toEqual([true, true, [0, 0, 0]])
  await page.getByText('small-target:').click()
  await page.evaluate(() => stage.frame(200))
  expect(await page.locator('#node').textContent()).toContain('#tiny')
})
