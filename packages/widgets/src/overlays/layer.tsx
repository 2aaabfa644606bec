import {
  Container,
  type HudNode,
  type ParentNodeProps,
  Portal,
  useHud,
  usePlayer,
  whileShown,
} from '@solid-hud/core'
import {
  type JSX,
  createContext,
  createMemo,
  createSignal,
  onCleanup,
  provide,
  useContext,
  watch,
} from '@solid-hud/core/reactive'
import type { ActionEvent, Responder } from '@solid-hud/nav'
import { keepAliveWhile } from '../authoring/keep-alive'
import { mergeNodeProps } from '../authoring/merge-props'
import { useOwningPlayer } from '../authoring/player'
import { LocaleContext } from '../locale/context'
import { useTheme } from '../theme/context'
import { useArea } from './area'

/** The responder of the blocking layer that a component is in. */
const LayerContext = /* @__PURE__ */ createContext<Responder>()

/** The props that all overlays share. */
export interface OverlayProps {
  /** Whether it is shown. */
  open: boolean
  /** The player asked to close it. Without this, they cannot. */
  onClose?: (() => void) | undefined
}

interface LayerProps extends ParentNodeProps {
  zIndex?: number
  /** Whose it is. By default, the player whose scope it is written in. */
  player?: number | undefined
}

/**
 * Covers the screen, and lays its children out in its player's area, with the theme's text and the language and direction of the
 * place where it is written.
 */
export function Layer(props: LayerProps): JSX.Element {
  const theme = useTheme()
  const { screen } = useHud()
  const area = useArea(useOwningPlayer(props))
  const provided = useContext(LocaleContext)
  const [marker, setMarker] = createSignal<HudNode>()
  return (
    <Container
      ref={(node) => setMarker(Object.assign(node, { isOverlay: true }))}
      style={{ display: 'none' }}
    >
      <Portal zIndex={props.zIndex}>
        <Container
          {...mergeNodeProps(
            {
              get style() {
                const { x, y, width, height } = area.safe
                return {
                  ...theme.text('body'),
                  position: 'absolute',
                  inset: 0,
                  paddingTop: y + theme.space.md,
                  paddingRight: screen.width - x - width + theme.space.md,
                  paddingBottom: screen.height - y - height + theme.space.md,
                  paddingLeft: x + theme.space.md,
                  direction: marker()?.direction,
                  // The marker of a dialog that is not in the tree inherits nothing.
                  lang: marker()?.lang || provided?.locale,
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
  /** False where `cancel` does not close it. */
  dismissible?: boolean | undefined
  /** A pointer pressed outside the children. Without this, pointers there reach what is beneath. */
  onOutside: (() => void) | undefined
}

/** A layer that, while open, traps focus and keeps every device from what is beneath. */
export function BlockingLayer(props: BlockingLayerProps): JSX.Element {
  const { input } = useHud()
  const responder = { isLayer: true, onAction: (event: ActionEvent) => props.respond(event) }
  const open = createMemo(() => props.open)
  const player = createMemo(useOwningPlayer(props))
  keepAliveWhile(() => true)
  watch(
    () => ({ isOpen: open(), player: player() }),
    ({ isOpen, player: held }) => {
      if (isOpen)
        onCleanup(input.pushResponder(responder, { blocking: true, actionSet: 'menu', player: held }))
    },
  )
  let pressedOutside = false
  return (
    <Layer
      inert={!open()}
      player={player()}
      focusScope={{ trap: open(), player: player(), dismissible: props.dismissible }}
      style={[{ pointerEvents: props.onOutside ? 'solid' : 'through' }, props.style]}
      onPointerDown={(event) => {
        pressedOutside = event.target === event.currentTarget
      }}
      onPointerUp={() => {
        if (pressedOutside && open()) props.onOutside?.()
      }}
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

/**
 * Hears the actions that the focused control leaves, wherever focus is, except from beneath a modal or a popup.
 * In a player's scope it hears only that player.
 */
export function useActions(onAction: (event: ActionEvent) => boolean | void): void {
  const { input } = useHud()
  const inner = useContext(LayerContext)
  const innerOwner = usePlayer()
  // A prepared screen learns only when it is shown which modal it is in, and whose.
  whileShown(() => {
    const own = inner ?? useContext(LayerContext)
    const outerOwner = usePlayer()
    const isCovered = (player: number): boolean => {
      const top = input.responders.find((layer) => layer.blocking && (layer.player ?? player) === player)
      return !!top && top.responder !== own && 'isLayer' in top.responder
    }
    const hears = (player: number): boolean =>
      (innerOwner() ?? outerOwner() ?? player) === player && !isCovered(player)
    onCleanup(input.pushResponder({ onAction: (event) => hears(event.player) && onAction(event) }))
  })
}

/** Whether a node is on show and open to input. */
export const isUsable = (node: HudNode): boolean => node.visible && !node.disabled && !node.inert

/** Whether a child is the hidden node that an open overlay leaves where it is written. */
export const isOverlay = (child: unknown): boolean => 'isOverlay' in Object(child)
