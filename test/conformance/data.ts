import { readFileSync } from 'node:fs'
import { join } from 'node:path'

/** The text of a file of outside test data. Without `HUD_CONFORMANCE_DIR` it is `undefined`, and tests skip. */
export function conformanceFile(name: string): string | undefined {
  const folder = process.env.HUD_CONFORMANCE_DIR
  return folder ? readFileSync(join(folder, name), 'utf8') : undefined
}
