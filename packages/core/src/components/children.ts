import { $PROXY, effect, isLive } from '../reactive/index'
import { TextContent } from '../content/text/text-content'
import { MAX_DEPTH, refuseDepth } from '../frame/mount'
import { destroyNode, setChildren } from '../node/mutate'
import { Node } from '../node/node'

type Part = string | Node

function collect(node: Node, value: unknown, parts: Part[]): Part[] {
  while (typeof value === 'function') value = (value as () => unknown)()
  if (value instanceof Node && value.runtime === node.runtime) parts.push(value)
  else if (typeof value === 'string' || typeof value === 'number') {
    const last = parts.length - 1
    if (last >= 0 && typeof parts[last] === 'string') parts[last] += String(value)
    else if (value !== '') parts.push(String(value))
  } else if (Array.isArray(value))
    for (let index = 0; index < value.length; index++) collect(node, value[index], parts)
  else if (value != null && typeof value !== 'boolean') {
    node.runtime.complain(
      node,
      'children',
      'a child is neither text nor a node of this HUD. Put a Pixi object in <Pixi>, and DOM outside the HUD',
    )
  }
  return parts
}

function partsOf(node: Node, children: unknown): string | Part[] {
  const parts = collect(node, children, [])
  return parts.length === 1 && typeof parts[0] === 'string' ? parts[0] : parts
}

const hasAccessor = (value: unknown): boolean =>
  typeof value === 'function' || (Array.isArray(value) && value.some(hasAccessor))

/** Calls `apply` with the one string, or the flat list of children, now and whenever it changes. */
export function bindParts(
  node: Node,
  props: { children?: unknown },
  apply: (parts: string | Part[]) => void,
): void {
  const { runtime } = node
  // Creating children is recursive, so a tree that is too deep must be stopped before the stack runs out.
  if (runtime.nesting >= MAX_DEPTH) return refuseDepth(node)
  function read(): void {
    runtime.nesting++
    try {
      // Reading the prop creates the children, so what they track needs an effect of its own.
      const { children } = props
      if (typeof children === 'string' || typeof children === 'number') apply(`${children}`)
      else if (hasAccessor(children)) effect(() => apply(partsOf(node, children)))
      else apply(partsOf(node, children))
    } finally {
      runtime.nesting--
    }
  }
  if (isLive(props, 'children')) effect(read)
  else read()
}

/** Keeps a box's children up to date. Each run of bare text gets a `Text` of its own. */
export function bindChildren(node: Node, props: { children?: unknown }): void {
  if (!('children' in props || $PROXY in props)) return
  bindParts(node, props, (given) => {
    const parts = typeof given !== 'string' ? given : given ? [given] : []
    let used = 0
    for (let index = 0; index < parts.length; index++) {
      const part = parts[index]!
      if (typeof part !== 'string') continue
      const label = (parts[index] = (node.labels ??= [])[used++] ??= new Node(node.runtime, 'text'))
      ;((label.content ??= new TextContent(label)) as TextContent).setParts(part)
    }
    node.labels?.splice(used).forEach(destroyNode)
    setChildren(node, parts as Node[])
  })
}
