// Tests take their commands and files from the manual, so that it cannot drift from what works.
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '../../scripts/source-config.mjs'

const BLOCK = /^```(\w+)\n([\s\S]*?)^```$/gm
/** A block is a file if its first line is a comment that holds only the file's name. */
const FILE_NAME = /^(?:\/\/|#|<!--) ([\w./-]+\.\w+)(?: -->)?\n/

/** The blocks of a page under a `##` heading, or with no heading, those before the first. */
export function readRecipe(page, heading) {
  const sections = readFileSync(join(root, page), 'utf8').replaceAll('\r\n', '\n').split(/^## /m)
  const section = heading ? sections.find((each) => each.startsWith(`${heading}\n`)) : sections[0]
  if (!section) throw new Error(`${page} has no heading "${heading}".`)
  const files = {}
  const scripts = []
  for (const [, language, text] of section.matchAll(BLOCK)) {
    const name = FILE_NAME.exec(text)?.[1]
    if (name) files[name] = text
    else if (language === 'sh') scripts.push(text.replace(/ +#.*/g, '').trim().split('\n'))
  }
  return { files, scripts }
}
