import {
  Container,
  flattenStyle,
  type HudNode,
  Image,
  type ImageSource,
  type PressEvent,
  type StyleProp,
  useFrame,
  useHud,
} from '@solid-hud/core'
import { type JSX, Show, children, createMemo, createSignal, split, watch } from '@solid-hud/core/reactive'
import type { ActionEvent } from '@solid-hud/nav'
import { type WidgetProps, createParts } from '../authoring/parts'
import { useTheme } from '../theme/context'
import { scaled } from '../theme/scaled'
import { FITTED } from '../theme/text-room'
import type { ControlSize } from '../theme/types'

/** The props of `Button`. */
export interface ButtonProps extends WidgetProps<
  'icon' | 'label' | 'holdTrack' | 'holdFill',
  { readonly held: number }
> {
  /** How much it stands out, or warns; `secondary` by default. */
  variant?: 'primary' | 'secondary' | 'danger' | 'ghost' | undefined
  /** Which of the theme's sizes it has; `medium` by default. */
  size?: ControlSize | undefined
  /** A picture before the label. White takes the label's colour. */
  icon?: ImageSource | undefined
  /** The milliseconds for which it must be held before `onPress` fires. */
  hold?: number | undefined
  /** Its label: text, or any content. */
  children?: JSX.Element
}

const SURFACES = { primary: 'primary', secondary: 'control', danger: 'danger', ghost: 'item' } as const

/**
 * Does something when the player clicks it, taps it, or presses `affirm` while it is focused.
 *
 * @example
 * ```tsx
 * <Button variant="primary" autoFocus onPress={start}>Play</Button>
 * ```
 */
export function Button(props: ButtonProps): JSX.Element {
  const hud = useHud()
  const theme = useTheme()
  const [held, setHeld] = createSignal(0)
  const { Root, Part } = createParts('Button', split(props, ['onPress'])[1], {
    get held() {
      return held()
    },
  })
  const label = children(() => props.children)
  const hasLabel = (): boolean => label.toArray().some((child) => child || child === 0)
  const size = (): ControlSize => props.size ?? 'medium'
  const [node, setNode] = createSignal<HudNode>()
  let holder: Omit<PressEvent, 'target'> = { player: 0, source: 'mouse' }

  // A node's states share one signal, and a change of hover must not start the hold again.
  const holding = createMemo(() => (node()?.pressed && !node()?.disabled ? node() : undefined))
  watch(
    () => ({ target: holding(), hold: props.hold }),
    ({ target, hold }) => {
      setHeld(0)
      if (!hold || !target) return
      const stop = useFrame((deltaMs) => {
        // Moving away with the key still down abandons the hold.
        if (!holder.pointer && !target.focused) {
          stop()
          setHeld(0)
          return
        }
        if (setHeld(Math.min(1, held() + deltaMs / hold)) < 1) return
        stop()
        hud.feedback('change', target, holder.player)
        props.onPress?.({ ...holder, target })
      })
    },
  )

  const style = (): StyleProp => {
    const text = theme.text('label')
    return [
      text,
      {
        flexDirection: 'row',
        alignItems: 'center',
        justifyContent: 'center',
        gap: theme.space.sm,
        minHeight: theme.size[size()],
        minWidth: theme.size[size()],
        paddingInline: hasLabel() ? theme.size[size()] * 0.45 : 0,
        // It shows only when the label wraps.
        paddingBlock: hasLabel() ? theme.size[size()] * 0.1 : 0,
        fontSize: (flattenStyle(text).fontSize ?? theme.font.medium) + theme.font[size()] - theme.font.medium,
        ...FITTED,
        textAlign: 'center',
        disabled: { opacity: 0.45 },
      },
      theme.surface(SURFACES[props.variant ?? 'secondary']),
    ]
  }

  return (
    <Root
      ref={setNode}
      style={style()}
      accessible={{ role: 'button' }}
      onPress={(event) => props.hold || props.onPress?.(event)}
      onPointerDown={(pointer) => {
        if (props.hold) pointer.preventLongPress()
        const source = pointer.pointerType === 'pen' ? 'touch' : pointer.pointerType
        holder = { player: pointer.player, source, pointer }
      }}
      onAction={({ action, player, device }: ActionEvent) => {
        if (action === 'affirm') holder = { player, source: device.mode }
      }}
    >
      <Show when={props.hold}>
        <Container
          style={{
            position: 'absolute',
            left: theme.radius.medium + scaled(theme, 2),
            right: theme.radius.medium + scaled(theme, 2),
            bottom: scaled(theme, 4),
            height: scaled(theme, 3),
          }}
        >
          <Part
            name="holdTrack"
            style={{ position: 'absolute', inset: 0, backgroundColor: 'currentColor', opacity: 0.25 }}
          />
          <Part
            name="holdFill"
            style={{ height: scaled(theme, 3), width: `${held() * 100}%`, backgroundColor: 'currentColor' }}
          />
        </Container>
      </Show>
      <Show when={props.icon}>
        <Part name="icon" style={{ width: theme.size[size()] / 2, height: theme.size[size()] / 2 }}>
          <Image
            src={props.icon}
            style={{ width: '100%', height: '100%', objectFit: 'contain', tint: 'currentColor' }}
          />
        </Part>
      </Show>
      <Show when={hasLabel()}>
        <Part name="label" style={{ flexShrink: 1 }}>
          {label()}
        </Part>
      </Show>
    </Root>
  )
}
