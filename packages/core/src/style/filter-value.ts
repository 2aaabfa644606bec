import type { RendererFilter } from '../contract/style'
import type { FilterStep } from '../node/look'
import type { ColorParser } from '../node/runtime'
import { FILTER_FUNCTIONS } from './filter-functions'
import { type ValueType, expected, isObject } from './values'

const MAX_STEPS = 16
/** No filter of that many steps is longer, so longer text is refused unread. */
const MAX_TEXT = 2000
const FORMS = "CSS text such as 'grayscale(1) blur(4px)', a Pixi filter, or a list of these"

/** A call, whose brackets may hold one more pair, as around the channels of a colour. */
const CALL = /([a-z-]+)\(((?:[^()]|\([^()]*\))*)\)/gi
/** A word between its brackets. A colour's own brackets stay in one piece. */
const WORD = /[^\s(]+(?:\([^)]*\))?/g

function parseText(text: string, colors: ColorParser): FilterStep[] {
  if (text.length > MAX_TEXT) expected(`at most ${MAX_TEXT} characters long`)
  if (text.trim() === 'none') return []
  if (text.replace(CALL, '').trim()) expected(FORMS)
  return Array.from(text.matchAll(CALL), ([, written, inside]) => {
    const name = written!.toLowerCase()
    const known = FILTER_FUNCTIONS.get(name)
    if (!known)
      return expected(`made of ${[...FILTER_FUNCTIONS.keys()].join(', ')}, and ${name}() is not one`)
    const values = known.read(inside!.match(WORD) ?? [], colors, name)
    return { name, values, pass: known.pass(values) }
  })
}

function parsePart(part: unknown, colors: ColorParser): FilterStep[] {
  if (part === false || part == null) return []
  if (typeof part === 'string') return parseText(part, colors)
  if (!isObject(part) || typeof part.apply !== 'function' || !('padding' in part)) return expected(FORMS)
  return [{ name: '', values: [], pass: { kind: 'renderer', filter: part as unknown as RendererFilter } }]
}

/** The value of `filter` and `backdropFilter`. */
export const filterSteps: ValueType<FilterStep[]> = {
  blend: 'filter',
  parse(value, colors) {
    const steps = [value].flat().flatMap((part) => parsePart(part, colors))
    return steps.length <= MAX_STEPS ? steps : expected(`a filter of at most ${MAX_STEPS} steps`)
  },
}
