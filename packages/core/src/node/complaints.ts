import type { Reporter } from '@solid-hud/nav/common'
import type { Node } from './node'

/** A path in a message keeps this many of its last steps. */
const MAX_PATH_STEPS = 12

const kindOf = ({ kind }: Node): string => kind.charAt(0).toUpperCase() + kind.slice(1)
const nameOf = (node: Node): string => node.props.debugName ?? kindOf(node)
const tagOf = (node: Node): string => (node.id ? `<${nameOf(node)} id="${node.id}">` : `<${nameOf(node)}>`)

/** A node and its ancestors, up to the nearest that has an id. The HUD's own root is left out. */
function trailOf(node: Node): Node[] {
  const trail = [node]
  for (let at = node; !at.id && at.parent?.parent; at = at.parent) trail.push(at.parent)
  return trail
}

function stepOf(node: Node): string {
  if (node.id) return `#${node.id}`
  const isRoot = !node.parent?.parent
  return isRoot ? nameOf(node) : `${nameOf(node)}[${node.parent!.children.indexOf(node)}]`
}

/** Words a problem so that a developer can find its node, even one with no id. */
export function wordProblem(node: Node, problem: string): string {
  const trail = trailOf(node)
  const top = trail.at(-1)!
  if (top === node) return `${tagOf(node)}: ${problem}`
  const widget = trail.find((at) => at.props.debugName)
  const inWidget = widget && widget !== node && widget.parent?.parent && widget !== top
  const subject = [tagOf(node), inWidget && `of ${tagOf(widget)}`, top.id && `in ${tagOf(top)}`]
  const steps = trail.slice(0, MAX_PATH_STEPS).map(stepOf).reverse()
  if (trail.length > MAX_PATH_STEPS) steps.unshift(stepOf(top), '…')
  return `${subject.filter(Boolean).join(' ')}: ${problem} It is at ${steps.join(' > ')}.`
}

/** Reports each problem of a node once, with where the node is. */
export class Complaints {
  private readonly topics = new WeakMap<Node, Set<string>>()
  /** Those about nodes that were still being made, and so had no place to name. */
  private readonly waiting: (() => void)[] = []

  constructor(private readonly report: Reporter) {}

  add(node: Node, topic: string, problem: string, cause?: unknown): void {
    const topics = this.topics.get(node) ?? new Set<string>()
    if (topics.has(topic)) return
    this.topics.set(node, topics.add(topic))
    const why = cause instanceof Error ? `: ${cause.message}` : ''
    const sentence = `${problem}${why}`.replace(/(?<![.?])$/, '.')
    const send = (): void => this.report(new Error(`solid-hud: ${wordProblem(node, sentence)}`, { cause }))
    if (node.mount.attached || node.id) send()
    else this.waiting.push(send)
  }

  /** Sends those that were waiting. By an update, each node has its parent. */
  flush(): void {
    if (this.waiting.length) for (const send of this.waiting.splice(0)) send()
  }
}
