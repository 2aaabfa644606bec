// Builds the package, and prints what some exports add to a game, by module.
// Usage: size.mjs [export names; by default a basic HUD's]
import { execFileSync } from 'node:child_process'
import { relative } from 'node:path'
import { BASIC_HUD, measureBundle } from './bundle-size.mjs'
import { root } from './source-config.mjs'

const asked = process.argv.slice(2)
const names = asked.length ? asked : BASIC_HUD.names
execFileSync(process.execPath, ['scripts/build.mjs', '.'], { cwd: root, stdio: 'inherit' })
const alias = { 'solid-hud': `${root}dist/index.js` }
const { gzipped, modules } = await measureBundle(names, { root, resolve: { alias } })
const total = modules.reduce((sum, { bytes }) => sum + bytes, 0)
const kB = (bytes) => (bytes / 1000).toFixed(1)

console.log('Gzipped kB, shared out by minified size')
for (const { id, bytes } of modules) {
  console.log(
    `${kB((gzipped * bytes) / total).padStart(6)}  ${relative(root, id).replace(/.*node_modules./, '')}`,
  )
}
console.log(`${kB(gzipped).padStart(6)}  in all for ${names.join(', ')}, beyond Pixi, Solid and Yoga`)
if (!asked.length) console.log(`${kB(BASIC_HUD.limit).padStart(6)}  is the limit`)
