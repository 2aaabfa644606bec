// Checks that imports run only in the directions that the architecture allows.
import { readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { parseSync } from 'vite'
import { faultOfCoreImport } from './core-order.mjs'
import { root } from './source-config.mjs'
import { walk } from './syntax.mjs'
import { filesUnder, packageOf, readPackage, readPackages } from './workspace.mjs'

const PIXI = /^(pixi\.js|@pixi\/)/
const SOLID = /^(solid-js|@solidjs\/)/
const OURS = /^(solid-hud|@solid-hud\/)/
const BROWSER_GLOBALS = new Set(
  `window document navigator location screen localStorage sessionStorage indexedDB matchMedia
  requestAnimationFrame cancelAnimationFrame addEventListener removeEventListener devicePixelRatio
  HTMLElement HTMLCanvasElement OffscreenCanvas KeyboardEvent PointerEvent MouseEvent WheelEvent`.split(
    /\s+/,
  ),
)

/** For each folder: which of our entries it may import, and what it may not import even if declared. */
const RULES = {
  'packages/nav': { ours: /^$/, banned: [PIXI, /^yoga-layout/], browserOnlyIn: 'src/browser/' },
  // Yoga's default entry has a top-level await, which breaks consumers' builds.
  'packages/core': { ours: /^@solid-hud\/nav/, banned: [PIXI, /^yoga-layout$/] },
  'packages/renderer-pixi': { ours: /^@solid-hud\/(core|nav)/, banned: [/^yoga-layout/] },
  'packages/widgets': {
    ours: /^@solid-hud\/(nav|core(?!\/(backend|testing)))/,
    banned: [PIXI, /^yoga-layout/],
  },
  '.': { ours: /^@solid-hud\//, banned: [] },
  playground: { ours: /^(solid-hud|@solid-hud\/(?!core\/(backend|reactive)|nav\/common))/, banned: [] },
}

const packages = [...readPackages(), readPackage('.'), readPackage('playground')]
const entries = new Set(packages.flatMap((each) => each.entries.map((entry) => entry.specifier)))
const isPixiUi = (path) => /^(packages\/renderer-pixi|playground)\/src\/(.*\/)?pixi-ui([./]|$)/.test(path)

function faultOfImport({ folder, manifest }, path, specifier, names) {
  const { ours, banned } = RULES[folder]
  if (specifier.startsWith('.')) {
    const target = posix.join(posix.dirname(path), specifier)
    const home = folder === 'playground' ? folder : posix.join(folder, 'src')
    if (!`${target}/`.startsWith(`${home}/`)) return `reaches outside ${home}; import a package's entry`
    if (folder !== 'playground' && isPixiUi(target) && !isPixiUi(path)) return 'is for the pixi-ui entry only'
    if (folder === 'packages/core')
      return faultOfCoreImport(posix.relative(home, path), posix.relative(home, target), names)
    return
  }
  if (folder !== 'playground' && SOLID.test(specifier) && !path.startsWith('packages/core/src/reactive/')) {
    return "may only be imported by core's reactive/"
  }
  if (specifier.startsWith('yoga-layout') && !path.startsWith('packages/core/src/layout/')) {
    return "may only be imported by core's layout/"
  }
  // The playground's Vite configuration supplies this one.
  if (folder === 'playground' && specifier === 'virtual:game-icons') return
  if (OURS.test(specifier)) {
    if (!entries.has(specifier)) return "is not in that package's exports"
    if (!ours.test(specifier)) return `is not allowed in ${folder}`
    if (folder === '.' && specifier.endsWith('/pixi-ui') && path !== 'src/pixi-ui.ts') {
      return 'is for the pixi-ui entry only'
    }
    return
  }
  const name = packageOf(specifier)
  if (banned.some((pattern) => pattern.test(specifier))) return `is not allowed in ${folder}`
  if (name === '@pixi/ui' && folder !== 'playground' && !isPixiUi(path))
    return 'is for the pixi-ui entry only'
  if (!(name in { ...manifest.dependencies, ...manifest.peerDependencies })) {
    return `is not a dependency in ${posix.join(folder, 'package.json')}`
  }
}

function* faultsOfFile(owner, path) {
  const text = readFileSync(join(root, path), 'utf8')
  const { browserOnlyIn } = RULES[owner.folder]
  const keepsOffBrowser = browserOnlyIn && !path.startsWith(`${owner.folder}/${browserOnlyIn}`)
  const found = []
  walk(parseSync(path, text).program, (node, parent, key) => {
    if (key === 'source' && typeof node.value === 'string') {
      const names = (parent.specifiers ?? []).map((each) => (each.imported ?? each.local).name)
      const fault = faultOfImport(owner, path, node.value, names)
      if (fault) found.push([node, `"${node.value}" ${fault}`])
    } else if (keepsOffBrowser && node.type === 'Identifier' && BROWSER_GLOBALS.has(node.name)) {
      const isMember = key === 'key' || (key === 'property' && parent.object.name !== 'globalThis')
      if (!isMember) found.push([node, `"${node.name}" is a browser API; use it under ${browserOnlyIn}`])
    }
  })
  for (const [node, fault] of found) yield `${path}:${text.slice(0, node.start).split('\n').length}: ${fault}`
}

/** The root package contains the others, so it must ask for whatever they ask for. */
function* faultsOfRootManifest() {
  const { manifest: whole } = readPackage('.')
  for (const { name, manifest } of readPackages()) {
    for (const field of ['dependencies', 'peerDependencies']) {
      for (const [needed, range] of Object.entries(manifest[field] ?? {})) {
        if (OURS.test(needed) || whole[field][needed] === range) continue
        yield `package.json: ${field} needs "${needed}": "${range}", as in ${name}`
      }
    }
  }
}

const faults = [...faultsOfRootManifest()]
for (const owner of packages) {
  for (const file of filesUnder(join(root, owner.folder, 'src'), /(?<!\.test(-d)?)\.tsx?$/)) {
    faults.push(...faultsOfFile(owner, posix.join(owner.folder, 'src', file)))
  }
}
for (const fault of faults) console.error(fault)
process.exitCode = faults.length ? 1 : 0
