import { noteHome, provideHome } from '../input/players'
import { type JSX, hasProp } from '../reactive/index'
import type { ParentNodeProps } from '../contract/node'
import { bindProps, createNode, finishNode } from './bind'
import { bindChildren } from './children'

/**
 * A box that lays out its children with flexbox.
 *
 * @example
 * ```tsx
 * <Container style={{ flexDirection: 'row', gap: 8, padding: 12, backgroundColor: '#123' }}>Ready</Container>
 * ```
 */
export function Container(props: ParentNodeProps): JSX.Element {
  const node = createNode('<Container>', 'container')
  const mayBeScope = hasProp(props, 'focusScope')
  if (mayBeScope) noteHome(node)
  bindProps(node, props)
  // The ref comes first, so that children can read the node's state.
  const element = finishNode(node, props)
  if (mayBeScope)
    provideHome(
      node,
      () => props.focusScope?.player,
      () => bindChildren(node, props),
    )
  else bindChildren(node, props)
  return element
}
