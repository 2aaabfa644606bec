import { type HudNode, useFrame, useHud } from '@solid-hud/core'
import { type JSX, Show, createMemo, createSignal, onCleanup, untrack, watch } from '@solid-hud/core/reactive'
import { keepAliveWhile } from '../authoring/keep-alive'
import type { WidgetProps } from '../authoring/parts'
import { useServedPlayer } from '../authoring/player'
import { Layer } from '../overlays/layer'
import type { Placement } from '../overlays/placement'
import { windowFrame } from './frame'
import type { WindowPlace } from './layout'
import { type Registry, type WindowHandle, type WindowManager, createWindowManager } from './manager'
import { createPlacing } from './placing'

/** The props of `Window`. */
export interface WindowProps extends WidgetProps<'header' | 'title' | 'close' | 'body' | 'grip'> {
  /** Its heading. */
  title?: string | undefined
  /** From `createWindowManager`. It is read once. */
  manager?: WindowManager | undefined
  /** What the manager knows it by; its `id` or title by default. It is read once. */
  name?: string | undefined
  /** Whether it is open, when the game decides that. */
  open?: boolean | undefined
  /** The manager was asked to show it while it was closed. */
  onOpen?: (() => void) | undefined
  /** The player or the manager closed it. */
  onClose?: (() => void) | undefined
  /** Its place until the player or a stored layout changes it: by default shown, centred, 360 wide and as high as its contents. */
  defaultPlace?: WindowPlace | undefined
  /** The least width in layout pixels; 200 by default. */
  minWidth?: number | undefined
  /** The least height in layout pixels; 120 by default. */
  minHeight?: number | undefined
  /** Whether the player can resize it; true by default. */
  resizable?: boolean | undefined
  /** Whether the player can close it; true by default, unless it has `open` and no `onClose`. */
  closable?: boolean | undefined
  /** Keeps the player from moving or resizing it. False by default. */
  locked?: boolean | undefined
  /** The name of another window of its manager. While that is shown this one stays beside it, and they move together. */
  attachTo?: string | undefined
  /** Where beside it; `right-start` by default. It takes another side if there is no room. */
  attachSide?: Placement | undefined
  /** The words that it uses, for translation. */
  labels?: Partial<Record<'move' | 'resize' | 'close', string>> | undefined
  /** Its body. */
  children?: JSX.Element
}

/** Windows lie above the roots, at 0, and beneath popups, at 1. This maps any order into that gap. */
const depthOf = (order: number): number => (order + 1) / (order + 2)
const orderOf = (depth: number): number => Math.round((2 * depth - 1) / (1 - depth))

/** A floating panel that the player moves, resizes and closes. By pad, a press on its title moves it, and a second resizes. */
export function Window(props: WindowProps): JSX.Element {
  const hud = useHud()
  const registry = (untrack(() => props.manager) ?? createWindowManager()) as Registry
  const name = untrack(() => props.name ?? props.id ?? props.title ?? 'window')
  const stored = createMemo(() => registry.place(name))
  const place = createMemo((): WindowPlace => ({ ...props.defaultPlace, ...stored() }))
  const update = (changes: WindowPlace): void => registry.update(name, changes)
  /** The handle reads this and not the memo, which on Solid 2 is stale between two calls of the game's. */
  function currentState(): WindowHandle['state'] {
    const kept = registry.place(name)?.state ?? props.defaultPlace?.state ?? 'shown'
    if (props.open === undefined) return kept
    if (!props.open) return 'closed'
    return kept === 'hidden' ? kept : 'shown'
  }
  const state = createMemo(currentState)
  const player = useServedPlayer()
  const focused = (): HudNode | undefined => hud.focus.current(player())
  const placing = createPlacing(props, registry, name, place)
  keepAliveWhile(() => state() === 'shown')
  const [summoned, setSummoned] = createSignal(false)
  let node: HudNode | undefined
  let opener: HudNode | undefined

  function raise(): void {
    const others = hud.root.children.filter((layer) => !layer.contains(node))
    const depths = others
      .map((layer) => layer.computedStyle.zIndex ?? 0)
      .filter((depth) => depth >= 0.5 && depth < 1)
    const front = Math.max(-1, ...depths.map(orderOf))
    if (front >= (place().order ?? 0)) update({ order: front + 1 })
  }
  function leave(next: 'hidden' | 'closed'): void {
    if (node?.contains(focused())) opener?.focus(player())
    update({ state: next })
  }
  const handle: WindowHandle = {
    get node() {
      return state() === 'closed' ? undefined : node
    },
    get state() {
      state()
      return untrack(currentState)
    },
    show: () =>
      untrack(() => {
        if (!node?.contains(focused())) opener = focused()
        if (currentState() === 'closed') props.onOpen?.()
        update({ state: 'shown' })
        raise()
        setSummoned(true)
      }),
    hide: () =>
      untrack(() => {
        if (currentState() === 'shown') leave('hidden')
      }),
    close: () =>
      untrack(() => {
        if (currentState() === 'closed') return
        leave('closed')
        props.onClose?.()
      }),
  }
  onCleanup(
    registry.register(name, {
      handle,
      attachTo: () => props.attachTo,
      box: placing.box,
      moveBy: placing.moveBy,
    }),
  )
  // A window that this one replaces has ended by then.
  const stopChecking = useFrame(() => {
    stopChecking()
    if (registry.isShared(name))
      throw new Error(`solid-hud: two windows of one manager have the name "${name}".`)
  })
  watch(state, (now, before) => before && now === 'shown' && props.open && raise())

  const Frame = (): JSX.Element =>
    windowFrame(props, {
      ...placing,
      place,
      update,
      raise,
      summoned,
      arrived: () => setSummoned(false),
      close: handle.close,
      ref: (frame) => {
        node = frame
      },
    })
  return (
    <Show when={state() !== 'closed'}>
      <Layer zIndex={depthOf(place().order ?? 0)} style={{ display: state() === 'hidden' ? 'none' : 'flex' }}>
        <Frame />
      </Layer>
    </Show>
  )
}
