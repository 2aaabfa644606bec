import { Container, type HudNode, type Point, useFrame, useHud } from '@solid-hud/core'
import {
  type Accessor,
  For,
  type JSX,
  createContext,
  createSignal,
  effect,
  onCleanup,
  provide,
  untrack,
  useContext,
} from '@solid-hud/core/reactive'
import { type ActionEvent, type Device, pushResponder } from '@solid-hud/nav'
import { Layer, isDismissal } from '../overlays/layer'

/** Something on its way. Nothing leaves its source until a drop, so there is never anything to put back. */
export interface Carry {
  readonly data: unknown
  readonly source: HudNode
  readonly player: number
  readonly device: Device | undefined
  readonly preview: () => JSX.Element
  /** Where the pointer that drags it is. What was picked up by a press follows focus. */
  pointer: Point | undefined
  readonly over: Accessor<HudNode | undefined>
  readonly setOver: (node: HudNode | undefined) => void
}

export interface DragState {
  /** At most one for each player. */
  readonly carries: Accessor<readonly Carry[]>
  /** What each spot does with a drop. */
  readonly spots: Map<HudNode, (carry: Carry) => void>
  begin(carry: Omit<Carry, 'over' | 'setOver'>): Carry
  end(carry: Carry): void
  /** The spot that a node is in. */
  spotOf(node: HudNode | undefined): HudNode | undefined
}

const DragContext = /* @__PURE__ */ createContext<DragState>()

export function useDragState(): DragState {
  const state = useContext(DragContext)
  if (!state)
    throw new Error('solid-hud: drag and drop needs a <DragDropProvider> or an <Inventory> around it.')
  return state
}

/** Lets things be carried between the spots inside it. One inside another joins the outer one. */
export function DragDropProvider(props: { children?: JSX.Element }): JSX.Element {
  if (useContext(DragContext)) return <>{props.children}</>
  const hud = useHud()
  const [carries, setCarries] = createSignal<readonly Carry[]>([])
  const state: DragState = {
    carries,
    spots: new Map(),
    begin(given) {
      const [over, setOver] = createSignal<HudNode | undefined>(given.source)
      const carry = { ...given, over, setOver }
      setCarries((all) => [...all.filter(({ player }) => player !== carry.player), carry])
      return carry
    },
    end: (carry) => {
      setCarries((all) => all.filter((other) => other !== carry))
    },
    spotOf(node) {
      while (node && !state.spots.has(node)) node = node.parent
      return node
    },
  }

  function Preview({ carry }: { carry: Carry }): JSX.Element {
    let node!: HudNode
    function onAction(event: ActionEvent): boolean {
      if (!isDismissal(event)) return false
      state.end(carry)
      return true
    }
    onCleanup(pushResponder(hud.input, { onAction }, { intercept: true, player: carry.player }))
    effect(() =>
      onCleanup(hud.input.on('disconnect', (device) => device === carry.device && state.end(carry))),
    )
    const topLayer = () =>
      hud.input.responders.find(({ blocking, player = carry.player }) => blocking && player === carry.player)
        ?.responder
    const home = untrack(topLayer)
    function follow(): void {
      // Nothing is carried into a dialog, or out of one.
      if (!carry.source.visible || carry.source.disabled || topLayer() !== home) return state.end(carry)
      const under = carry.pointer ? hud.nodeAt(carry.pointer) : hud.focus.current(carry.player)
      carry.setOver(state.spotOf(under))
      const box = (under ?? carry.source).bounds
      const at = carry.pointer ?? { x: box.x + box.width * 0.85, y: box.y + box.height * 0.15 }
      node.set('translateX', at.x / hud.screen.scale - node.layout.width / 2)
      node.set('translateY', at.y / hud.screen.scale - node.layout.height / 2)
    }
    useFrame(follow, { afterLayout: true })
    return (
      <Layer zIndex={4} inert>
        <Container ref={node} style={{ position: 'absolute', left: 0, top: 0 }}>
          {untrack(carry.preview)}
        </Container>
      </Layer>
    )
  }

  return provide(DragContext, state, () => (
    <>
      {props.children}
      <For each={carries()}>{(carry) => <Preview carry={carry} />}</For>
    </>
  ))
}
