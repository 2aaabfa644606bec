import { test } from 'vitest'
import { openPage } from '../browser/harness'
import { DEVICES, prepare } from './auditing'
import { GAMES } from './games'

test.each(GAMES)(
  'every screen of $name passes the audit',
  async ({ path, exposed, languages = ['en'], speak, screens, isLandscapeOnly }) => {
    const page = await openPage(path)
    const audit = await prepare(page, exposed)
    for (const device of DEVICES.filter(({ width, height }) => width > height || !isLandscapeOnly)) {
      await page.setViewportSize({ width: device.width, height: device.height })
      await page.evaluate((name) => window[name].app.resize(), exposed)
      for (const language of languages) {
        if (speak) await page.evaluate(speak, language)
        for (const [name, open] of Object.entries(screens)) {
          await page.evaluate(open)
          await audit(device, `${name} in ${language}`)
        }
      }
    }
  },
)
