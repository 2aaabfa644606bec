import { expect, test } from 'vitest'
import { readPackage } from '../../scripts/workspace.mjs'
import { run } from '../packaging/commands'
import { readRecipe } from '../packaging/manual'
import { README, createProject, expectExampleToWork, gitUrl, repository, tarballOf } from './project'

const whole = readPackage('.')
const { files, scripts } = readRecipe('docs/other-projects.md', 'pnpm')
const withOurPnpm = (command) => command.replace(/^pnpm/, `npx --yes ${whole.manifest.packageManager}`)
const [fromTarball, fromGit] = scripts.map((commands) => commands.map(withOurPnpm))

// The second test takes over the first one's install.
const project = createProject('pnpm')

test('pnpm installs the tarball', async () => {
  project.write({ 'package.json': '{ "type": "module" }', ...README.files })
  await project.follow(fromTarball, tarballOf(whole))
  await expectExampleToWork(await project.preview())
  await expectExampleToWork(await project.serve('npx vite'))
})

test('pnpm installs from git once the build is allowed', async () => {
  await project.run(withOurPnpm('pnpm remove solid-hud'))
  await expect(project.follow(fromGit, gitUrl)).rejects.toThrow(/onlyBuiltDependencies/)
  const commit = (await run(repository, 'git', 'rev-parse', 'HEAD')).trim()
  const settings = files['pnpm-workspace.yaml'].replace(/git\+\S+#COMMIT/, `${gitUrl}#${commit}`)
  project.write({ 'pnpm-workspace.yaml': settings })
  await project.follow(fromGit, gitUrl)
  await expectExampleToWork(await project.preview())
})
