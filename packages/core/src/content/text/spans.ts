// A plain span's glyphs are among those of the text around it. One that has a look of its own, such as a transform or
// a background, paints them itself, and so has all that any other node has.
import { CURRENT_COLOR, DEFAULT_LOOK, type Look } from '../../node/look'
import type { Node } from '../../node/node'
import { isSwept, isTrimmed } from '../../paint/crop'

/** These work on a span whose glyphs another node paints, or paint nothing. */
const SHARED = new Set([
  'opacity',
  'visibility',
  'display',
  'pointerEvents',
  'cursor',
  'transition',
  'moves',
  'hasEffects',
])
const OWN_LOOK = (Object.keys(DEFAULT_LOOK) as (keyof Look)[]).filter((key) => !SHARED.has(key))

export function hasOwnLook({ style: { look } }: Node): boolean {
  return look !== DEFAULT_LOOK && OWN_LOOK.some((key) => look[key] !== DEFAULT_LOOK[key])
}

/** Reports a span that paints itself in a text whose crop therefore misses it. */
export function checkCrop(span: Node): void {
  for (let inner = span; inner.mount.inText; inner = inner.mount.host!) {
    const { look } = inner.mount.host!.style
    if (isTrimmed(look) || isSwept(look))
      span.runtime.complain(
        span,
        'uncropped',
        "the trim or sweep of the text around it does nothing here: it cannot crop a span with paint styles of its own. Use overflow: 'hidden' or a maskImage",
      )
  }
}

function refuse(node: Node, name: string, reason: string): void {
  node.runtime.complain(node, `unused ${name}`, `style.${name} does nothing here: ${reason}`)
}

/** Reports the properties that cannot do anything to this text. */
export function checkLook(node: Node): void {
  const { look, rules } = node.style
  if (look === DEFAULT_LOOK && !node.mount.inText) return
  if ((look.scrollX || look.scrollY) && !node.mount.children.length) {
    const name = look.scrollX ? 'scrollX' : 'scrollY'
    refuse(node, name, 'it moves children, and text takes `translateX` and `translateY`')
  }
  if (!node.mount.inText) return
  const noBorder = 'a span has no border, but it can have an inset `boxShadow`'
  if (look.borderColor !== CURRENT_COLOR) refuse(node, 'borderColor', noBorder)
  for (const name in rules) {
    if (name.startsWith('border') && rules[name]) refuse(node, name, noBorder)
  }
}
