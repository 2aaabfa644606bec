// What the rules share: the nodes on show, and the measures of their boxes and their text.
import type { Rect } from '@solid-hud/nav'
import { TextContent } from '../content/text/text-content'
import type { Runtime } from '../frame/runtime'
import { boundsOf } from '../node/matrix'
import type { Node } from '../node/node'
import type { Font } from '../typeset/types'
import type { Profile } from './profiles'

/** A HUD as one audit sees it. */
export interface Survey {
  readonly runtime: Runtime
  readonly profile: Profile
  /** The profile's pixels for each CSS pixel of the present screen. */
  readonly zoom: number
  /** All that is on show, in paint order. */
  readonly nodes: readonly Node[]
  readonly texts: readonly ShownText[]
}

/** A rule gives each node at fault, with a sentence that says why. */
export type Rule = (survey: Survey) => Iterable<readonly [Node, string]>

/** The glyphs that one `Text`, or one span, has on show. */
export interface Run {
  readonly owner: Node
  readonly font: Font
  /** Around the letters on each line, in CSS pixels. */
  readonly areas: Rect[]
  words: string
}

/** An outermost `Text`. */
export interface ShownText {
  readonly node: Node
  readonly runs: readonly Run[]
  /** Around all its letters, in CSS pixels. */
  readonly ink: Rect
  readonly isCut: boolean
  readonly breaksWord: boolean
}

/** How far most letters reach above and below the baseline, in shares of the font size. A line's own box is looser. */
const ASCENT = 0.72
const DESCENT = 0.2
/** Layout rounds to pixels, so a box may be overrun by this many with no fault. */
const TOLERANCE = 1.5
const MOST_QUOTED = 30

export function union(a: Rect, b: Rect): Rect {
  const x = Math.min(a.x, b.x)
  const y = Math.min(a.y, b.y)
  return {
    x,
    y,
    width: Math.max(a.x + a.width, b.x + b.width) - x,
    height: Math.max(a.y + a.height, b.y + b.height) - y,
  }
}

/** How far a rectangle reaches out of another across and down, or 0 for what is within the tolerance. */
export function overrun(inner: Rect, outer: Rect): { x: number; y: number } {
  const beyond = (start: 'x' | 'y', size: 'width' | 'height'): number => {
    const most = Math.max(
      outer[start] - inner[start],
      inner[start] + inner[size] - outer[start] - outer[size],
    )
    return most > TOLERANCE ? most : 0
  }
  return { x: beyond('x', 'width'), y: beyond('y', 'height') }
}

/** What the clips around a node leave of a rectangle, if anything. The screen's own edges do not cut it. */
export function unclippedPart(node: Node, area: Rect): Rect | undefined {
  let { x, y } = area
  let right = x + area.width
  let bottom = y + area.height
  for (let clip = node.placement.clip; clip; clip = clip.node.placement.clip) {
    const bounds = boundsOf(clip.node.placement, clip.x, clip.y, clip.width, clip.height)
    x = Math.max(x, bounds.x)
    y = Math.max(y, bounds.y)
    right = Math.min(right, bounds.x + bounds.width)
    bottom = Math.min(bottom, bounds.y + bounds.height)
  }
  return right > x && bottom > y ? { x, y, width: right - x, height: bottom - y } : undefined
}

/** A node and its hosts, innermost first. */
export function* lineage(node: Node): Generator<Node> {
  for (let at: Node | undefined = node; at; at = at.mount.host) yield at
}

/** Whether the game has said that a node is decoration, or a second way to do something. */
export const isHiddenFromReaders = (node: Node): boolean =>
  [...lineage(node)].some((at) => at.accessible?.hidden)

/** Whether a player can press it or focus it now. */
export function isControl(node: Node): boolean {
  const { props, style } = node
  return node.focusable || (!!(props.onPress ?? props.onDoublePress) && !style.disabled && !style.inert)
}

/** CSS pixels for each of a node's own, along its height. */
export const scaleOf = ({ placement }: Node): number => Math.hypot(placement.c, placement.d)

export const rounded = (value: number): number => Math.floor(value * 10 + 0.01) / 10

export function quoted(text: string): string {
  const line = text.trim().replace(/\s+/g, ' ')
  return `"${line.length > MOST_QUOTED ? `${line.slice(0, MOST_QUOTED)}…` : line}"`
}

export function shownNodes(node: Node, into: Node[] = []): Node[] {
  if (node.style.look.display === 'none') return into
  if (node.visible && node.placement.alpha > 0) into.push(node)
  for (const child of node.slots.children) shownNodes(child, into)
  return into
}

export function shownText(node: Node): ShownText | undefined {
  const { content, placement, box } = node
  if (!(content instanceof TextContent) || node.mount.inText) return undefined
  const layout = content.lines()
  const runs = new Map<Node, Run>()
  for (const line of layout.lines) {
    const onLine = new Map<Run, Rect>()
    for (const piece of line.pieces) {
      const owner = content.ownerOf(piece)
      if (owner.kind !== 'text' || !owner.visible) continue
      const { font } = content.metricsOf(owner)
      const run = runs.get(owner) ?? { owner, font, areas: [], words: '' }
      const x = box.insets.left + line.x + piece.x
      // Letters may reach out of a line that was made tight on purpose.
      const top = Math.max(0, piece.y - font.size * ASCENT)
      const bottom = Math.min(line.height, piece.y + font.size * DESCENT)
      const area = boundsOf(
        placement,
        x,
        box.insets.top + line.y + top,
        piece.width,
        Math.max(0, bottom - top),
      )
      run.words += piece.text
      runs.set(owner, run)
      onLine.set(run, union(onLine.get(run) ?? area, area))
    }
    for (const [run, area] of onLine) run.areas.push(area)
  }
  const areas = [...runs.values()].flatMap((run) => run.areas)
  if (!areas.length) return undefined
  const { isCut, breaksWord } = layout
  return { node, runs: [...runs.values()], ink: areas.reduce(union), isCut, breaksWord }
}
