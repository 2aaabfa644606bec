// A Vite plugin that adds the manual, the components' pages and the reference to the playground.
import { readFileSync } from 'node:fs'
import { extname } from 'node:path'
import { root } from '../source-config.mjs'
import { filesUnder } from '../workspace.mjs'

const SOURCE_SCRIPT = 'src/site/page.ts'
const BUILT_SCRIPT = 'assets/site.js'
const PREVIEW = 'preview/index.html'
const OURS = /^(manual|components|reference|themes|preview)\/|^(site\.css|search\.json)$/
const TYPES = {
  '.html': 'text/html',
  '.css': 'text/css',
  '.json': 'application/json',
  '.png': 'image/png',
  '.jpg': 'image/jpeg',
}

/** Each file of the site but the preview, by its path. The compiler is slow to load, so it waits until now. */
async function makeFiles(script) {
  const { readApi } = await import('./api-model.mjs')
  const { componentPages, themePage } = await import('./components.mjs')
  const { readExamples } = await import('./examples.mjs')
  const { GAMES, layOut } = await import('./html.mjs')
  const { manualPages } = await import('./manual.mjs')
  const { referencePages } = await import('./reference.mjs')
  const api = readApi()
  const examples = readExamples()
  const pages = [
    ...componentPages(api, examples),
    ...manualPages(),
    themePage(examples),
    ...referencePages(api),
  ]
  const found = [
    ...pages.flatMap((page) => page.found),
    ...examples.map(({ title, slug, group }) => ({
      title,
      kind: 'Gallery',
      url: `gallery.html?story=${slug}`,
      text: group,
    })),
    ...GAMES.map(([title, url, text]) => ({ title, kind: 'Game', url, text })),
  ]
  const images = filesUnder(`${root}docs/images`, /./)
  return new Map([
    ...pages.map((page) => [page.path, layOut(page, script)]),
    ...images.map((name) => [`manual/images/${name}`, readFileSync(`${root}docs/images/${name}`)]),
    [
      'site.css',
      ['site', 'code'].map((name) => readFileSync(`${root}playground/src/site/${name}.css`)).join(''),
    ],
    ['search.json', JSON.stringify(found)],
  ])
}

const makePreview = async () => (await import('./preview.mjs')).buildPreview()

/** Makes the files when they are first asked for, and again after the source or the manual has changed. */
function serve(server) {
  let files
  let preview
  server.watcher.add([`${root}docs`, `${root}README.md`, `${root}packages`])
  server.watcher.on('change', () => {
    files = undefined
    preview = undefined
  })
  async function read(path) {
    if (path === PREVIEW) {
      preview ??= makePreview()
      return preview
    }
    files ??= makeFiles(SOURCE_SCRIPT)
    return (await files).get(path)
  }
  server.middlewares.use((request, response, next) => {
    const path = request.url.split('?')[0].slice(1).replace(/\/$/, '/index.html')
    if (!OURS.test(path)) return next()
    read(path).then((content) => {
      response.writeHead(content ? 200 : 404, { 'Content-Type': TYPES[extname(path)] ?? 'text/plain' })
      response.end(content)
    }, next)
  })
}

export function site() {
  return [
    { name: 'site:serve', apply: 'serve', configureServer: serve },
    {
      name: 'site:build',
      apply: 'build',
      buildStart() {
        this.emitFile({ type: 'chunk', id: `${root}playground/${SOURCE_SCRIPT}`, fileName: BUILT_SCRIPT })
      },
      async generateBundle() {
        const files = [...(await makeFiles(BUILT_SCRIPT)), [PREVIEW, await makePreview()]]
        for (const [fileName, source] of files) this.emitFile({ type: 'asset', fileName, source })
      },
    },
  ]
}
