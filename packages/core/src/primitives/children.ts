import { $PROXY } from 'solid-js'
import { effect } from '../solid/compat'
import { TextContent } from '../text/text-content'
import { MAX_DEPTH, refuseDepth } from '../tree/mount'
import { destroyNode, setChildren } from '../tree/mutate'
import { Node } from '../tree/node'
import { isLive } from './bind'

type Part = string | Node

function collect(node: Node, value: unknown, parts: Part[]): Part[] {
  while (typeof value === 'function') value = (value as () => unknown)()
  if (value instanceof Node && value.runtime === node.runtime) parts.push(value)
  else if (typeof value === 'string' || typeof value === 'number') {
    const last = parts.length - 1
    if (last >= 0 && typeof parts[last] === 'string') parts[last] += String(value)
    else if (value !== '') parts.push(String(value))
  } else if (Array.isArray(value)) for (const item of value) collect(node, item, parts)
  else if (value != null && typeof value !== 'boolean') {
    node.runtime.complain(
      node,
      'children',
      'a child is neither text nor a node of this HUD. Put a Pixi object in <Pixi>, and DOM outside the HUD',
    )
  }
  return parts
}

const hasAccessor = (value: unknown): boolean =>
  typeof value === 'function' || (Array.isArray(value) && value.some(hasAccessor))

/** Calls `apply` with the flat list of children, now and whenever it changes. */
export function bindParts(node: Node, props: { children?: unknown }, apply: (parts: Part[]) => void): void {
  const { runtime } = node
  // Creating children is recursive, so a tree that is too deep must be stopped before the stack runs out.
  if (runtime.nesting >= MAX_DEPTH) return refuseDepth(node)
  function read(): void {
    runtime.nesting++
    try {
      // Reading the prop creates the children, so what they track needs an effect of its own.
      const { children } = props
      if (typeof children === 'string' || typeof children === 'number')
        apply(children === '' ? [] : [String(children)])
      else if (hasAccessor(children)) effect(() => apply(collect(node, children, [])))
      else apply(collect(node, children, []))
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
  const labels: Node[] = []
  bindParts(node, props, (parts) => {
    let used = 0
    const children = parts.map((part) => {
      if (typeof part !== 'string') return part
      const label = (labels[used++] ??= new Node(node.runtime, 'text'))
      node.labels = labels
      ;((label.content ??= new TextContent(label)) as TextContent).setParts([part])
      return label
    })
    if (used < labels.length) labels.splice(used).forEach(destroyNode)
    setChildren(node, children)
  })
}
