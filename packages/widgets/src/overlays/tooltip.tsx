import { type HudNode, useHud } from '@solid-hud/core'
import { type JSX, Show, createMemo, createSignal, watch } from '@solid-hud/core/reactive'
import { type WidgetProps, createParts } from '../authoring/parts'
import { isDirect, yieldLongPress } from '../gestures/referee'
import { useTheme } from '../theme/context'
import { createCountdown } from './countdown'
import { createFade } from './fade'
import { Floating } from './floating'
import { Layer } from './layer'
import type { Placement } from './placement'

/** The props of `Tooltip`. It adds no box around its child unless it is `focusable`. */
export interface TooltipProps extends WidgetProps<'popup'> {
  /** What it says. It is made only while it shows. */
  content: JSX.Element
  /** Its side of the child, which may add an alignment, as in `top-start`; `top` by default. */
  placement?: Placement | undefined
  /** The milliseconds of hover or focus before it shows; 350 by default. */
  delay?: number | undefined
  /** Whether it is shown, when the game decides that. */
  open?: boolean | undefined
  /** What it explains. */
  children?: JSX.Element
}

/** How long it stays after a finger lifts, since the finger may have covered it. */
const LINGER_MS = 1500

/**
 * Explains its child on hover, on focus by keys or a pad, and on a long press that nothing else wants. It takes no
 * input itself.
 *
 * @example
 * ```tsx
 * <Tooltip content="Restores 50 health.">
 *   <Button>Potion</Button>
 * </Tooltip>
 * ```
 */
export function Tooltip(props: TooltipProps): JSX.Element {
  const hud = useHud()
  const theme = useTheme()
  const { Root, Part } = createParts('Tooltip', props)
  const [root, setRoot] = createSignal<HudNode>()
  const [pointer, setPointer] = createSignal<string>()
  const [player, setPlayer] = createSignal<number>()
  const [waited, setWaited] = createSignal(false)
  const [held, setHeld] = createSignal(false)
  const wanted = createMemo(
    () => (player() !== undefined && hud.focus.isVisible(player())) || !!root()?.hovered,
  )
  watch(wanted, () => setWaited(false))
  createCountdown(
    () => wanted() && (props.delay ?? 350),
    () => setWaited(true),
  )
  // This is made inside the layer, whose frames go on when a prepared screen around it is put away.
  function Linger(): JSX.Element {
    createCountdown(
      () => held() && !pointer() && LINGER_MS,
      () => setHeld(false),
    )
    return undefined
  }
  const { mounted, progress } = createFade(() => props.open ?? (waited() || held()), 'fast')

  return (
    <Root
      ref={setRoot}
      style={props.focusable ? theme.surface('focus') : { display: 'contents' }}
      onPointerEnter={(event) => setPointer(event.pointerType)}
      onPointerLeave={() => setPointer(undefined)}
      // A slow click of a mouse must still press.
      onLongPress={isDirect(pointer()) ? (event) => yieldLongPress(event, () => setHeld(true)) : undefined}
      onFocusIn={(event) => setPlayer(event.player)}
      onFocusOut={() => setPlayer(undefined)}
    >
      {props.children}
      <Show when={mounted()}>
        <Layer zIndex={3} inert>
          <Linger />
          <Floating anchor={root()?.children[0]} placement={props.placement ?? 'top'} opacity={progress()}>
            <Part
              name="popup"
              accessible={{ role: 'tooltip' }}
              style={[
                theme.surface('popup'),
                {
                  maxWidth: theme.size.medium * 8,
                  paddingInline: theme.space.md,
                  paddingBlock: theme.space.sm,
                },
              ]}
            >
              {props.content}
            </Part>
          </Floating>
        </Layer>
      </Show>
    </Root>
  )
}
