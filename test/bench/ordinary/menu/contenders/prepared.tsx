import { createPrepared } from 'solid-hud'
import type { Contender } from '../contest'
import { OptionsForm } from '../options'

/** The form is made ahead of time, and kept. */
export default (() => createPrepared(OptionsForm)) satisfies Contender
