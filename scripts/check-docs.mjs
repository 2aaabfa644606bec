// Type-checks each ts and tsx block of the manual as a module of its own, and follows relative links.
// A block whose first line names a file can be imported by the others of its page.
import { spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { anchorOf } from './heading-anchor.mjs'
import { root } from './source-config.mjs'
import { filesUnder } from './workspace.mjs'

const FENCE = /^( *)(`{3,})(\w*).*\n([\s\S]*?)^\1\2 *$/gm
const FILE_NAME = /^\/\/ ([\w-]+\.tsx?)\n/
const LINK = /\]\(<?([^)\s>]+)|^\[[^\]]+\]: +(\S+)|\b(?:src|href)="([^"]+)"/gm

const read = (path) => readFileSync(path, 'utf8').replaceAll('\r\n', '\n')
const lineAt = (text, index) => text.slice(0, index).split('\n').length
const blank = (text) => text.replace(/[^\n]/g, ' ')

/** The anchors that GitHub gives to a page's headings. */
function anchorsOf(path) {
  const seen = new Map()
  const headings = read(path)
    .replace(FENCE, '')
    .matchAll(/^#+ +(.+)$/gm)
  return [...headings].map(([, title]) => {
    const slug = anchorOf(title)
    const earlier = seen.get(slug) ?? 0
    seen.set(slug, earlier + 1)
    return earlier ? `${slug}-${earlier}` : slug
  })
}

function* brokenLinks(page) {
  const prose = read(join(root, page))
    .replace(FENCE, blank)
    .replace(/`[^`\n]*`/g, blank)
  for (const match of prose.matchAll(LINK)) {
    const link = match[1] ?? match[2] ?? match[3]
    if (/^([a-z]+:|\/\/)/i.test(link)) continue
    const [file, anchor] = link.split('#').map(decodeURIComponent)
    const target = file ? join(root, dirname(page), file) : join(root, page)
    const where = `${page}:${lineAt(prose, match.index)}`
    if (!existsSync(target)) yield `${where}: there is no file "${file}"`
    else if (anchor && target.endsWith('.md') && !anchorsOf(target).includes(anchor)) {
      yield `${where}: there is no heading "${link}"`
    }
  }
}

function typeErrors(pages) {
  const blocks = pages.flatMap((page) => {
    const text = read(join(root, page))
    return [...text.matchAll(FENCE)]
      .filter((match) => /^tsx?$/.test(match[3]))
      .map((match) => ({ page, line: lineAt(text, match.index), extension: match[3], code: match[4] }))
  })
  if (!blocks.length) return []
  // Examples may import whatever the tests can, such as a schema library.
  mkdirSync(join(root, 'test/results'), { recursive: true })
  const folder = mkdtempSync(join(root, 'test/results/docs-'))
  try {
    blocks.forEach(({ page, extension, code }, index) => {
      const own = join(folder, basename(page))
      const name = FILE_NAME.exec(code)?.[1]
      mkdirSync(own, { recursive: true })
      writeFileSync(join(own, `block-${index}.${extension}`), `${code}\nexport {}\n`)
      if (name) writeFileSync(join(own, name), `export * from './block-${index}'\n`)
    })
    const config = {
      extends: join(root, 'tsconfig.json'),
      include: ['.', join(root, 'packages/*/src/**/*.d.ts')],
      exclude: [],
    }
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config))
    const tsc = join(root, 'node_modules/typescript/bin/tsc')
    const run = spawnSync(process.execPath, [tsc, '-p', folder, '--pretty', 'false'], { cwd: root })
    if (run.status === 0) return []
    const locate = (_, index, line) => `${blocks[index].page}:${blocks[index].line + Number(line)}`
    return [`${run.stdout}${run.stderr}`.replace(/^.*block-(\d+)\.tsx?\((\d+),\d+\)/gm, locate)]
  } finally {
    rmSync(folder, { recursive: true })
  }
}

const pages = [
  ...['README.md', 'CONTRIBUTING.md'].filter((page) => existsSync(join(root, page))),
  ...filesUnder(join(root, 'docs'), /\.md$/).map((page) => `docs/${page}`),
]
const faults = [...pages.flatMap((page) => [...brokenLinks(page)]), ...typeErrors(pages)]
for (const fault of faults) console.error(fault)
process.exitCode = faults.length ? 1 : 0
