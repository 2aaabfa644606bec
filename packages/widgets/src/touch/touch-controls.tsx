import { useHud } from '@solid-hud/core'
import {
  type JSX,
  Show,
  createContext,
  createUniqueId,
  onCleanup,
  provide,
  useContext,
  watch,
} from '@solid-hud/core/reactive'
import { type CustomDevice, addDevice, assignDevice } from '@solid-hud/nav'
import { COVER } from '../authoring/over-game'
import { type WidgetProps, createParts } from '../authoring/parts'
import { useServedPlayer } from '../authoring/player'

/** The props of `TouchControls`. */
export interface TouchControlsProps extends WidgetProps {
  /** Whose actions they feed. The player whose scope it is in by default, or else 0. */
  player?: number | undefined
  /** Whether they show. Without this, they show only while the player uses touch. */
  visible?: boolean | undefined
  /** The sticks and the buttons. */
  children?: JSX.Element
}

const TouchContext = /* @__PURE__ */ createContext<CustomDevice>()

export function useTouchDevice(): CustomDevice {
  const device = useContext(TouchContext)
  if (!device) throw new Error('solid-hud: a TouchStick or a TouchButton needs <TouchControls> around it.')
  return device
}

/**
 * Holds on-screen sticks and buttons, and shows them while the player uses touch. It fills its parent. When it hides,
 * whatever they hold is let go.
 */
export function TouchControls(props: TouchControlsProps): JSX.Element {
  const { input } = useHud()
  const { Root } = createParts('TouchControls', props)
  const player = useServedPlayer(props)
  const device = addDevice(input, `touch-controls-${createUniqueId()}`)
  watch(player, (owner) => assignDevice(input, device, owner))
  onCleanup(() => device.remove())
  return (
    <Show when={props.visible ?? input.lastDevice(player()).mode === 'touch'}>
      <Root style={[COVER, { pointerEvents: 'through' }]}>
        {provide(TouchContext, device, () => props.children)}
      </Root>
    </Show>
  )
}
