// What a node can take from the players, and the states that they put it in.
import type { Interaction } from '../node/groups/interaction'
import type { Node } from '../node/node'

/** Its own props count at once, and its ancestors' from the next update on. */
export function takesInput({ destroyed, mount, style, props }: Node): boolean {
  return !destroyed && mount.attached && !style.disabled && !style.inert && !props.disabled && !props.inert
}

export const wantsFocus = ({ props }: Node): boolean => props.focusable ?? !!props.onPress

/** Whether focus may rest on it though it is disabled. */
function isOpenToInspect({ destroyed, mount, style, props }: Node): boolean {
  return style.focusableWhenDisabled && !destroyed && mount.attached && !style.inert && !props.inert
}

export const canFocus = (node: Node): boolean =>
  node.placement.shown && wantsFocus(node) && (takesInput(node) || isOpenToInspect(node))

/** Whether a press belongs to this node, and not to an ancestor. One that only wants a long press leaves it. */
export function isPressable({ props, style }: Node): boolean {
  return !!(props.onPress || props.onDoublePress || style.given.pressed)
}

/** Notes that one more device, or one fewer, is holding a node down. */
export function holdDown(node: Node, down: boolean): void {
  const interaction: Interaction = node.interaction
  const wasHeld = interaction.holders > 0
  interaction.holders = Math.max(0, interaction.holders + (down ? 1 : -1))
  const isHeld = interaction.holders > 0
  if (isHeld !== wasHeld) node.stateChanged()
}

export function setHovered(node: Node, hovered: boolean): void {
  const interaction: Interaction = node.interaction
  if (interaction.hovered === hovered) return
  interaction.hovered = hovered
  node.stateChanged()
}

export function setFocused(node: Node, focused: boolean, visible: boolean): void {
  const interaction: Interaction = node.interaction
  if (interaction.focused === focused && interaction.focusVisible === visible) return
  interaction.focused = focused
  interaction.focusVisible = visible
  node.stateChanged()
}
