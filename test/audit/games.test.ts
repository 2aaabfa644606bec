import { test } from 'vitest'
import { openPage } from '../browser/harness'
import { DEVICES, prepare } from './auditing'
import { GAMES } from './games'

test.each(GAMES)(
  'every screen of $name passes the audit',
  async ({ path, exposed, languages, speak, screens }) => {
    const page = await openPage(path)
    const audit = await prepare(page, exposed)
    for (const device of DEVICES) {
      await page.setViewportSize({ width: device.width, height: device.height })
      await page.evaluate((name) => window[name].app.resize(), exposed)
      for (const language of languages) {
        await page.evaluate(speak, language)
        for (const [name, open] of Object.entries(screens)) {
          await page.evaluate(open)
          await audit(device, `${name} in ${language}`)
        }
      }
    }
  },
)
