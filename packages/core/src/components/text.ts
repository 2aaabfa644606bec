import type { JSX } from '../reactive/index'
import { TextContent } from '../content/text/text-content'
import { runtimeOf } from '../frame/context'
import type { Node } from '../node/node'
import { setContent } from '../node/tree'
import type { ParentNodeProps } from '../contract/node'
import { bindProp, bindProps, createNode, finishNode } from './bind'
import { bindParts } from './children'

/** The props of `Text`. */
export interface TextProps extends ParentNodeProps {
  /** Draws only this many UTF-16 units, laid out as if all were shown. */
  reveal?: number | undefined
  /** Leaves out this many UTF-16 units at the start, laid out as if all were shown. */
  revealFrom?: number | undefined
}

/**
 * A paragraph. A `Text` inside it is a span, and any other node is an inline box. Strings are never markup.
 *
 * @example
 * ```tsx
 * <Text style={{ fontSize: 20 }}>
 *   You found <Text style={{ color: 'gold' }}>{gold()} gold</Text>.
 * </Text>
 * ```
 */
export function Text(props: TextProps): JSX.Element {
  return createText(props).element
}

export function createText(props: TextProps): { node: Node; element: JSX.Element } {
  const node = createNode('<Text>', 'text')
  const content = setContent(node, new TextContent(node, runtimeOf(node)))
  bindProps(node, props)
  const element = finishNode(node, props)
  bindParts(node, props, (parts) => content.setParts(parts))
  bindProp(props, 'reveal', (reveal) => content.setReveal(content.revealFrom, reveal ?? Infinity))
  bindProp(props, 'revealFrom', (from) => content.setReveal(from ?? 0, content.reveal))
  return { node, element }
}
