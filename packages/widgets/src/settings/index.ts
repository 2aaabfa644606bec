export { createSettings } from './create-settings'
export type { PlayerFile } from './player-file'
export type * from './types'
