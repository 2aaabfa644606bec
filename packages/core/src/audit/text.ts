import type { Rect } from '@solid-hud/nav'
import type { Node } from '../node/node'
import { type Rule, type ShownText, lineage, overrun, quoted, rounded, scaleOf } from './survey'

export const smallText: Rule = function* ({ texts, profile, zoom, runtime }) {
  const { least, measure, source } = profile.text
  for (const { runs } of texts) {
    for (const { owner, font } of runs) {
      const { ascent, descent } = runtime.backend.metrics.extent(font)
      const size = rounded((measure === 'body' ? ascent + descent : font.size) * scaleOf(owner) * zoom)
      if (size >= least) continue
      const what = measure === 'body' ? 'from ascender to descender' : 'in size'
      yield [
        owner,
        `${quoted(owner.textContent)} is drawn at ${size} px ${what}, and ${source} asks for ${least}.`,
      ]
    }
  }
}

/** Whether a node was put where it is on purpose, so that the boxes around it no longer claim to hold it. */
function isSetApart({ style: { rules, look } }: Node): boolean {
  const isMoved = look.translateX !== 0 || look.translateY !== 0 || look.rotate !== 0
  return rules.position === 'absolute' || isMoved
}

/** How the boxes around a text fail to hold it, if they do. What scrolls can be brought into view. */
function spillOf({ node, ink }: ShownText): string | undefined {
  let isHeld = true
  for (const host of lineage(node)) {
    const { overflow, display } = host.style.look
    // The screen's own edges are another rule's business.
    if (overflow === 'scroll' || !host.mount.host?.mount.host) return undefined
    const bounds: Rect = host.bounds
    const isAnchor = host !== node && !(bounds.width && bounds.height) && overflow === 'visible'
    if (display !== 'contents' && !isAnchor && (isHeld || overflow === 'hidden')) {
      const { x, y } = overrun(ink, bounds)
      const whose = host === node ? 'its box' : 'a box around it'
      if (x || y)
        return `${overflow === 'hidden' ? 'is cut off by' : 'spills out of'} ${whose} by ${Math.round(x || y)} px`
    }
    isHeld &&= !isSetApart(host)
  }
  return undefined
}

export const overflowing: Rule = function* ({ texts }) {
  for (const text of texts) {
    const fault =
      (text.isCut && 'is cut short') || (text.breaksWord && 'breaks inside a word') || spillOf(text)
    if (fault) yield [text.node, `${quoted(text.node.textContent)} ${fault}.`]
  }
}
