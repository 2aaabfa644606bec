// A page for each component, and the theme editor.
import { DEVICES, operationOf } from './devices.mjs'
import { isNamedFor } from './examples.mjs'
import { codeBlock, escape, highlight, prose, table, withMenu } from './html.mjs'
import { MAIN, componentPath, memberTable, referencePath } from './reference.mjs'

const COMMON_PROPS = `<a href="../${referencePath(MAIN)}#NodeProps">the props of every node</a>, such as <code>style</code>, <code>id</code> and <code>disabled</code>`

/** The example that is named for a component, or else the one that has least to do with anything else. */
export function exampleFor(name, examples) {
  const users = examples.filter(({ imports, isStandalone }) => isStandalone && imports.includes(name))
  return users.sort(
    (a, b) => isNamedFor(b, name) - isNamedFor(a, name) || a.imports.length - b.imports.length,
  )[0]
}

/** The page's script turns this into an editor and a preview. Without the script, the code can still be read. */
const playground = ({ code, theme = '' }) =>
  `<div class="example" data-theme="${theme}"><div class="preview"></div><div class="source">${codeBlock(highlight(code))}</div></div>`

function partsSection({ parts }) {
  if (!parts.length) return ''
  const list = parts.map((part) => `<code>${part}</code>`).join(', ')
  return `<h2 id="parts">Parts</h2><p>The <code>parts</code> prop, or a <a href="../manual/themes.html#parts">theme</a>, can restyle or replace each of these: ${list}.</p>`
}

function devicesSection({ name, takesCommonProps }) {
  const ways = operationOf(name)
  const pressable = takesCommonProps
    ? ' Given an <code>onPress</code>, it is pressed by a click, a tap, Enter or the south button.'
    : ''
  const rows = ways?.map((way, index) => [DEVICES[index], prose(way)])
  const body = rows
    ? table('Devices', ['Device', 'With the default bindings'], rows)
    : `<p>It takes no input of its own.${pressable}</p>`
  return `<h2 id="devices">How each device operates it</h2>${body}`
}

function componentPage(component, examples, names) {
  const { name, doc, members, takesCommonProps } = component
  const path = componentPath(name)
  const example = exampleFor(name, examples)
  const body = `<h1>${name}</h1><p class="lead">${prose(doc)}</p>
${example ? playground(example) : ''}
<h2 id="props">Props</h2>${memberTable(component, 'prop-', names)}
${takesCommonProps ? `<p>It also takes ${COMMON_PROPS}.</p>` : ''}
${partsSection(component)}
${devicesSection(component)}`
  const found = [
    { title: name, kind: 'Component', url: path, text: doc },
    ...members.map((prop) => ({
      title: prop.name,
      kind: `Prop of ${name}`,
      url: `${path}#prop-${prop.name}`,
      text: prop.doc,
    })),
  ]
  return { path, title: name, body, found }
}

export function componentPages(api, examples) {
  const { exports } = api.find(({ specifier }) => specifier === MAIN)
  const names = new Set(exports.map(({ name }) => name))
  const components = exports.filter(({ kind }) => kind === 'component')
  const rows = components.map(({ name, doc }) => [
    `<a href="../${componentPath(name)}">${name}</a>`,
    prose(doc),
  ])
  const body = `<h1>Components</h1><p>Each page has an example that you can edit.</p>${table('Components', ['Component', 'What it is for'], rows)}`
  const pages = [
    { path: 'components/index.html', title: 'Components', body, found: [] },
    ...components.map((component) => componentPage(component, examples, names)),
  ]
  return withMenu(pages)
}

export function themePage(examples) {
  const path = 'themes/index.html'
  const shown = examples.filter(({ isStandalone, theme }) => isStandalone && !theme)
  const options = shown.map(
    ({ title, slug, code }) =>
      `<option data-code="${escape(code)}"${slug === 'form' ? ' selected' : ''}>${escape(title)}</option>`,
  )
  const intro = 'Change the tokens of a theme, see each widget in it, and copy it out.'
  const body = `<h1>Theme editor</h1><p class="lead">${intro} The manual says <a href="../manual/themes.html">how to use a theme</a>.</p>
<div class="theme-editor">
<div class="sample"><p class="bar"><label>Start from <select name="base"></select></label> <label>Show <select name="story">${options.join('')}</select></label></p><div class="preview"></div><p class="problem" role="alert"></p></div>
<div class="tokens"></div>
</div>
<h2>Your theme</h2><p class="bar"><button type="button" name="copy">Copy the theme</button> <span role="status"></span></p><pre tabindex="0"><code id="theme-code"></code></pre>`
  return {
    path,
    title: 'Theme editor',
    body,
    found: [{ title: 'Theme editor', kind: 'Tool', url: path, text: intro }],
  }
}
