import { Container, type HudNode, type ParentNodeProps, Portal, scope, useHud } from '@solid-hud/core'
import {
  type JSX,
  createContext,
  createMemo,
  createSignal,
  effect,
  onCleanup,
  provide,
  untrack,
  useContext,
} from '@solid-hud/core/reactive'
import { type ActionEvent, type Responder, pushResponder } from '@solid-hud/nav'
import { isRightToLeft } from '../authoring/direction'
import { mergeNodeProps } from '../authoring/merge-props'
import { useTheme } from '../theme/context'

/** The responder of the blocking layer that a component is in. */
const LayerContext = /* @__PURE__ */ createContext<Responder>()

/** The props that all overlays share. */
export interface OverlayProps {
  /** Whether it is shown. */
  open: boolean
  /** The player asked to close it. Without this, they cannot. */
  onClose?: (() => void) | undefined
}

/** Gives its children the whole screen, with the theme's text and the direction of the place where it is written. */
export function Layer(props: ParentNodeProps & { zIndex?: number }): JSX.Element {
  const theme = useTheme()
  const { screen } = useHud()
  const [rtl, setRtl] = createSignal(false)
  let marker!: HudNode
  return (
    <Container
      ref={(node) => {
        marker = Object.assign(node, { isOverlay: true })
      }}
      style={{ display: 'none' }}
    >
      <Portal zIndex={props.zIndex}>
        <Container
          {...mergeNodeProps(
            {
              onLayout: () => setRtl(isRightToLeft(marker)),
              get style() {
                const { top, right, bottom, left } = screen.safeArea
                return {
                  ...theme.text('body'),
                  position: 'absolute',
                  inset: 0,
                  paddingTop: top + theme.space.md,
                  paddingRight: right + theme.space.md,
                  paddingBottom: bottom + theme.space.md,
                  paddingLeft: left + theme.space.md,
                  direction: rtl() ? 'rtl' : 'ltr',
                } as const
              },
            },
            props,
          )}
        >
          {props.children}
        </Container>
      </Portal>
    </Container>
  )
}

interface BlockingLayerProps extends ParentNodeProps {
  open: boolean
  player?: number | undefined
  /** Hears what the focused control leaves, and all actions when there is none. */
  respond(event: ActionEvent): boolean | void
  /** A pointer pressed outside the children. */
  onOutside(): void
}

/** A layer that, while open, traps focus and keeps every device from what is beneath. */
export function BlockingLayer(props: BlockingLayerProps): JSX.Element {
  const { input } = useHud()
  const responder = { isLayer: true, onAction: (event: ActionEvent) => props.respond(event) }
  const open = createMemo(() => props.open)
  effect(() => {
    const options = { blocking: true, actionSet: 'menu', player: props.player }
    if (open()) onCleanup(untrack(() => pushResponder(input, responder, options)))
  })
  let pressedOutside = false
  return (
    <Layer
      inert={!open()}
      focusScope={open() ? scope({ trap: true, player: props.player }) : undefined}
      style={[{ pointerEvents: 'solid' }, props.style]}
      onPointerDown={(event) => {
        pressedOutside = event.target === event.currentTarget
      }}
      onPointerUp={() => pressedOutside && props.onOutside()}
      onPointerCancel={() => {
        pressedOutside = false
      }}
    >
      {provide(LayerContext, responder, () => props.children)}
    </Layer>
  )
}

/** Whether an event asks to leave a menu. */
export const isDismissal = ({ action, phase }: ActionEvent): boolean =>
  phase === 'press' && (action === 'cancel' || action === 'dismissMenu')

/** Hears the actions that the focused control leaves, wherever focus is, except from beneath a modal or a popup. */
export function useActions(onAction: (event: ActionEvent) => boolean | void): void {
  const { input } = useHud()
  const own = useContext(LayerContext)
  const isCovered = (player: number): boolean => {
    const top = input.responders.find((layer) => layer.blocking && (layer.player ?? player) === player)
    return !!top && top.responder !== own && 'isLayer' in top.responder
  }
  onCleanup(pushResponder(input, { onAction: (event) => !isCovered(event.player) && onAction(event) }))
}

/** Whether a node is on show and open to input. */
export const isUsable = (node: HudNode): boolean => node.visible && !node.disabled && !node.inert

/** Whether a child is the hidden node that an open overlay leaves where it is written. */
export const isOverlay = (child: unknown): boolean => 'isOverlay' in Object(child)
