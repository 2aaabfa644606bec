import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

/** The size of the page in every browser. */
export const VIEWPORT = { width: 800, height: 450 }

/** A private screen and home folder. Without a screen, neither Firefox nor WebKit has WebGL. */
export async function openDesktop() {
  const server = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', '1280x900x24', '-nolisten', 'tcp'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  })
  await once(server, 'spawn')
  const [number] = await once(server.stdout, 'data')
  const home = mkdtempSync(join(tmpdir(), 'solid-hud-home-'))
  return {
    env: {
      PATH: process.env.PATH,
      HOME: home,
      DISPLAY: `:${parseInt(number)}`,
      LANG: 'C.UTF-8',
      LIBGL_ALWAYS_SOFTWARE: '1',
      NO_AT_BRIDGE: '1',
    },
    close() {
      server.kill()
      rmSync(home, { recursive: true, force: true, maxRetries: 5 })
    },
  }
}
