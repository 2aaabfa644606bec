import { readFileSync, readdirSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'

const ID = 'virtual:game-icons'
const QUOTED_NAME = /['"](?:game-icons:)?([a-z0-9-]+)(?=['"])/g

/** A Vite plugin. `virtual:game-icons` is the game-icons set, cut down to the names quoted in a folder's source. */
export function gameIcons(folder) {
  return {
    name: 'game-icons',
    resolveId: (id) => (id === ID ? `\0${ID}` : undefined),
    load(id) {
      if (id !== `\0${ID}`) return undefined
      const path = createRequire(join(folder, 'index.js')).resolve('@iconify-json/game-icons/icons.json')
      const { prefix, width, height, icons: all } = JSON.parse(readFileSync(path, 'utf8'))
      const icons = {}
      for (const file of readdirSync(folder, { recursive: true }).filter((name) => /\.tsx?$/.test(name))) {
        this.addWatchFile(join(folder, file))
        for (const [, name] of readFileSync(join(folder, file), 'utf8').matchAll(QUOTED_NAME)) {
          if (Object.hasOwn(all, name)) icons[name] = all[name]
        }
      }
      return `export default ${JSON.stringify({ prefix, width, height, icons })}`
    },
  }
}
