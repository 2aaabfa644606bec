// The README and docs/, as pages.
import { readFileSync } from 'node:fs'
import { posix } from 'node:path'
import { Marked } from 'marked'
import { anchorOf } from '../heading-anchor.mjs'
import { root } from '../source-config.mjs'
import { filesUnder } from '../workspace.mjs'
import { codeBlock, escape, highlight, table, withMenu } from './html.mjs'

const SCRIPT = /^(tsx?|js|jsonc?)$/

/** Where a file of the checkout is on the site, if it is there at all. */
function sitePathOf(file) {
  if (file === 'README.md') return 'manual/index.html'
  if (file === 'docs/api.md') return 'reference/index.html'
  return file.startsWith('docs/') ? file.replace('docs/', 'manual/').replace(/\.md$/, '.html') : undefined
}

function resolveLink(from, href) {
  if (/^([a-z]+:|#)/.test(href)) return href
  const [file, anchor] = href.split('#')
  const path = sitePathOf(posix.join(posix.dirname(from), file))
  return path && `../${path}${anchor ? `#${anchor}` : ''}`
}

function rendererFor(file) {
  return {
    heading({ tokens, depth, text }) {
      return `<h${depth} id="${anchorOf(text)}">${this.parser.parseInline(tokens)}</h${depth}>`
    },
    code: ({ text, lang }) => codeBlock(SCRIPT.test(lang) ? highlight(text) : escape(text)),
    link({ href, tokens }) {
      const target = resolveLink(file, href)
      const label = this.parser.parseInline(tokens)
      // The source is not on the site, so a link to it is left as words.
      return target ? `<a href="${escape(target)}">${label}</a>` : label
    },
    image: ({ href, text }) => `<img src="${resolveLink(file, href)}" alt="${escape(text)}" loading="lazy">`,
    table({ header, rows }) {
      const cells = (row) => row.map(({ tokens }) => this.parser.parseInline(tokens))
      const head = cells(header).map((cell) => cell || '<span class="unseen">Name</span>')
      return table('Table', head, rows.map(cells))
    },
  }
}

/** An entry of the search for each heading, with the words beneath it. */
function sectionsOf(tokens, path, title) {
  const sections = []
  for (const { type, text, depth, raw } of tokens) {
    if (type === 'heading')
      sections.push({
        title: text,
        kind: depth === 1 ? 'Manual' : title,
        url: `${path}#${anchorOf(text)}`,
        text: '',
      })
    else if (type !== 'code')
      sections.at(-1).text += ` ${raw.replace(/\]\(.*?\)|[`|*[]|-{3,}/g, '').replace(/\s+/g, ' ')}`
  }
  return sections
}

function pageOf(file) {
  const marked = new Marked({ renderer: rendererFor(file) })
  const source = readFileSync(root + file, 'utf8')
  const tokens = marked.lexer(source)
  const path = sitePathOf(file)
  const title = file === 'README.md' ? 'Overview' : tokens[0].text
  return { path, title, body: marked.parse(source), found: sectionsOf(tokens, path, title) }
}

export function manualPages() {
  const readme = readFileSync(`${root}README.md`, 'utf8')
  // The README's table of contents, which comes last, gives the order.
  const place = (file) => readme.lastIndexOf(`(${file})`)
  const files = filesUnder(`${root}docs`, /\.md$/).map((name) => `docs/${name}`)
  const ordered = files.filter((file) => file !== 'docs/api.md').sort((a, b) => place(a) - place(b))
  return withMenu(['README.md', ...ordered].map(pageOf))
}
