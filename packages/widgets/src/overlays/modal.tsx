import { type HudNode, useHud } from '@solid-hud/core'
import { type JSX, Show, children, createSignal } from '@solid-hud/core/reactive'
import { NARROW } from '../authoring/narrow'
import { type WidgetProps, createParts } from '../authoring/parts'
import { useOwningPlayer } from '../authoring/player'
import { ScrollView } from '../scroll/scroll-view'
import { withAlpha } from '../theme/alpha'
import { useTheme } from '../theme/context'
import { scaled } from '../theme/scaled'
import { covering, useArea } from './area'
import { createFade } from './fade'
import { BlockingLayer, type OverlayProps, isDismissal } from './layer'

/** The props of `Modal`. The common ones go to its panel. */
export interface ModalProps extends WidgetProps<'backdrop' | 'title' | 'body' | 'actions'>, OverlayProps {
  /** A heading. */
  title?: string | undefined
  /** Buttons that stay in view beneath the body. */
  actions?: JSX.Element
  /** Whether a press outside the panel closes it; false by default. */
  closeOnBackdrop?: boolean | undefined
  /** The only player whom it holds. The player whose scope it is in by default, or else everyone. */
  player?: number | undefined
  /** Its body, which is made only while it shows. */
  children?: JSX.Element
}

/**
 * A dialog that takes every device until it closes, and then gives focus back. Its body scrolls if it must.
 *
 * @example
 * ```tsx
 * <Modal title="Paused" open={isPaused()} onClose={resume}>
 *   <Button autoFocus onPress={resume}>Resume</Button>
 * </Modal>
 * ```
 */
export function Modal(props: ModalProps): JSX.Element {
  const hud = useHud()
  const theme = useTheme()
  const { Root, Part } = createParts('Modal', props)
  const { mounted, progress } = createFade(() => !!props.open, 'normal')
  const owner = useOwningPlayer(props)
  const area = useArea(() => (mounted() ? owner() : undefined))
  const [hasFocus, setHasFocus] = createSignal(false)
  let panel!: HudNode

  function Actions(): JSX.Element {
    const actions = children(() => props.actions)
    return (
      <Show when={actions()}>
        <Part
          name="actions"
          style={{ flexDirection: 'row', flexWrap: 'wrap', justifyContent: 'flex-end', gap: theme.space.sm }}
        >
          {actions()}
        </Part>
      </Show>
    )
  }

  return (
    <Show when={mounted()}>
      <BlockingLayer
        open={!!props.open}
        player={props.player}
        dismissible={!!(props.onClose ?? props.onAction)}
        style={{ alignItems: 'center', justifyContent: 'center', opacity: progress() }}
        onOutside={() => props.closeOnBackdrop && props.onClose?.()}
        respond={(event) => {
          if (!hud.focus.current(event.player) && props.onAction?.(event)) return true
          if (!isDismissal(event)) return false
          if (props.onClose) props.onClose()
          else hud.feedback('refuse', panel, event.player)
          return true
        }}
      >
        <Part
          name="backdrop"
          style={[covering(area.whole), { backgroundColor: theme.color.backdrop, pointerEvents: 'none' }]}
        />
        <Root
          ref={panel}
          accessible={{ role: 'dialog', label: props.title }}
          onFocusIn={() => setHasFocus(true)}
          onFocusOut={() => setHasFocus(false)}
          style={[
            theme.surface('panel'),
            {
              minWidth: Math.min(scaled(theme, 320), area.safe.width * 0.8),
              // Left to find its own width, it would measure its height before its rows had shrunk and wrapped.
              width: area.safe.width < scaled(theme, NARROW) ? '100%' : undefined,
              maxWidth: '100%',
              maxHeight: '100%',
              padding:
                area.safe.width < scaled(theme, NARROW)
                  ? theme.space.md + theme.space.xs
                  : theme.space.lg + theme.space.xs,
              gap: theme.space.lg,
              translateY: (1 - progress()) * theme.space.md,
              pointerEvents: 'solid',
            },
          ]}
        >
          <Show when={props.title}>
            <Part
              name="title"
              accessible={{ role: 'heading' }}
              style={[
                theme.text('heading'),
                {
                  paddingBottom: theme.space.sm,
                  borderBottomWidth: 1,
                  borderColor: withAlpha(theme.color.accent, 0.5),
                },
              ]}
            >
              {props.title}
            </Part>
          </Show>
          <ScrollView followStick={hasFocus()} style={{ flexGrow: 1, margin: -theme.space.sm }}>
            <Part name="body" style={{ flexGrow: 1, gap: theme.space.sm, padding: theme.space.sm }}>
              {props.children}
            </Part>
          </ScrollView>
          <Actions />
        </Root>
      </BlockingLayer>
    </Show>
  )
}
