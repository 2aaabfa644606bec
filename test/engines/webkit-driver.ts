import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'node:net'
import { vi } from 'vitest'
import { findEngine } from '../../scripts/engines.mjs'
import { VIEWPORT } from './desktop'

/** WebDriver's characters for the keys that type nothing. */
const KEYS = {
  Backspace: '\ue003',
  Tab: '\ue004',
  Enter: '\ue006',
  Shift: '\ue008',
  Control: '\ue009',
  Escape: '\ue00c',
  End: '\ue010',
  Home: '\ue011',
  ArrowLeft: '\ue012',
  ArrowUp: '\ue013',
  ArrowRight: '\ue014',
  ArrowDown: '\ue015',
  Delete: '\ue017',
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}

async function request(method, url, body) {
  const response = await fetch(url, { method, body: JSON.stringify(body) })
  const { value } = await response.json()
  if (response.ok) return value
  throw new Error(`WebKit refused ${url}: ${value.error}, ${value.message}`)
}

function pageOf(session) {
  const post = (path, body) => request('POST', `${session}/${path}`, body)
  const perform = (type, actions) => post('actions', { actions: [{ type, id: type, actions }] })
  const key = (type, name) => ({ type, value: KEYS[name] ?? name })
  const move = (x, y) => ({ type: 'pointerMove', x: Math.round(x), y: Math.round(y) })
  const button = (type) => ({ type, button: 0 })
  return {
    goto: (url) => post('url', { url }),
    evaluate(code, ...args) {
      const script = typeof code === 'string' ? `return ${code}` : `return (${code})(...arguments)`
      return post('execute/sync', { script, args })
    },
    screenshot: async () => Buffer.from(await request('GET', `${session}/screenshot`), 'base64'),
    keyboard: {
      down: (name) => perform('key', [key('keyDown', name)]),
      up: (name) => perform('key', [key('keyUp', name)]),
      type: (text) =>
        perform(
          'key',
          [...text].flatMap((name) => [key('keyDown', name), key('keyUp', name)]),
        ),
    },
    mouse: {
      move: (x, y) => perform('pointer', [move(x, y)]),
      down: () => perform('pointer', [button('pointerDown')]),
      up: () => perform('pointer', [button('pointerUp')]),
      click: (x, y) => perform('pointer', [move(x, y), button('pointerDown'), button('pointerUp')]),
    },
  }
}

/** Starts WebKitGTK's own small browser, and drives it over WebDriver. */
export async function launchWebKit(env) {
  const port = await freePort()
  const address = `http://127.0.0.1:${port}`
  // In a process group of its own, so that the browser ends with it.
  const driver = spawn(findEngine('webkit'), [`--port=${port}`], { env, detached: true, stdio: 'ignore' })
  const stop = () => process.kill(-driver.pid)
  try {
    await vi.waitFor(() => request('GET', `${address}/status`), { timeout: 30_000 })
    const { sessionId } = await request('POST', `${address}/session`, { capabilities: {} })
    const session = `${address}/session/${sessionId}`
    const page = pageOf(session)
    await request('POST', `${session}/timeouts`, { script: 120_000 })
    const toolbar = await page.evaluate('outerHeight - innerHeight')
    await request('POST', `${session}/window/rect`, { ...VIEWPORT, height: VIEWPORT.height + toolbar })
    return { page, close: () => request('DELETE', session).finally(stop) }
  } catch (error) {
    stop()
    throw error
  }
}
