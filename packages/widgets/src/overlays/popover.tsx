import { useBounds, useFrame } from '@solid-hud/core'
import { type JSX, Show, createMemo, watch } from '@solid-hud/core/reactive'
import { type WidgetProps, createParts } from '../authoring/parts'
import { visibleBounds } from '../scroll/geometry'
import { ScrollView } from '../scroll/scroll-view'
import { viewsAround } from '../scroll/views'
import { useTheme } from '../theme/context'
import { createFade } from './fade'
import { type Anchor, Floating } from './floating'
import { BlockingLayer, type OverlayProps, isDismissal } from './layer'
import type { Placement } from './placement'

/** The props of `Popover`. The common ones go to its box. */
export interface PopoverProps extends WidgetProps<'body'>, OverlayProps {
  /** What it points at, and follows. */
  anchor: Anchor | undefined
  /** Its side of the anchor, which may add an alignment, as in `bottom-start`; `bottom` by default. */
  placement?: Placement | undefined
  /** The only player whom it holds. The player whose scope it is in by default, or else everyone. */
  player?: number | undefined
  /** Its content, which is made only while it shows. */
  children?: JSX.Element
}

/**
 * Shows a box beside a node or a point, where no parent clips it. It holds focus until `cancel` or a press outside
 * closes it.
 */
export const Popover = (props: PopoverProps): JSX.Element => createPopover(props, true)

/** Scrolls an anchor back into view if a change of data or of size has taken it out. */
function keepInView(anchor: Anchor | undefined): void {
  if (!anchor || !('visible' in anchor) || !anchor.visible) return
  const { width, height } = visibleBounds(anchor)
  if (!width || !height) for (const view of viewsAround(anchor)) view.reveal(anchor)
}

/** Without a backdrop, a popover leaves the pointer to the one that it opened from. */
export function createPopover(props: PopoverProps, hasBackdrop: boolean): JSX.Element {
  const theme = useTheme()
  const { Root, Part } = createParts('Popover', props)
  const { mounted, progress } = createFade(() => !!props.open, 'fast')
  // A popup must not outlive what it points at, or it would block a screen that knows nothing of it.
  watch(
    createMemo(() => props.open),
    (open) => {
      if (!open) return
      useBounds(() => keepInView(props.anchor))
      const stop = useFrame(
        () => {
          const { anchor } = props
          if (!anchor || !('visible' in anchor) || anchor.visible) return
          stop()
          props.onClose?.()
        },
        { afterLayout: true },
      )
    },
  )
  return (
    <Show when={mounted()}>
      <BlockingLayer
        open={!!props.open}
        player={props.player}
        onOutside={hasBackdrop ? () => props.onClose?.() : undefined}
        respond={(event) => {
          if (!isDismissal(event)) return false
          props.onClose?.()
          return true
        }}
      >
        <Floating anchor={props.anchor} placement={props.placement ?? 'bottom'} opacity={progress()}>
          <Root
            accessible={{ role: 'dialog' }}
            style={[
              theme.surface('popup'),
              { flexShrink: 1, padding: theme.space.xs, pointerEvents: 'solid' },
            ]}
          >
            <ScrollView>
              <Part name="body" style={{ padding: theme.space.sm, gap: theme.space.sm }}>
                {props.children}
              </Part>
            </ScrollView>
          </Root>
        </Floating>
      </BlockingLayer>
    </Show>
  )
}
