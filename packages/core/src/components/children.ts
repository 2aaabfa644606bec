import { TextContent } from '../content/text/text-content'
import { runtimeOf } from '../frame/context'
import { MAX_DEPTH, refuseDepth } from '../frame/mount'
import { Node } from '../node/node'
import { LABEL_PROPS, destroyNode, isLabel, setChildren, setContent, setProps } from '../node/tree'
import { bind, bindRepeatable, isLive, isProxy, isolate } from '../reactive/index'

type Part = string | Node
/** One string, or a flat list in which no two strings are neighbours. */
type Parts = string | Part[]

interface WithChildren {
  children?: unknown
}

const FOREIGN_CHILD =
  'a child is neither text nor a node of this HUD. Put a Pixi object in <Pixi>, and DOM outside the HUD'

const REACT_CHILD =
  "this JSX was compiled for React, not for Solid. Keep the HUD in files of its own, `include` them in Solid's " +
  "plugin and `exclude` them from React's"

/** React marks its elements with `$$typeof`. */
const faultOfChild = (child: unknown): string =>
  typeof child === 'object' && '$$typeof' in child! ? REACT_CHILD : FOREIGN_CHILD

function addText(parts: Part[], text: string): void {
  const last = parts.at(-1)
  if (typeof last === 'string') parts[parts.length - 1] = last + text
  else if (text) parts.push(text)
}

function collect(node: Node, given: unknown, parts: Part[]): void {
  let value = given
  while (typeof value === 'function') value = (value as () => unknown)()
  if (value instanceof Node && value.runtime === node.runtime) parts.push(value)
  else if (typeof value === 'string' || typeof value === 'number') addText(parts, String(value))
  else if (Array.isArray(value)) for (const item of value) collect(node, item, parts)
  else if (value != null && typeof value !== 'boolean')
    node.runtime.complain(node, 'children', faultOfChild(value))
}

function partsOf(node: Node, children: unknown): Parts {
  if (typeof children === 'string' || typeof children === 'number') return String(children)
  const parts: Part[] = []
  collect(node, children, parts)
  return parts.length === 1 && typeof parts[0] === 'string' ? parts[0] : parts
}

const hasAccessor = (value: unknown): boolean =>
  typeof value === 'function' || (Array.isArray(value) && value.some(hasAccessor))

/** Calls `apply` with a node's children, now and whenever they change. */
export function bindParts(node: Node, props: WithChildren, apply: (parts: Parts) => void): void {
  const { nesting } = runtimeOf(node)
  // A component that nests itself without end must be stopped while it is being made.
  if (nesting.depth >= MAX_DEPTH) return refuseDepth(node)

  /** Reading the prop creates the children. What they track gets an effect of its own, or they would be made again. */
  function create(): Parts | undefined {
    nesting.enter()
    try {
      const { children } = props
      if (!hasAccessor(children)) return partsOf(node, children)
      bindRepeatable(() => partsOf(node, children), apply)
      return undefined
    } finally {
      nesting.leave()
    }
  }
  function applyIfKnown(parts: Parts | undefined): void {
    if (parts !== undefined) apply(parts)
  }
  const follow = (): void => bind(create, applyIfKnown)
  if (!isLive(props, 'children')) applyIfKnown(create())
  else if (node.kind === 'text') nesting.whenRoom(follow)
  else nesting.whenDue(follow)
}

function createLabel(parent: Node): Node {
  const label = new Node(parent.runtime, 'text')
  setProps(label, LABEL_PROPS)
  setContent(label, new TextContent(label, runtimeOf(parent)))
  return label
}

/** Gives each run of bare text in a box a `Text` of its own, and returns the nodes. Its labels are reused in order. */
function withLabels(parent: Node, parts: Parts): Node[] {
  const spare = parent.children.filter(isLabel)
  function labelFor(text: string): Node {
    const label = spare.shift() ?? createLabel(parent)
    const content = label.content as TextContent
    content.setParts(text)
    return label
  }
  const list = typeof parts === 'string' ? [parts].filter(Boolean) : parts
  const nodes = list.map((part) => (typeof part === 'string' ? labelFor(part) : part))
  spare.forEach(destroyNode)
  return nodes
}

/** Keeps a box's children up to date. */
export function bindChildren(node: Node, props: WithChildren): void {
  if (!(isProxy(props) || 'children' in props)) return
  isolate(() => bindParts(node, props, (parts) => setChildren(node, withLabels(node, parts))))
}
