// Follows the README word for word, on this machine's Node and on the current LTS.
import { spawnSync } from 'node:child_process'
import { delimiter, join } from 'node:path'
import { beforeAll, describe, expect, inject, test } from 'vitest'
import { run, userEnv } from '../packaging/commands'
import { POLL, ink, visit } from '../packaging/ink'
import { readRecipe } from '../packaging/manual'
import { README, createProject, expectExampleToWork, gitUrl, repository } from './project'

/** The current LTS, and the one before. Each October the next even version takes over. */
const LTS_VERSIONS = [26, 24]

const hasMicromamba = !spawnSync('micromamba', ['--version']).error

function fromCondaForge(major) {
  const name = `lts-${major}`
  const folder = join(inject('scratch'), name)
  return {
    name,
    major,
    isAtHand: hasMicromamba,
    variables: { PATH: join(folder, 'bin') + delimiter + userEnv.PATH },
    install: () =>
      run('.', 'micromamba', 'create', '-y', '-p', folder, '-c', 'conda-forge', `nodejs=${major}`),
  }
}

const NODES = [
  { name: 'own', major: Number.parseInt(process.versions.node), isAtHand: true },
  ...LTS_VERSIONS.map(fromCondaForge),
]

test('the README names a major version for each package that it installs', () => {
  const words = README.scripts[0]
    .filter((line) => line.startsWith('npm install'))
    .flatMap((line) => line.split(' ').slice(2))
  const packages = words.filter((word) => !/^(--|git\+)/.test(word))
  expect(packages).toContain('solid-js@2')
  expect(packages.filter((name) => !/.@\d+$/.test(name))).toEqual([])
})

for (const { name, major, isAtHand, variables, install } of NODES) {
  describe.runIf(isAtHand)(`on Node ${major} (${name})`, () => {
    beforeAll(async () => {
      await install?.()
    })

    test('its commands and files make a game that runs', async () => {
      const project = createProject(`readme-${name}`, variables)
      expect(await project.run('node --version')).toMatch(`v${major}.`)
      const [setUp, [start]] = README.scripts
      await project.follow(setUp, gitUrl)
      project.write(README.files)
      await expectExampleToWork(await project.serve(start))
    })

    test('its commands start the playground and the tests in a fresh clone', async () => {
      const clone = createProject(`clone-${name}`, variables)
      await clone.run(`git clone --quiet "${repository}" .`)
      const [start, runTests] = readRecipe('README.md', 'In the clone').scripts[0]
      // The whole of the tests has its own place in CI.
      expect(await clone.run(`${runTests} -- playground/starter`)).toMatch(/Tests +\d+ passed/)
      const page = await visit(await clone.serve(start), { width: 640, height: 360 })
      await page.waitForSelector('canvas', POLL)
      await expect.poll(async () => (await ink(page)).text, POLL).toBeGreaterThan(30)
    })
  })
}
