import type { AuditFinding, Hud } from '@solid-hud/core'
import type { Node } from '@solid-hud/core/backend'
import type { FocusEdge } from '@solid-hud/nav'
import { clamp } from '@solid-hud/nav/common'
import type { FrameRecord } from './recorder'

const ARROW_COLORS = { natural: '#4de1ff', link: '#7dff8a', repair: '#ff9d3c' }
/** Opposite arrows run to either side of the line between two middles. */
const ARROW_GAP = 4

/** The innermost node whose box holds a point, whether or not it takes the pointer. */
export function nodeUnder(node: Node, x: number, y: number): Node | undefined {
  if (!node.visible) return undefined
  const local = node.toLocal({ x, y })
  const inside = local.x >= 0 && local.y >= 0 && local.x < node.box.width && local.y < node.box.height
  if (node.placement.ownClip && !inside) return undefined
  let empty: Node | undefined
  for (const child of [...node.slots.children].reverse()) {
    const found = nodeUnder(child, x, y)
    // An empty box that fills the screen must not hide what is drawn beneath it.
    if (found?.slots.used) return found
    empty ??= found
  }
  return (
    (inside && node.slots.used ? node : undefined) ??
    empty ??
    (inside && node.mount.depth > 0 ? node : undefined)
  )
}

function arrow(pen: CanvasRenderingContext2D, { from, to, kind }: FocusEdge<Hud['root']>): void {
  const [a, b] = [from, to].map(({ bounds }) => ({
    x: bounds.x + bounds.width / 2,
    y: bounds.y + bounds.height / 2,
  }))
  const length = Math.hypot(b!.x - a!.x, b!.y - a!.y)
  const end = length - Math.min(10, length / 6)
  pen.save()
  pen.translate(a!.x, a!.y)
  pen.rotate(Math.atan2(b!.y - a!.y, b!.x - a!.x))
  pen.strokeStyle = ARROW_COLORS[kind]
  pen.stroke(new Path2D(`M${length - end} ${ARROW_GAP}H${end}l-7 4`))
  pen.restore()
}

const FINDING_COLOR = '#ff3b4e'
const TAG_HEIGHT = 13

/** Names the rules that a node breaks, on a tag at its top left corner. */
function tag(pen: CanvasRenderingContext2D, { bounds }: Node, rules: string): void {
  pen.font = '10px ui-monospace, monospace'
  const width = pen.measureText(rules).width + 4
  const x = clamp(bounds.x, 0, pen.canvas.width - width)
  const y = clamp(bounds.y - TAG_HEIGHT, 0, pen.canvas.height - TAG_HEIGHT)
  pen.fillStyle = FINDING_COLOR
  pen.fillRect(x, y, width, TAG_HEIGHT)
  pen.fillStyle = '#000'
  pen.fillText(rules, x + 2, y + TAG_HEIGHT - 3)
}

/** Draws over the HUD, in its CSS pixels: a node's box, the audit's findings, the navigation graph, and a frame's work. */
export function drawOverlay(
  pen: CanvasRenderingContext2D,
  shown: {
    node: Node | undefined
    findings: readonly AuditFinding[]
    edges: FocusEdge<Hud['root']>[]
    frame: FrameRecord | undefined
  },
): void {
  function outline(node: Node, color: string): void {
    const { x, y, width, height } = node.bounds
    pen.strokeStyle = color
    pen.fillStyle = `${color}28`
    pen.fillRect(x, y, width, height)
    pen.strokeRect(x, y, width, height)
  }
  pen.lineWidth = 1.5
  for (const node of shown.frame?.laidOut ?? []) outline(node, '#ff9d3c')
  for (const node of shown.frame?.painted ?? []) if (node.slots.used) outline(node, '#7dff8a')
  for (const edge of shown.edges) if (edge.from !== edge.to) arrow(pen, edge)
  for (const node of new Set(shown.findings.map((finding) => finding.node as Node))) {
    if (!node.visible) continue
    const rules = shown.findings.filter((finding) => finding.node === node).map(({ rule }) => rule)
    outline(node, FINDING_COLOR)
    tag(pen, node, rules.join(', '))
  }
  if (shown.node?.visible) outline(shown.node, '#ff5ce1')
}
