import { PRESSED } from '../../node/flags'
import { type Node, setState } from '../../node/node'

/** Notes that one more device, or one fewer, is holding a node down. */
export function holdDown(node: Node, down: boolean): void {
  node.holders = Math.max(0, node.holders + (down ? 1 : -1))
  setState(node, PRESSED, node.holders ? PRESSED : 0)
}

/** Whether a press belongs to this node, and not to an ancestor. */
export function isPressable({ props, style }: Node): boolean {
  return !!(props.onPress || props.onDoublePress || props.onLongPress || style.pressed)
}
