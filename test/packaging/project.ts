import { execFile, spawn } from 'node:child_process'
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { promisify, stripVTControlCharacters } from 'node:util'
import { onTestFinished } from 'vitest'
import { root } from '../../scripts/source-config.mjs'
import { readPackage } from '../../scripts/workspace.mjs'

/** A user's shell has none of the test runner's variables. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(NODE_ENV|NODE_PATH|VITEST.*|GIT_(DIR|INDEX_FILE|WORK_TREE)|npm_config_local_prefix)$/.test(name),
  ),
)

/** Runs a command and returns all that it printed. A failure's message has that too. */
export const run = (cwd, command, ...args) => runWith({}, cwd, command, ...args)

/** As `run`, with more environment variables. */
export async function runWith(variables, cwd, command, ...args) {
  try {
    const options = { cwd, env: { ...env, ...variables, npm_config_prefer_offline: 'true' } }
    const { stdout, stderr } = await promisify(execFile)(command, args, options)
    return stdout + stderr
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout ?? ''}`, { cause: error })
  }
}

const atOurVersion = (name) => `${name}@${readPackage(`node_modules/${name}`).manifest.version}`

const TEMPLATE = {
  'package.json': JSON.stringify({ name: 'game', private: true, type: 'module' }),
  'index.html':
    '<!doctype html><link rel="icon" href="data:,"><body style="margin:0"><script type="module" src="/src/main.tsx"></script>',
  'vite.config.js': "import solid from 'vite-plugin-solid'\nexport default { plugins: [solid()] }\n",
  'tsconfig.json': JSON.stringify({
    compilerOptions: {
      target: 'ES2022',
      module: 'ESNext',
      moduleResolution: 'bundler',
      jsx: 'preserve',
      jsxImportSource: 'solid-js',
      strict: true,
      skipLibCheck: true,
      noEmit: true,
    },
    include: ['src'],
  }),
}

/** A new Vite project with Solid's stock plugin, into which npm installs `packages`. */
export async function createProject(folder, packages) {
  function write(files) {
    for (const [path, text] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, path)), { recursive: true })
      writeFileSync(join(folder, path), text)
    }
  }
  write(TEMPLATE)
  const tools = ['vite', 'vite-plugin-solid', 'pixi.js', 'solid-js'].map(atOurVersion)
  await run(folder, 'npm', 'install', '--no-audit', '--no-fund', ...tools, ...packages)
  const vite = join(folder, 'node_modules/vite/bin/vite.js')

  /** Starts `vite dev` or `vite preview` for the length of the test, and resolves to its address. */
  function serve(command) {
    const server = spawn(process.execPath, [vite, command, '--host', '127.0.0.1', '--port', '0'], {
      cwd: folder,
      env,
    })
    onTestFinished(() => {
      server.kill()
    })
    let printed = ''
    return new Promise((resolve, reject) => {
      server.stderr.on('data', (data) => {
        printed += data
      })
      server.stdout.on('data', (data) => {
        printed += data
        const address = /http:\/\/127\.0\.0\.1:\d+\//.exec(stripVTControlCharacters(printed))
        if (address) resolve(address[0])
      })
      server.on('exit', () => reject(new Error(`vite ${command} ended:\n${printed}`)))
    })
  }

  return {
    folder,
    write,
    serve,
    build: (...args) => run(folder, process.execPath, vite, 'build', ...args),
    checkTypes: () => run(folder, process.execPath, join(root, 'node_modules/typescript/bin/tsc')),
  }
}

/** The README's first tsx block. */
export function readmeExample() {
  const block = /^```tsx\r?\n([\s\S]*?)^```/m.exec(readFileSync(join(root, 'README.md'), 'utf8'))
  if (!block) throw new Error('The README has no tsx block.')
  return block[1]
}
