import { createServer } from 'vite'
import { launchChromium } from './chromium.mjs'
import { root } from './source-config.mjs'

/** Serves the playground, and calls `work` with a page of this size and the playground's address. */
export async function withPlayground(viewport, work) {
  const server = await createServer({
    configFile: `${root}playground/vite.config.mjs`,
    logLevel: 'error',
    server: { host: '127.0.0.1', port: 0, hmr: false, watch: null },
  })
  await server.listen()
  const browser = await launchChromium()
  try {
    await work(await browser.newPage({ viewport }), server.resolvedUrls.local[0])
  } finally {
    await browser.close()
    await server.close()
  }
}
