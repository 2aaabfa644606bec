// Each launcher gives the few members of a page that Playwright and Puppeteer have in common.
import puppeteer from 'puppeteer-core'
import { launchChromium } from '../../scripts/chromium.mjs'
import { findEngine } from '../../scripts/engines.mjs'
import { VIEWPORT, openDesktop } from './desktop'
import { launchWebKit } from './webkit-driver'

async function launchFirefox(env) {
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath: findEngine('firefox'),
    headless: false,
    defaultViewport: VIEWPORT,
    timeout: 120_000,
    env,
    // The tests need only the loopback address, and so Firefox reaches nothing else.
    extraPrefsFirefox: { 'network.dns.disabled': true },
  })
  return { page: await browser.newPage(), close: () => browser.close() }
}

/** Starts `chromium`, `firefox` or `webkit`, with one page. */
export async function launch(engine) {
  if (engine === 'chromium') {
    const browser = await launchChromium()
    return { page: await browser.newPage({ viewport: VIEWPORT }), close: () => browser.close() }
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
