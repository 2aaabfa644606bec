import { readFileSync, rmSync } from 'node:fs'
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core'
import { publint } from 'publint'
import { formatMessage } from 'publint/utils'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { readPackage, readPackages } from '../../scripts/workspace.mjs'
import { createScratch, pack, tarballIn } from './commands'

const PACK_MS = 300_000

const whole = readPackage('.')
const parts = readPackages()
const scratch = createScratch()
const bytesOf = (each) => new Uint8Array(readFileSync(tarballIn(scratch, each)))

/** The text of each file in a package's dist/, by its path there. */
function distOf(each) {
  const contents = createPackageFromTarballData(bytesOf(each))
  const dist = `/node_modules/${each.name}/dist/`
  return new Map(contents.listFiles(dist).map((path) => [path.slice(dist.length), contents.readFile(path)]))
}

beforeAll(() => pack(scratch), PACK_MS)

afterAll(() => rmSync(scratch, { recursive: true, force: true, maxRetries: 3 }))

test.each([whole, ...parts])('$name is clean under publint and Are the Types Wrong', async (each) => {
  const bytes = bytesOf(each)
  const { messages, pkg } = await publint({ pack: { tarball: bytes.buffer }, level: 'warning' })
  expect(messages.map((message) => formatMessage(message, pkg))).toEqual([])
  expect(JSON.stringify(pkg)).not.toContain('workspace:')

  const { types, problems } = await checkPackage(createPackageFromTarballData(bytes))
  expect(types).toEqual({ kind: 'included' })
  // The packages are ESM only, so this is the tool's esm-only profile.
  const forCommonJs = ({ resolutionKind, resolutionOption }) =>
    ['node10', 'node16-cjs'].includes(resolutionKind ?? resolutionOption)
  expect(problems.filter((problem) => !forCommonJs(problem))).toEqual([])
})

test.each([whole, ...parts])('the scripts of $name are ASCII', (each) => {
  const scripts = [...distOf(each)].filter(([path]) => path.endsWith('.js'))
  expect(scripts.length).toBeGreaterThan(0)
  expect(scripts.filter(([, text]) => /\P{ASCII}/u.test(text)).map(([path]) => path)).toEqual([])
})

test('the tarball has the files for a page with no bundler', () => {
  const names = ['solid-hud.js', 'solid-hud.global.js', 'LICENSES.md']
  expect([...distOf(whole).keys()]).toEqual(expect.arrayContaining(names.map((name) => `standalone/${name}`)))
})

test('the modules map to source that the tarball carries', () => {
  const dist = distOf(whole)
  const isModule = (path) => path.endsWith('.js') && !path.startsWith('standalone/')
  const withFunctions = [...dist].filter(([path, text]) => isModule(path) && /\bfunction\b/.test(text))
  expect(withFunctions.length).toBeGreaterThan(0)
  for (const [path] of withFunctions) {
    expect(JSON.parse(dist.get(`${path}.map`)).sourcesContent, path).toEqual([expect.any(String)])
  }
})

test('the modules read like their source', () => {
  const code = distOf(whole).get('nav/actions/dispatcher.js')
  expect(code).toContain('Turns presses into action events')
  expect(code).toContain('ACCELERATION ** hold.repeats')
})
