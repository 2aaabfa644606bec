import { type HudNode, Presence } from '@solid-hud/core'
import { type JSX, Show, createSignal } from '@solid-hud/core/reactive'
import { type WidgetProps, createParts } from '../authoring/parts'
import { useTheme } from '../theme/context'
import { scaled } from '../theme/scaled'
import { createCountdown } from './countdown'
import type { OverlayProps } from './layer'

/** How a notice looks and how long it stays. */
export interface ToastOptions {
  /** A heading. */
  title?: string | undefined
  /** The colour of its edge and heading; `accent` by default. */
  tone?: 'accent' | 'success' | 'warning' | 'danger' | undefined
  /** In milliseconds; 4000 by default. `Infinity` leaves it to the game to close. */
  duration?: number | undefined
}

/** The props of `Toast`. */
export interface ToastProps extends WidgetProps<'stripe' | 'title' | 'body'>, OverlayProps, ToastOptions {
  /** It has faded away. */
  onExited?: (() => void) | undefined
  /** The message. */
  children?: JSX.Element
}

/** One notice, drawn where it is written. It asks to close after a time or on a tap, and never takes focus. */
export function Toast(props: ToastProps): JSX.Element {
  const theme = useTheme()
  const { Root, Part } = createParts('Toast', props)
  const [node, setNode] = createSignal<HudNode>()
  const tone = (): NonNullable<ToastOptions['tone']> => props.tone ?? 'accent'
  createCountdown(
    () => props.open && !node()?.hovered && (props.duration ?? 4000),
    () => props.onClose?.(),
  )
  return (
    <Presence
      when={props.open}
      duration={theme.motion.normal}
      enter={{ opacity: 0, scale: 0.94 }}
      onExited={props.onExited}
      style={{ maxWidth: '100%' }}
    >
      <Root
        ref={setNode}
        focusable={false}
        waive={{ unreachable: 'A toast closes by itself, and a tap only hurries it.' }}
        accessible={{ role: tone() === 'danger' ? 'alert' : 'status' }}
        onPress={() => props.onClose?.()}
        style={[
          theme.text('body'),
          theme.surface('popup'),
          {
            flexDirection: 'row',
            gap: theme.space.md,
            padding: theme.space.md,
            width: theme.size.medium * 8,
            maxWidth: '100%',
          },
        ]}
      >
        <Part name="stripe" style={{ width: scaled(theme, 3), backgroundColor: theme.color[tone()] }} />
        <Part name="body" style={{ flex: 1, gap: 2 }}>
          <Show when={props.title}>
            <Part name="title" style={[theme.text('label'), { color: theme.color[tone()] }]}>
              {props.title}
            </Part>
          </Show>
          {props.children}
        </Part>
      </Root>
    </Presence>
  )
}
