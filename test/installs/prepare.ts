import { cpSync, rmSync } from 'node:fs'
import { basename, join } from 'node:path'
import { root } from '../../scripts/source-config.mjs'
import { createScratch, pack, run } from '../packaging/commands'

const NOT_SOURCE = ['.git', '.scratch', 'node_modules', 'dist', 'results']

/** A repository of the files as they are now, so that uncommitted work is tested too. */
async function snapshot(folder) {
  cpSync(root, folder, { recursive: true, filter: (path) => !NOT_SOURCE.includes(basename(path)) })
  const git = (...args) =>
    run(folder, 'git', '-c', 'user.name=test', '-c', 'user.email=test@example.invalid', ...args)
  await git('init')
  await git('add', '.')
  await git('commit', '--no-gpg-sign', '--quiet', '-m', 'Snapshot')
}

/** Makes what every test installs from: the tarballs, and a git repository. */
export default async function prepare(project) {
  const scratch = createScratch()
  await pack(scratch)
  await snapshot(join(scratch, 'repository'))
  project.provide('scratch', scratch)
  return () => rmSync(scratch, { recursive: true, force: true, maxRetries: 3 })
}
