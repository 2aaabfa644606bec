// The reference: a page for each entry, with an anchor for each export.
import { defaultIn } from './api-model.mjs'
import { codeBlock, escape, highlight, prose, table, withMenu } from './html.mjs'

export const MAIN = 'solid-hud'

const KINDS = { component: 'Components', function: 'Functions', value: 'Values', type: 'Types' }
const PLUMBING = 'Plumbing'
const PLUMBING_NOTE =
  'A game needs none of these. They are for writing a widget, or for using navigation without a HUD.'

export const referencePath = (specifier) =>
  `reference/${specifier.replace('@solid-hud/', '').replaceAll('/', '.')}.html`

/** An entry's exports under their headings, with the plumbing last. */
export function groupsOf(exports) {
  const headingOf = ({ kind, isPlumbing }) => (isPlumbing ? PLUMBING : KINDS[kind])
  return [...Object.values(KINDS), PLUMBING]
    .map((heading) => [heading, exports.filter((each) => headingOf(each) === heading)])
    .filter(([, list]) => list.length)
}

/** A name, as a link if the main entry exports it. */
const linked = (name, names) =>
  names.has(name) ? `<a href="../${referencePath(MAIN)}#${name}">${name}</a>` : name

const linkedType = (text, names) =>
  `<code>${escape(text).replace(/\b[A-Z]\w+/g, (name) => linked(name, names))}</code>`

/** Coloured code, in which the names of types are links. */
const linkedCode = (text, names) =>
  highlight(text).replace(/(?<="tok-typeName">)\w+/g, (name) => linked(name, names))

/** A table of props or members. A row's anchor is `prefix` and its name. */
export function memberTable({ name: owner, members }, prefix, names) {
  const rows = members.map(({ name, type, doc, isOptional }) => [
    `<code id="${escape(prefix + name)}" class="name">${escape(name)}${isOptional ? '?' : ''}</code>`,
    linkedType(type, names),
    prose(defaultIn(doc) ?? ''),
    prose(doc),
  ])
  return rows.length ? table(`What ${owner} has`, ['Name', 'Type', 'Default', 'Meaning'], rows) : ''
}

export const componentPath = (name) => `components/${name}.html`

function describe(item, names, isMain) {
  const { name, doc, kind, signature, examples } = item
  const code = [linkedCode(signature, names), ...examples.map(highlight)].map(codeBlock).join('')
  const more = kind === 'component' && isMain ? ` <a href="../${componentPath(name)}">Try ${name}</a>.` : ''
  return `<h3 id="${name}">${name}</h3><p>${prose(doc)}${more}</p>${code}${memberTable(item, `${name}.`, names)}`
}

function entryPage({ specifier, exports }, main) {
  const names = new Set(main.exports.map(({ name }) => name))
  const isInMain = ({ name, path }) =>
    specifier !== MAIN && main.exports.some((other) => other.name === name && other.path === path)
  const own = exports.filter((each) => !isInMain(each))
  const shared = exports.filter(isInMain)
  const path = referencePath(specifier)
  const sections = groupsOf(own).map(([heading, list]) => {
    const note = heading === PLUMBING ? `<p>${PLUMBING_NOTE}</p>` : ''
    const index = list.map(({ name }) => `<li><a href="#${name}">${name}</a></li>`).join('')
    return `<h2>${heading}</h2>${note}<ul class="names">${index}</ul>${list.map((item) => describe(item, names, specifier === MAIN)).join('\n')}`
  })
  const again = shared.map(
    ({ name }) => `<li id="${name}"><a href="../${referencePath(MAIN)}#${name}">${name}</a></li>`,
  )
  if (again.length) sections.push(`<h2>Also exported by ${MAIN}</h2><ul class="names">${again.join('')}</ul>`)
  // A component and its props are found on its own page, so its type of props is left out.
  const searchable = own.filter(({ kind }) => !(specifier === MAIN && kind === 'component'))
  const found = searchable.flatMap(({ name, doc, members }) => [
    { title: name, kind: 'Reference', url: `${path}#${name}`, text: doc },
    ...(names.has(name.replace(/Props$/, '')) && name.endsWith('Props') ? [] : members).map((member) => ({
      title: member.name,
      kind: `In ${name}`,
      url: `${path}#${name}.${member.name}`,
      text: member.doc,
    })),
  ])
  return { path, title: specifier, body: `<h1>${specifier}</h1>${sections.join('\n')}`, found }
}

export function referencePages(api) {
  const main = api.find(({ specifier }) => specifier === MAIN)
  const entries = [main, ...api.filter((entry) => entry !== main)]
  const pages = entries.map((entry) => entryPage(entry, main))
  const rows = entries.map(({ specifier, exports }) => [
    `<a href="../${referencePath(specifier)}">${specifier}</a>`,
    String(exports.length),
  ])
  const body = `<h1>Reference</h1>
<p>This is made from the doc comments in the source, which your editor shows too. Most games import only from <a href="../${referencePath(MAIN)}">${MAIN}</a>. Each <a href="../components/index.html">component</a> also has a page with an example.</p>
${table('Entries', ['Entry', 'Exports'], rows)}`
  return withMenu([{ path: 'reference/index.html', title: 'Reference', body, found: [] }, ...pages])
}
