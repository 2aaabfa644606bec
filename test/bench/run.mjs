// Runs the benchmarks and prints their tables. See README.md beside this file.
import { existsSync, mkdirSync, writeFileSync } from 'node:fs'
import { cpus } from 'node:os'
import { resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { launchChromium } from '../../scripts/chromium.mjs'
import { root } from '../../scripts/source-config.mjs'
import { chooseSubjects } from './choose.mjs'
import { differences } from './raid/compare.mjs'
import { comparisonTable, targetTable, timingTable } from './report.mjs'
import { serveBuilt } from './site.mjs'
import { measureSubject, openSubject } from './subject.mjs'
import { judge } from './targets.mjs'

const budget = (frames, ms, fewest = 5) => ({ frames, ms, fewest })
const USUAL = {
  pages: 5,
  restMs: 600,
  mounts: 6,
  warmUp: budget(3000, 600),
  hot: budget(300, 250),
  turns: 6,
  timing: budget(8, 400, 2),
  allocation: budget(50, 200),
}
/** Enough samples to show a difference of a tenth. */
const THOROUGH = { ...USUAL, pages: 11, restMs: 1000, mounts: 12, warmUp: budget(3000, 1000), turns: 14 }
const QUICK = { ...USUAL, pages: 1, mounts: 3, turns: 1, timing: budget(15, 700) }

const { values: flags } = parseArgs({
  options: {
    against: { type: 'string' },
    only: { type: 'string' },
    count: { type: 'string' },
    all: { type: 'boolean' },
    quick: { type: 'boolean' },
    thorough: { type: 'boolean' },
    profile: { type: 'boolean' },
  },
})
const careful = flags.thorough ? THOROUGH : USUAL
const plan = { ...(flags.quick ? QUICK : careful), profile: flags.profile }
const results = `${root}test/results/bench/`

function fail(message) {
  console.error(message)
  process.exit(1)
}

/** Compares each raid contender's screenshots with the first's, wherever they are at full resolution. */
function checkPictures(subjects) {
  const [first, ...others] = subjects
  if (!others.length || first.screen.resolution !== 1) return []
  const compare = (a, b) => differences(a, b, first.count)
  if (!compare(first.files['mounted.png'], first.files['changed.png']).length) {
    return [`${first.name} draws the same before and after a change.`]
  }
  const faults = others.flatMap(({ name, files }) =>
    ['mounted.png', 'changed.png'].flatMap((file) => {
      const found = compare(files[file], first.files[file])
      return found.length
        ? [`${name} differs from ${first.name} in ${found.length} places of ${file}: ${found[0]}`]
        : []
    }),
  )
  if (!faults.length) console.log(`\nAll ${subjects.length} draw the same picture, before and after changes.`)
  return faults
}

/** The built entry of the checkout that `--against` names. npm runs scripts from the root, so INIT_CWD has the caller's folder. */
function otherLibrary() {
  const folder = resolve(process.env.INIT_CWD ?? '.', flags.against)
  const entry = resolve(folder, 'dist/index.js')
  if (!existsSync(entry)) fail(`There is no ${entry}. Run "npm run build" in ${folder} first.`)
  return entry
}

const library = flags.against && otherLibrary()
const chosen = chooseSubjects(flags, fail)
const modulesOf = (list) => ['page/measure.ts', ...list.flatMap(({ path, adapter }) => [path, adapter])]
const compared = library ? chosen.filter(({ name }) => name === 'solid-hud') : []
const site = await serveBuilt(modulesOf(chosen))
const otherSite = library ? await serveBuilt(modulesOf(compared), library) : undefined
const subjects = [
  ...chosen.map((subject) => ({ ...subject, site })),
  ...compared.map((subject) => ({ ...subject, name: 'other-checkout', site: otherSite })),
]
const browser = await launchChromium()
const machine = `Chromium ${browser.version()}, software GPU (SwiftShader), ${cpus().length} cores of ${cpus()[0]?.model}`
const rows = []
const faults = []
mkdirSync(results, { recursive: true })
console.log(machine)

/** Adds the subjects' faults to the list above, and returns those that finished, with their rows and files. */
async function measureInTurns(group) {
  const runs = group.map((subject) => {
    const label = [subject.scene, subject.name, subject.count].filter(Boolean).join('-')
    const files = {}
    const keep = (file, bytes) => {
      files[file] = bytes
      writeFileSync(`${results}${label}-${file.replace(/[^\w.]+/g, '-')}`, bytes)
    }
    const open = () => openSubject(browser, subject.site.origin, subject)
    return { ...subject, label, files, steps: measureSubject(open, subject, plan, keep) }
  })
  const running = new Set(runs)
  while (running.size) {
    for (const run of running) {
      const { done, value } = await run.steps.next().catch((error) => {
        faults.push(`${run.label} failed: ${error.message}`)
        return { done: true }
      })
      if (done) running.delete(run)
      const { scene, name, count, nodes } = run
      run.rows = value?.map((row) => ({ scene, subject: name, count, nodes, ...row }))
    }
  }
  for (const context of browser.contexts()) await context.close()
  return runs.filter((run) => run.rows)
}

const titleOf = ({ scene, count }) => (count ? `${scene}, ${count}` : scene)

try {
  for (const title of new Set(subjects.map(titleOf))) {
    console.error(`Measuring ${title}`)
    const measured = await measureInTurns(subjects.filter((each) => titleOf(each) === title))
    if (!measured.length) continue
    const found = measured.flatMap((run) => run.rows)
    rows.push(...found)
    console.log(`\n## ${title}\n\n${timingTable(found)}`)
    if (found.some(({ subject }) => subject === 'other-checkout')) console.log(`\n${comparisonTable(found)}`)
    if (measured[0].scene === 'raid') faults.push(...checkPictures(measured))
  }
} finally {
  await browser.close()
  await site.close()
  await otherSite?.close()
}

const verdicts = judge(rows)
if (verdicts.length) console.log(`\n## Targets\n\n${targetTable(verdicts)}`)
writeFileSync(`${results}results.json`, JSON.stringify({ machine, plan, rows, verdicts, faults }, null, 2))
if (faults.length) fail(`\n${faults.join('\n')}`)
