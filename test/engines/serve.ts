import { root } from '../../scripts/source-config.mjs'
import { serve } from '../browser/serve'
import { readRecipe } from '../packaging/manual'

const EXAMPLE = 'test/engines/readme-example.tsx'

function readmeExample() {
  const { files } = readRecipe('README.md')
  return files[Object.keys(files).find((name) => name.endsWith('.tsx'))]
}

const readme = {
  name: 'readme-example',
  enforce: 'pre',
  resolveId: (id) => (id.endsWith(EXAMPLE) ? root + EXAMPLE : undefined),
  load: (id) => (id === root + EXAMPLE ? readmeExample() : undefined),
}

/** Runs first in each page, since WebDriver cannot read the console. */
function collectProblems() {
  window.problems = []
  addEventListener('error', (event) => problems.push(event.message))
  addEventListener('unhandledrejection', (event) => problems.push(String(event.reason)))
  for (const level of ['warn', 'error']) console[level] = (...parts) => problems.push(parts.join(' '))
}

const consoleWatch = {
  name: 'console-watch',
  transformIndexHtml: () => [{ tag: 'script', children: `(${collectProblems})()` }],
}

export default async function setup(project) {
  const { origin, close } = await serve([readme, consoleWatch])
  project.provide('origin', origin)
  return close
}
