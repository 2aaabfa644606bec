import type { Rect } from '@solid-hud/nav'
import type { Node } from '../node/node'
import { alphaOf } from '../style/color'
import { type Rule, isControl, isHiddenFromReaders, lineage, overrun, unclippedPart } from './survey'

/** Whether a node is a picture, a meter or a painted box, and not a backdrop that is meant to run to the edges. */
function isThing(node: Node, safe: Rect): boolean {
  const { look } = node.style
  const { width, height } = node.bounds
  const isPainted = alphaOf(look.backgroundColor) || look.backgroundGradient || look.backgroundImage
  const isDrawn = isPainted || (node.content && node.kind !== 'text')
  const isBackdrop =
    Math.round(width) >= Math.round(safe.width) || Math.round(height) >= Math.round(safe.height)
  return !!isDrawn && !isBackdrop && !isHiddenFromReaders(node)
}

export const offScreen: Rule = function* ({ nodes, texts, runtime }) {
  const { width, height, scale, safeArea } = runtime.screen
  const safe = {
    x: safeArea.left * scale,
    y: safeArea.top * scale,
    width: (width - safeArea.left - safeArea.right) * scale,
    height: (height - safeArea.top - safeArea.bottom) * scale,
  }
  const inks = new Map(texts.map(({ node, ink }) => [node, ink]))
  const found = new Set<Node>()
  for (const node of nodes) {
    const area = inks.get(node) ?? (isControl(node) || isThing(node, safe) ? node.bounds : undefined)
    const shown = area && unclippedPart(node, area)
    if (!shown) continue
    const { x, y } = overrun(shown, safe)
    // What is inside a panel that is already at fault would only repeat it.
    if (!(x || y) || [...lineage(node)].some((host) => found.has(host))) continue
    found.add(node)
    yield [node, `It reaches ${Math.round(Math.max(x, y))} px outside the safe area.`]
  }
}
