import { type JSX, Show, createSignal, onCleanup, watch } from '@solid-hud/core/reactive'
import type { ActionName } from '@solid-hud/nav'
import { dragHandlers } from '../authoring/drag'
import { CENTERED } from '../authoring/over-game'
import { type WidgetProps, createParts } from '../authoring/parts'
import { Icon } from '../icons/icon'
import type { IconSource } from '../icons/sources'
import { withAlpha } from '../theme/alpha'
import { useTheme } from '../theme/context'
import { scaled } from '../theme/scaled'
import { useTouchDevice } from './touch-controls'

/** The props of `TouchButton`. */
export interface TouchButtonProps extends WidgetProps<never, { readonly held: boolean }> {
  /** The action that is held while a finger is down on it. */
  action: ActionName
  /** A picture in the middle. */
  icon?: IconSource | undefined
  /** The diameter in layout pixels; 64 by default. */
  size?: number | undefined
  /** Its label or its icon. */
  children?: JSX.Element
}

/**
 * Gives a player with a touch screen a button, which presses an action as a pad's button does. Put it in
 * `TouchControls`.
 */
export function TouchButton(props: TouchButtonProps): JSX.Element {
  const theme = useTheme()
  const device = useTouchDevice()
  const [held, setHeld] = createSignal(false)
  const { Root } = createParts('TouchButton', props, {
    get held() {
      return held()
    },
  })
  const size = (): number => props.size ?? scaled(theme, 64)
  const heldControl = (): string | false => !!held() && !props.disabled && `action:${props.action}`
  watch(heldControl, (control) => {
    if (!control) return
    device.set(control, true)
    onCleanup(() => device.set(control, false))
  })
  return (
    <Root
      {...dragHandlers({ onMove: () => setHeld(true), onEnd: () => setHeld(false) })}
      accessible={{ role: 'button', label: props.action }}
      style={[
        theme.text('label'),
        {
          ...CENTERED,
          width: size(),
          height: size(),
          borderRadius: '50%',
          borderWidth: scaled(theme, 2),
          disabled: { opacity: 0.4 },
        },
        held()
          ? {
              borderColor: theme.color.accent,
              backgroundColor: withAlpha(theme.color.accent, 0.5),
              scale: 0.94,
            }
          : {
              borderColor: withAlpha(theme.color.text, 0.4),
              backgroundColor: withAlpha(theme.color.sunken, 0.5),
            },
      ]}
    >
      <Show when={props.icon}>
        <Icon src={props.icon} size={Math.round(size() * 0.55)} />
      </Show>
      {props.children}
    </Root>
  )
}
