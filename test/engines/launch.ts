// Each launcher gives the few members of a page that Playwright and Puppeteer have in common.
import puppeteer from 'puppeteer-core'
import { launchChromium } from '../../scripts/chromium.mjs'
import { findEngine } from '../../scripts/engines.mjs'
import { VIEWPORT, openDesktop } from './desktop'
import { launchWebKit } from './webkit-driver'

const TIMEOUT_MS = 120_000

async function launchFirefox(env) {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: findEngine('firefox'),
    headless: false,
    timeout: TIMEOUT_MS,
    env,
    // The tests need only the loopback address, and so Firefox reaches nothing else.
    extraPrefsFirefox: { 'network.dns.disabled': true },
  })
  const [page] = await browser.pages()
  await page.setViewport(VIEWPORT)
  page.setDefaultTimeout(TIMEOUT_MS)
  return { page, close: () => browser.close() }
}

/** Starts `chromium`, `firefox` or `webkit`, with one page. */
export async function launch(engine) {
  if (engine === 'chromium') {
    const browser = await launchChromium()
    const page = await browser.newPage({ viewport: VIEWPORT })
    page.setDefaultTimeout(TIMEOUT_MS)
    return { page, close: () => browser.close() }
  }
  const desktop = await openDesktop()
  try {
    const { page, close } = await (engine === 'firefox' ? launchFirefox : launchWebKit)(desktop.env)
    return { page, close: () => close().finally(desktop.close) }
  } catch (error) {
    desktop.close()
    throw error
  }
}
