// Writes docs/api.md, the index of the API on one page. With --check, fails if that is out of date, if an export, a
// prop or a member of a type has no doc comment, or if a component has no example.
import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { readApi } from './site/api-model.mjs'
import { exampleFor } from './site/components.mjs'
import { OPERATED } from './site/devices.mjs'
import { readExamples } from './site/examples.mjs'
import { MAIN, groupsOf } from './site/reference.mjs'
import { root } from './source-config.mjs'

const FILE = `${root}docs/api.md`
const INTRO = `# Index of the API

\`npm run api\` writes this page from the doc comments. The declarations in \`dist/\` have the types, and a comment on each prop.
`

const api = readApi()

function lineOf({ name, doc, kind, members, parts }) {
  const list = (title, names) =>
    names.length ? ` ${title}: ${names.map((each) => `\`${each}\``).join(', ')}.` : ''
  const props =
    kind === 'component'
      ? list(
          'Props',
          members.map((prop) => prop.name),
        ) + list('Parts', parts)
      : ''
  return `- \`${name}\`: ${doc}${props}`
}

function sectionOf({ specifier, exports }) {
  const groups = groupsOf(exports).map(
    ([heading, list]) => `\n### ${heading}\n\n${list.map(lineOf).join('\n')}\n`,
  )
  return `\n## ${specifier}\n${groups.join('')}`
}

function* findFaults() {
  for (const { name, path, doc, kind, members, written = [] } of api.flatMap(({ exports }) => exports)) {
    if (path.includes('node_modules')) continue
    if (!doc) yield `${path}: the export ${name} has no doc comment`
    for (const member of [...members, ...written].filter((each) => !each.doc)) {
      if (member.where) yield `${member.where}: the member ${member.name} has no doc comment`
      // A component's mapped props are a library's options, as with those of @pixi/ui.
      else if (kind === 'type')
        yield `${path}: write out ${name}.${member.name}, so that it can have a doc comment`
    }
  }
  const examples = readExamples()
  const components = api
    .find(({ specifier }) => specifier === MAIN)
    .exports.filter(({ kind }) => kind === 'component')
  for (const { name } of components) if (!exampleFor(name, examples)) yield `No story shows ${name}.`
  for (const name of OPERATED) {
    if (!components.some((each) => each.name === name))
      yield `scripts/site/devices.mjs: there is no component ${name}`
  }
}

const index =
  INTRO +
  api
    .filter(({ specifier }) => specifier.startsWith(MAIN))
    .map(sectionOf)
    .join('')
if (process.argv.includes('--check')) {
  const faults = new Set(findFaults())
  const committed = existsSync(FILE) && readFileSync(FILE, 'utf8').replaceAll('\r\n', '\n')
  if (committed !== index) faults.add('docs/api.md is out of date. Run "npm run api".')
  for (const fault of faults) console.error(fault)
  process.exitCode = faults.size ? 1 : 0
} else {
  writeFileSync(FILE, index)
}
