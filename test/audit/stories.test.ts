import { expect, test } from 'vitest'
import { openPage } from '../browser/harness'
import { DEVICES, prepare } from './auditing'

const VARIANTS = [
  { language: 'en', text: '100%' },
  { language: 'pseudo', text: '100%' },
  { language: 'en', text: '200%' },
]
const PASSES = DEVICES.flatMap((device) => VARIANTS.map((variant) => ({ device, ...variant })))

/** What to press so that a story shows its overlay, by the role of the control. */
const OPENERS = {
  confirmation: 'button',
  modal: 'button',
  popover: 'button',
  toast: 'button',
  select: 'combobox',
  'multi-select': 'combobox',
  'keybind-input': 'button',
}

test('every story passes the audit, in English and disguised, and with its text at 200%', async () => {
  const page = await openPage('/playground/gallery.html?ratio=1', { width: 1800, height: 940 })
  const audit = await prepare(page, 'gallery')
  const slugs = await page.evaluate(() => gallery.catalogue.map(({ slug }) => slug))
  expect(slugs).toEqual(expect.arrayContaining(Object.keys(OPENERS)))
  const wanted = slugs.filter((slug) => new RegExp(process.env.HUD_STORIES ?? '').test(slug))
  expect(wanted).not.toEqual([])
  for (const { device, language, text } of PASSES) {
    for (const story of wanted) {
      await page.evaluate(
        (query) => {
          history.replaceState(null, '', `?${new URLSearchParams(query)}`)
          dispatchEvent(new PopStateEvent('popstate'))
          return auditor.settle()
        },
        { story, language, text, ratio: '1', size: `${device.width}×${device.height}` },
      )
      const name = `${story} in ${language} at ${text}`
      await audit(device, name)
      if (!OPENERS[story]) continue
      await page.evaluate(
        (role) => auditor.press(auditor.all((node) => node.accessible?.role === role)[0]),
        OPENERS[story],
      )
      await audit(device, `${name}, opened`)
    }
  }
})
