import type { Contender } from '../contest'
import { OptionsForm } from '../options'

/** The menu is made each time that it opens. */
export default (() => OptionsForm) satisfies Contender
