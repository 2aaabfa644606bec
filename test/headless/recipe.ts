import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { onTestFinished } from 'vitest'
import { root } from '../../scripts/source-config.mjs'
import { readRecipe } from '../packaging/manual'

/** Loads a file that the manual prints under a heading. */
export async function importRecipe(page, heading, file) {
  mkdirSync(`${root}test/results`, { recursive: true })
  const folder = mkdtempSync(`${root}test/results/recipe-`)
  onTestFinished(() => rmSync(folder, { recursive: true }))
  writeFileSync(`${folder}/${file}`, readRecipe(page, heading).files[file])
  return import(`${folder}/${file}`)
}
