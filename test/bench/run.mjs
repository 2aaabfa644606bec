// Runs the benchmarks and prints their tables. See README.md beside this file.
import { existsSync, mkdirSync, writeFileSync } from 'node:fs'
import { cpus } from 'node:os'
import { resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { launchChromium } from '../../scripts/chromium.mjs'
import { root } from '../../scripts/source-config.mjs'
import { filesUnder } from '../../scripts/workspace.mjs'
import { differences } from './raid/compare.mjs'
import { screenFor } from './raid/scene.mjs'
import { judge } from './targets.mjs'
import { comparisonTable, targetTable, timingTable } from './report.mjs'
import { serveBuilt } from './site.mjs'
import { measureSubject, openSubject } from './subject.mjs'

const budget = (frames, ms, fewest = 5) => ({ frames, ms, fewest })
const FULL = {
  pages: (count) => (count > 200 ? 7 : 21),
  restMs: 1000,
  mounts: 9,
  warmUp: budget(3000, 1000),
  hot: budget(500, 500),
  turns: 10,
  timing: budget(10, 1500, 2),
  allocation: budget(100, 500),
}
const QUICK = {
  pages: () => 1,
  restMs: 500,
  mounts: 3,
  warmUp: budget(3000, 300),
  hot: budget(200, 200),
  turns: 1,
  timing: budget(15, 700),
  allocation: budget(30, 100),
}
/** Two subjects only, with enough samples to show a difference of a tenth. */
const SIDE_BY_SIDE = { ...FULL, pages: () => 11, mounts: 6, turns: 12, timing: budget(10, 500, 2) }
const SCREEN = { width: 1280, height: 720, resolution: 1 }

const { values: flags } = parseArgs({
  options: {
    against: { type: 'string' },
    only: { type: 'string' },
    frames: { type: 'string' },
    quick: { type: 'boolean' },
    profile: { type: 'boolean' },
  },
})
const thorough = flags.against ? SIDE_BY_SIDE : FULL
const plan = { ...(flags.quick ? QUICK : thorough), profile: flags.profile }
const results = `${root}test/results/bench/`

function fail(message) {
  console.error(message)
  process.exit(1)
}

function chooseSubjects() {
  const list = (folder, adapter) =>
    filesUnder(`${root}test/bench/${folder}`, /^[^/]+\.tsx?$/).map((file) => ({
      name: file.replace(/\.tsx?$/, ''),
      path: `${folder}/${file}`,
      adapter,
    }))
  const counts = (flags.frames ?? (flags.quick || flags.against ? '200' : '200,2000')).split(',').map(Number)
  if (!counts.every((count) => Number.isInteger(count) && count > 0))
    fail('--frames takes counts, as in 200,2000.')
  const contenders = list('raid/contenders', 'raid/contest.ts')
  const all = [
    ...counts.flatMap((count) => contenders.map((each) => ({ ...each, count, screen: screenFor(count) }))),
    ...list('scenarios', 'page/scenario.ts').map((each) => ({ ...each, screen: SCREEN })),
  ]
  const namesOf = ({ name, count }) => [name, count ? 'raid' : 'scenarios']
  const known = new Set(all.flatMap(namesOf))
  const wanted = flags.against ? ['solid-hud'] : (flags.only?.split(',') ?? [...known])
  const unknown = wanted.find((name) => !known.has(name))
  if (unknown !== undefined) fail(`There is no "${unknown}". --only takes: ${[...known].join(', ')}.`)
  return all.filter((subject) => namesOf(subject).some((name) => wanted.includes(name)))
}

/** Compares each contender's screenshots with the first's, wherever they are at full resolution. */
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
  if (flags.only) fail('--against runs our raid scene alone, so it takes no --only.')
  const folder = resolve(process.env.INIT_CWD ?? '.', flags.against)
  const entry = resolve(folder, 'dist/index.js')
  if (!existsSync(entry)) fail(`There is no ${entry}. Run "npm run build" in ${folder} first.`)
  return entry
}

const library = flags.against && otherLibrary()
const chosen = chooseSubjects()
const modules = ['page/measure.ts', ...chosen.flatMap(({ path, adapter }) => [path, adapter])]
const site = await serveBuilt(modules)
const otherSite = library ? await serveBuilt(modules, library) : undefined
const subjects = chosen.flatMap((subject) => [
  { ...subject, site },
  ...(otherSite ? [{ ...subject, name: 'other-checkout', site: otherSite }] : []),
])
const browser = await launchChromium()
const machine = `Chromium ${browser.version()}, software GPU (SwiftShader), ${cpus().length} cores of ${cpus()[0]?.model}`
const rows = []
const faults = []
mkdirSync(results, { recursive: true })
console.log(machine)

/** Adds the subjects' rows and faults to the lists above, and returns those that finished, with their files. */
async function measureInTurns(group) {
  const runs = group.map((subject) => {
    const label = [subject.name, subject.count].filter(Boolean).join('-')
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
      run.rows = value?.map((row) => ({ subject: run.name, count: run.count, ...row }))
    }
  }
  for (const context of browser.contexts()) await context.close()
  const finished = runs.filter((run) => run.rows)
  rows.push(...finished.flatMap((run) => run.rows))
  return finished
}

try {
  for (const count of new Set(subjects.map((subject) => subject.count))) {
    console.error(`Measuring ${count ? `${count} raid frames` : 'scenarios'}`)
    const measured = await measureInTurns(subjects.filter((each) => each.count === count))
    if (!measured.length) continue
    console.log(`\n## ${count ? `${count} raid frames` : 'Scenarios'}\n`)
    console.log(timingTable(rows.filter((row) => row.count === count)))
    if (otherSite) console.log(`\n${comparisonTable(rows.filter((row) => row.count === count))}`)
    if (count) faults.push(...checkPictures(measured))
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
