// What layout needs to know of a node's rules, worked out once for all the nodes that share them.
import type { Rules } from '../node/groups/styling'
import { BORDER, type EdgeNames, INSET, MARGIN, PADDING } from './yoga-setters'

const LIMITS = ['minWidth', 'minHeight', 'maxWidth', 'maxHeight']
const MARGINS = Object.values(MARGIN)
const PADDINGS = Object.values(PADDING)
const BORDERS = Object.values(BORDER)
/** The rules whose mere presence lets the parent, or the content, bend a fixed size. */
const BENDERS = ['flex', 'flexBasis', 'aspectRatio', ...LIMITS]

const isPixels = (value: unknown): boolean => typeof value === 'number' && value >= 0
const isPercent = (value: unknown): boolean => typeof value === 'string' && value !== 'auto'

/** Replaces a rule that holds a list with a rule for each side. A rule for fewer sides still wins. */
function spreadEdges(rules: Record<string, unknown>, names: EdgeNames): void {
  function spread(whole: string, sides: (string | false)[]): void {
    const values = rules[whole]
    if (!Array.isArray(values)) return
    delete rules[whole]
    sides.forEach((side, index) => {
      if (side) rules[side] ??= values[index]
    })
  }
  spread(names.block, [names.top, names.bottom])
  spread(names.inline, [names.start, names.end])
  const blockIsFree = !(names.block in rules)
  const inlineIsFree = !(names.inline in rules)
  spread(names.all, [
    blockIsFree && names.top,
    inlineIsFree && names.right,
    blockIsFree && names.bottom,
    inlineIsFree && names.left,
  ])
}

/** The rules with one value each, which is all that Yoga takes. */
function withoutLists(given: Rules): Rules {
  if (!Object.values(given).some(Array.isArray)) return given
  const rules = { ...given }
  for (const names of [MARGIN, PADDING, BORDER, INSET]) spreadEdges(rules, names)
  if (Array.isArray(rules.gap)) {
    rules.rowGap ??= rules.gap[0]
    rules.columnGap ??= rules.gap[1]
    delete rules.gap
  }
  return rules
}

/** A node's layout rules as Yoga takes them, and the facts that follow from them. */
export class BoxRules {
  readonly values: Rules
  readonly isHidden: boolean
  /** `display: 'contents'`: its children count as its host's. */
  readonly isContents: boolean
  readonly isRow: boolean
  readonly isAbsolute: boolean
  readonly isStatic: boolean
  /** Whether it has an offset from both sides, which gives an absolute node its size. */
  readonly spansWidth: boolean
  readonly spansHeight: boolean
  readonly scrolls: boolean
  readonly hasBorder: boolean
  readonly hasPadding: boolean
  readonly hasFixedWidth: boolean
  readonly hasFixedHeight: boolean
  /** Whether nothing around it or in it can give it another size. */
  readonly settlesOwnSize: boolean
  readonly alignsItemsOnBaseline: boolean
  readonly alignsSelfOnBaseline: boolean
  readonly hasBasis: boolean
  readonly hasPercentLimit: boolean
  /** Whether it has a percentage whose base Yoga's cache does not take into account. */
  readonly hasUncachedPercent: boolean

  constructor(readonly given: Rules) {
    const rules = withoutLists(given)
    const hasAny = (names: string[]): boolean => names.some((name) => name in rules)
    const hasPercent = (names: string[]): boolean => names.some((name) => isPercent(rules[name]))

    this.values = rules
    this.isHidden = rules.display === 'none'
    this.isContents = rules.display === 'contents'
    this.isRow = rules.flexDirection === 'row' || rules.flexDirection === 'row-reverse'
    this.isAbsolute = rules.position === 'absolute'
    this.isStatic = rules.position === 'static'
    const hasOffset = (side: string, axis: string): boolean =>
      (rules[side] ?? rules[axis] ?? rules.inset ?? 'auto') !== 'auto'
    this.spansWidth = hasOffset(INSET.left, INSET.inline) && hasOffset(INSET.right, INSET.inline)
    this.spansHeight = hasOffset(INSET.top, INSET.block) && hasOffset(INSET.bottom, INSET.block)
    this.scrolls = rules.overflow === 'scroll'
    this.hasBorder = hasAny(BORDERS)
    this.hasPadding = hasAny(PADDINGS)
    this.hasFixedWidth = isPixels(rules.width)
    this.hasFixedHeight = isPixels(rules.height)
    this.alignsItemsOnBaseline = rules.alignItems === 'baseline'
    this.alignsSelfOnBaseline = rules.alignSelf === 'baseline'
    this.hasBasis = 'flex' in rules || 'flexBasis' in rules
    this.hasPercentLimit = hasPercent(LIMITS)
    const hasPercentPadding = hasPercent(PADDINGS)
    this.hasUncachedPercent =
      this.hasPercentLimit || hasPercentPadding || hasPercent([...MARGINS, 'flexBasis'])

    const bends = hasAny(BENDERS) || !!rules.flexGrow || !!rules.flexShrink || hasPercentPadding
    // The absolute descendants of a static node are placed by a node above it.
    const hasOwnBox = !this.isHidden && !this.isContents && !this.isStatic
    this.settlesOwnSize = this.hasFixedWidth && this.hasFixedHeight && hasOwnBox && !bends
  }
}
