// What every page of the site is made of.
import { classHighlighter, highlightCode } from '@lezer/highlight'
import { parser } from '@lezer/javascript'
import { marked } from 'marked'

const ESCAPES = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' }
const tsxParser = parser.configure({ dialect: 'jsx ts' })

export const escape = (text) => text.replace(/[&<>"]/g, (sign) => ESCAPES[sign])

/** Source as HTML, with the class names that the editor uses too. */
export function highlight(code) {
  let html = ''
  const addText = (text, classes) => {
    html += classes ? `<span class="${classes}">${escape(text)}</span>` : escape(text)
  }
  highlightCode(code, tsxParser.parse(code), classHighlighter, addText, () => addText('\n'))
  return html
}

/** A block that scrolls must take focus, or a keyboard could not scroll it. */
export const codeBlock = (html) => `<pre tabindex="0"><code>${html}</code></pre>`

/** A doc comment as HTML. */
export const prose = (doc) => marked.parseInline(doc)

export function table(label, head, rows) {
  const line = (tag, cells) => `<tr>${cells.map((cell) => `<${tag}>${cell}</${tag}>`).join('')}</tr>`
  const body = rows.map((cells) => line('td', cells)).join('\n')
  return `<div class="table" tabindex="0" role="group" aria-label="${escape(label)}"><table><thead>${line('th', head)}</thead><tbody>${body}</tbody></table></div>`
}

const SECTIONS = [
  ['Manual', 'manual/index.html'],
  ['Components', 'components/index.html'],
  ['Reference', 'reference/index.html'],
  ['Theme editor', 'themes/index.html'],
  ['Gallery', 'gallery.html'],
]

export const GAMES = [
  ['Arena', 'index.html', 'A boss fight with a full HUD, in three languages'],
  ['Pixel RPG', 'rpg.html', 'A village at 320 by 180, with a shop and a conversation'],
  ['Card table', 'cards.html', 'A fanned hand, with filters, masks and glows'],
]

const folderOf = (path) => path.split('/')[0]

function links(list, isCurrent) {
  const item = ([title, path]) =>
    `<li><a href="../${path}"${isCurrent(path) ? ' aria-current="page"' : ''}>${escape(title)}</a></li>`
  return `<ul>${list.map(item).join('')}</ul>`
}

/** Gives each page of a section a menu of them all. */
export function withMenu(pages) {
  const menu = pages.map(({ title, path }) => [title, path])
  return pages.map((page) => ({ ...page, menu }))
}

/** A whole page. Each lies one folder down. `menu` lists its neighbours as `[title, path]`. */
export function layOut({ path, title, body, menu = [] }, script) {
  const side = `<details class="menu"><summary>In this section</summary><nav aria-label="Section">${links(menu, (other) => other === path)}</nav></details>`
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escape(title)} · solid-hud</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="../site.css">
<script type="module" src="../${script}"></script>
<header>
<a class="brand" href="../manual/index.html">solid-hud</a>
<nav aria-label="Site">${links([...SECTIONS, ...GAMES], (other) => folderOf(other) === folderOf(path))}</nav>
<form role="search"><input type="search" aria-label="Search the site" placeholder="Search" autocomplete="off"><div class="results" hidden><p role="status"></p><ul></ul></div></form>
</header>
<div class="page">${menu.length ? side : ''}<main>${body}</main></div>
</html>`
}
