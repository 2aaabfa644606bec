import { effect } from '../reactive/index'
import type { PlainStyle } from '../contract/style'
import { setChildren } from '../node/mutate'
import { createNode, setStyle } from './bind'
import { bindChildren } from './children'

/** Adds a root above the others, which the pointer passes through. It ends with the calling component. `when` runs the step that shows it. */
export function createLayer(
  style: () => PlainStyle,
  props: { children?: unknown },
  when = (show: () => void): void => show(),
): void {
  const node = createNode('<Container>', 'container')
  const { root } = node.runtime
  effect(() => setStyle(node, [{ position: 'absolute' }, style()]))
  when(() => setChildren(root, [...root.children, node]))
  bindChildren(node, props)
}
