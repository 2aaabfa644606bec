import type { Node } from '../node/node'
import { roleOf, spokenText } from '../semantics/reflect'
import { LEAST_TARGET } from './profiles'
import { type Rule, isControl, isHiddenFromReaders, rounded } from './survey'

/** What these show is their value, which does not say what they are for. */
const SHOWS_A_VALUE = ['slider', 'spinbutton', 'textbox', 'combobox']

export const smallTargets: Rule = function* ({ nodes, profile, zoom }) {
  if (!profile.hasPointer) return
  for (const node of nodes) {
    // WCAG excuses a link in a sentence.
    if (!isControl(node) || node.mount.inText || node.style.look.pointerEvents === 'none') continue
    const width = rounded(node.bounds.width * zoom)
    const height = rounded(node.bounds.height * zoom)
    if (Math.min(width, height) < LEAST_TARGET)
      yield [
        node,
        `It is ${width} by ${height} px, and WCAG 2.5.8 asks for ${LEAST_TARGET} by ${LEAST_TARGET}.`,
      ]
  }
}

function hasName(node: Node): boolean {
  if (node.accessible?.label?.trim()) return true
  return !SHOWS_A_VALUE.includes(roleOf(node) ?? '') && !!spokenText(node).trim()
}

export const unlabelled: Rule = function* ({ nodes }) {
  for (const node of nodes) {
    if (!isControl(node) || isHiddenFromReaders(node) || hasName(node)) continue
    yield [
      node,
      `This ${roleOf(node) ?? 'control'} has no name, which WCAG 4.1.2 asks for. Give it \`accessible.label\`.`,
    ]
  }
}
