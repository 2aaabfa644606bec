import { clamp } from '@solid-hud/nav/common'
import type { Glyph } from '../../contract/backend'
import type { Node } from '../../node/node'
import { fade } from '../../style/color'
import type { Piece, Span } from '../../typeset/types'
import type { GlyphPose, Player } from './glyph-effects'
import type { GlyphMotion, GlyphQuads } from './glyph-quads'
import type { TextContent } from './text-content'

const FIELDS = ['x', 'y', 'scale', 'opacity'] as const

function checked(pose: GlyphPose | undefined): GlyphPose | undefined {
  const bad = FIELDS.find((name) => !Number.isFinite(pose?.[name] ?? 0))
  if (bad) throw new Error(`solid-hud: a glyph effect gave ${String(pose![bad])} for \`${bad}\`.`)
  return pose
}

/** Plays one effect on a text or a span. It only has the text painted again, so nothing is laid out. */
export class GlyphAnimator implements GlyphMotion {
  private time = 0
  /** When each glyph was first drawn, by its offset. */
  private readonly births = new Map<number, number>()
  private lastBirth = 0
  /** The paragraph that those births belong to. */
  private spans: readonly Span[] | undefined
  private words = ''
  private reveal = 0
  private hasFailed = false

  constructor(
    private readonly text: TextContent,
    private readonly player: Player,
    private readonly report: (error: unknown) => void,
  ) {}

  advance(deltaMs: number): void {
    const isAtRest = this.hasFailed || this.time - this.lastBirth >= this.player.lastsMs
    this.time += deltaMs
    if (!isAtRest && deltaMs > 0 && this.text.node.placement.shown) this.repaint()
  }

  repaint(): void {
    const { node } = this.text
    if (node.mount.attached && !node.destroyed) node.runtime.queues.paint.add(this.text.outermost)
  }

  /** The effects of all the texts around a glyph add up, so a waving word can fade in with its sentence. */
  draw(quads: GlyphQuads, owner: Node, piece: Piece, glyph: Glyph, penX: number, penY: number): void {
    const paragraph = this.text.outermost.content as TextContent
    const fontSize = paragraph.metricsOf(owner).font.size
    const sum = { x: 0, y: 0, scale: 1, opacity: 1 }
    for (let at: Node | undefined = owner; at; at = at.mount.inText ? at.mount.host : undefined) {
      const { motion } = at.content as TextContent
      const pose = motion instanceof GlyphAnimator ? motion.poseOf(paragraph, piece, fontSize) : undefined
      sum.x += pose?.x ?? 0
      sum.y += pose?.y ?? 0
      sum.scale *= Math.max(0, pose?.scale ?? 1)
      sum.opacity *= clamp(pose?.opacity ?? 1, 0, 1)
    }
    const { density } = paragraph.node.placement
    const { color } = quads
    quads.color = fade(color, sum.opacity)
    // Whole device pixels keep the glyph sharp, and on the grid of pixel art.
    quads.glyph(glyph, penX + Math.round(sum.x * density), penY + Math.round(sum.y * density), sum.scale)
    quads.color = color
  }

  poseOf(paragraph: TextContent, piece: Piece, fontSize: number): GlyphPose | undefined {
    if (this.hasFailed) return undefined
    const { time } = this
    const age = time - this.birthOf(paragraph, piece)
    try {
      return checked(this.player.pose({ text: piece.text, index: piece.start, fontSize, time, age }))
    } catch (error) {
      this.hasFailed = true
      this.report(error)
      return undefined
    }
  }

  /** Glyphs are new again when the words change, or when the reveal goes back. */
  private birthOf(paragraph: TextContent, { start }: Piece): number {
    const { spans, reveal } = paragraph
    const words = spans === this.spans ? this.words : spans.map((span) => span.text).join('')
    if (words !== this.words || reveal < this.reveal) this.births.clear()
    this.spans = spans
    this.words = words
    this.reveal = reveal
    if (!this.births.has(start)) {
      this.births.set(start, this.time)
      this.lastBirth = this.time
    }
    return this.births.get(start)!
  }
}
