import type { PlainStyle } from '../contract/style'
import { runtimeOf } from '../frame/context'
import { noteHome } from '../input/players'
import { setChildren } from '../node/tree'
import { bindStyle, createNode } from './bind'
import { bindChildren } from './children'

/**
 * Adds a root above the others, which the pointer passes through. It ends with the calling component.
 * `when` runs the step that shows it.
 */
export function createLayer(
  style: () => PlainStyle,
  props: { children?: unknown },
  when = (show: () => void): void => show(),
): void {
  const node = createNode('<Container>', 'container')
  noteHome(node)
  const { root } = runtimeOf(node)
  bindStyle(node, {
    get style() {
      return [{ position: 'absolute' }, style()] as const
    },
  })
  when(() => setChildren(root, [...root.children, node]))
  bindChildren(node, props)
}
