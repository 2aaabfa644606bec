export { Dialogue } from './dialogue'
export type { Speech } from './speech'
export type { DialogueChoice, DialogueLine, DialogueProps } from './types'
