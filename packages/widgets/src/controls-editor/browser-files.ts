import type { PlayerFile } from '../settings/player-file'

/** How a `ControlsEditor` reaches the player's files. */
export interface ControlsFiles {
  /** Hands the player a file. */
  save(text: string, name: string): unknown
  /** Asks the player for one, and gives `undefined` if they decline. */
  open(): PlayerFile | undefined | PromiseLike<PlayerFile | undefined>
}

/** One byte past what a file may have, so that a huge one is refused without being read. */
const MOST_READ = 1_048_577

/** A download, and the browser's file picker. */
export const browserFiles: ControlsFiles = {
  save(text, name) {
    const href = `data:application/json;charset=utf-8,${encodeURIComponent(text)}`
    Object.assign(document.createElement('a'), { href, download: name }).click()
  },
  open: () =>
    new Promise((resolve) => {
      const picker = Object.assign(document.createElement('input'), { type: 'file', accept: '.json,.txt' })
      picker.addEventListener('change', () => resolve(picker.files?.[0]?.slice(0, MOST_READ).arrayBuffer()))
      picker.addEventListener('cancel', () => resolve(undefined))
      picker.click()
    }),
}
