import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { readPackage } from '../../scripts/workspace.mjs'
import { picture } from '../browser/harness'
import { POLL, visit } from '../packaging/ink'
import { readRecipe } from '../packaging/manual'
import { createProject, repository, tarballOf } from './project'

const SCREEN = { width: 390, height: 700 }
const CYAN = [0, 255, 255]
const PAUSE = [SCREEN.width - 50, 36]

test('a copy of the starter installs, passes its tests, builds and can be played', async () => {
  const project = createProject('starter')
  cpSync(join(repository, 'playground/starter'), project.folder, { recursive: true })
  const [commands] = readRecipe('playground/starter/README.md').scripts
  await project.follow(commands.slice(0, -1), tarballOf(readPackage('.')))

  const page = await visit(await project.serve(commands.at(-1)), SCREEN)
  const colorAt = async (x, y) => (await picture(page)).at(x, y)
  const [middle, level] = [SCREEN.width / 2, SCREEN.height / 2]
  await expect.poll(() => colorAt(middle, level), POLL).toEqual(CYAN)

  const aside = 60
  await page.mouse.move(aside, level)
  await page.mouse.down()
  await expect.poll(() => colorAt(aside, level), POLL).toEqual(CYAN)
  await page.mouse.up()

  await page.mouse.click(...PAUSE)
  await expect.poll(() => colorAt(aside, level), POLL).not.toEqual(CYAN)
  await page.keyboard.press('Escape')
  await expect.poll(() => colorAt(aside, level), POLL).toEqual(CYAN)
})
