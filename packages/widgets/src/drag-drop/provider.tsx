import { Container, type HudNode, type Point, useFrame, useHud } from '@solid-hud/core'
import {
  type Accessor,
  For,
  type JSX,
  createContext,
  createMemo,
  createSignal,
  onCleanup,
  provide,
  untrack,
  useContext,
} from '@solid-hud/core/reactive'
import { type ActionEvent, type Device, pushResponder } from '@solid-hud/nav'
import { Layer, isDismissal } from '../overlays/layer'
import { scrollAtEdge } from '../scroll/views'

/** Something on its way. Nothing leaves its source until a drop, so there is never anything to put back. */
export interface Carry {
  /** It changes when the game moves or alters the thing. */
  readonly data: Accessor<unknown>
  readonly setData: (data: unknown) => void
  /** The spot that holds the thing now. */
  readonly source: Accessor<HudNode>
  readonly setSource: (node: HudNode) => void
  readonly player: number
  readonly device: Device | undefined
  readonly preview: (data: unknown) => JSX.Element
  /** Where the pointer that drags it is. What was picked up by a press follows focus. */
  pointer: Point | undefined
  /** Whether that pointer has begun to drag. A finger that only holds it must not scroll the view. */
  hasMoved?: boolean
  readonly over: Accessor<HudNode | undefined>
  readonly setOver: (node: HudNode | undefined) => void
}

/** A place to pick up from or to put down on. */
export interface Spot {
  drop(carry: Carry): void
  /** Whether a carried thing is here, if the spot can tell. */
  holds(data: unknown): boolean | undefined
  /** Whether a player may use it. */
  admits(player: number): boolean
}

export interface DragState {
  /** At most one for each player. */
  readonly carries: Accessor<readonly Carry[]>
  readonly spots: Map<HudNode, Spot>
  begin(data: unknown, source: HudNode, how: Pick<Carry, 'player' | 'device' | 'preview' | 'pointer'>): Carry
  end(carry: Carry): void
  /** Finds where a carried thing is now. If it has gone, this ends the carry and returns false. */
  confirm(carry: Carry): boolean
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
export function DragDropProvider(props: {
  /** The components that it serves. */
  children?: JSX.Element
}): JSX.Element {
  if (useContext(DragContext)) return <>{props.children}</>
  const hud = useHud()
  const [carries, setCarries] = createSignal<readonly Carry[]>([])
  const state: DragState = {
    carries,
    spots: new Map(),
    confirm(carry) {
      if (!carries().includes(carry)) return false
      const data = carry.data()
      const spot = state.spots.get(carry.source())
      if (spot && spot.holds(data) !== false) return true
      const [found] =
        [...state.spots].find(
          ([node, other]) => node.visible && other.admits(carry.player) && other.holds(data),
        ) ?? []
      if (found) carry.setSource(found)
      else state.end(carry)
      return !!found
    },
    begin(first, from, how) {
      // The data may be a function, which a signal would call.
      const [held, setHeld] = createSignal({ data: first })
      const [source, setSource] = createSignal(from)
      const [over, setOver] = createSignal<HudNode | undefined>(from)
      const carry: Carry = {
        ...how,
        data: () => held().data,
        setData: (data) => setHeld({ data }),
        source,
        setSource,
        over,
        setOver,
      }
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
    onCleanup(hud.input.on('disconnect', (device) => device === carry.device && state.end(carry)))
    const topLayer = () =>
      hud.input.responders.find(({ blocking, player = carry.player }) => blocking && player === carry.player)
        ?.responder
    const home = untrack(topLayer)
    function follow(deltaMs: number): void {
      if (!state.confirm(carry)) return
      const source = carry.source()
      // Nothing is carried into a dialog, or out of one.
      if (!source.visible || source.disabled || topLayer() !== home) return state.end(carry)
      const under = carry.pointer ? hud.nodeAt(carry.pointer) : hud.focus.current(carry.player)
      const spot = state.spotOf(under)
      const isOwn = !spot || state.spots.get(spot)!.admits(carry.player)
      carry.setOver(isOwn ? spot : undefined)
      if (carry.pointer && carry.hasMoved && isOwn) scrollAtEdge(under, carry.pointer, deltaMs)
      const box = (under ?? source).bounds
      const at = carry.pointer ?? { x: box.x + box.width * 0.85, y: box.y + box.height * 0.15 }
      node.set('translateX', at.x / hud.screen.scale - node.layout.width / 2)
      node.set('translateY', at.y / hud.screen.scale - node.layout.height / 2)
    }
    const preview = createMemo(() => {
      const data = carry.data()
      return untrack(() => carry.preview(data))
    })
    useFrame(follow, { afterLayout: true })
    return (
      <Layer zIndex={4} inert>
        <Container ref={node} style={{ position: 'absolute', left: 0, top: 0 }}>
          {preview()}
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
