import { DEFAULT_TEXT, type Inherited, type InheritedValues } from '../inherited'
import { DEFAULT_LOOK, type Look } from '../look'

/** A style as the game wrote it, once lists are merged. */
export type RawStyle = Record<string, unknown>

/** The checked values of layout properties, by name. A change makes a new object, so equal objects mean no change. */
export type Rules = Readonly<Record<string, unknown>>

const NOTHING = {}

/** A node's style, as it was given and as it has been resolved. `style/` writes it. */
export class Styling {
  /** The `style` prop, with its variants. */
  given: RawStyle = NOTHING
  /** `given` with the active variants laid over it, as of the last update. It is missing until the first. */
  applied: RawStyle | undefined = undefined
  /** Whether `given` had any variant, as of the last update. */
  hasVariants = false
  /** What `node.set` has put above the style. */
  overrides: RawStyle | undefined = undefined

  /** What layout reads. */
  rules: Rules = NOTHING
  /** What placing and painting read. Nodes of equal style share one until `ownsLook` is set. */
  look: Readonly<Look> = DEFAULT_LOOK
  ownsLook = false
  /** The inherited properties that it sets itself. A change makes a new object. */
  ownText: Partial<InheritedValues> | undefined = undefined
  /** The host's text style that `text` was made from. It is missing when `text` must be made again. */
  textAbove: Inherited | undefined = undefined
  text: Inherited = DEFAULT_TEXT

  /** Whether it or an ancestor has that prop. */
  disabled = false
  inert = false
  /** What it says, or else the nearest ancestor that says anything. */
  focusableWhenDisabled = false
}
