import {
  Container,
  type Hud,
  type HudNode,
  type ParentNodeProps,
  type StyleProp,
  scope,
  useFrame,
  useHud,
} from '@solid-hud/core'
import {
  For,
  type JSX,
  bind,
  createMemo,
  createSignal,
  onCleanup,
  untrack,
  watch,
} from '@solid-hud/core/reactive'
import type { ActionEvent } from '@solid-hud/nav'
import type { Container as DisplayObject, PointData } from 'pixi.js'
import { fakePointer } from './fake-pointer'
import { type Describe, findTargets, lineage, listensTo } from './targets'

/** The options of `makeNavigable`. */
export interface MakeNavigableOptions {
  /** Opts an object in or out, or gives it priority. It is asked again as the tree changes. */
  describe?: Describe | undefined
  /** The style of the ring. */
  ring?: StyleProp
}

/** Pixi does not say when a listener is added, so the tree is searched this often, and after each press. */
const SEARCH_MS = 100
const RING = {
  borderWidth: 2,
  borderColor: '#fff',
  borderRadius: 6,
  boxShadow: [
    { color: '#3fdcff', blur: 10 },
    { color: '#000', spread: 1 },
  ],
}

interface StandInsProps extends MakeNavigableOptions, Pick<ParentNodeProps, 'onFocus' | 'onBlur'> {
  root: DisplayObject
  onModal?: ((isModal: boolean) => void) | undefined
}

/** An unseen control over each control of a Pixi tree, which takes focus for it. It fills its parent. */
export function StandIns(props: StandInsProps): JSX.Element {
  const hud = useHud()
  const describe: Describe = (object) => props.describe?.(object)
  const { view } = hud as { view?: DisplayObject }
  const search = (): ReturnType<typeof findTargets> => findTargets(props.root, describe, view)
  const [found, setFound] = createSignal(untrack(search))
  const modal = createMemo(() => found().modal)
  const nodes = new Map<DisplayObject, HudNode>()
  const [priority, setPriority] = createSignal<string>()
  let layer!: HudNode
  let sinceSearch = Infinity
  watch(modal, (object) => props.onModal?.(!!object))

  const toLayer = (point: PointData): PointData => layer.toLocal(view?.toLocal(point) ?? point)

  function place(node: HudNode, object: DisplayObject): void {
    if (object.destroyed) {
      sinceSearch = Infinity
      return
    }
    const { minX, minY, maxX, maxY } = object.getBounds()
    const from = toLayer({ x: minX, y: minY })
    const to = toLayer({ x: maxX, y: maxY })
    node.set('left', from.x || 0)
    node.set('top', from.y || 0)
    node.set('width', Math.abs(to.x - from.x) || 0)
    node.set('height', Math.abs(to.y - from.y) || 0)
  }
  useFrame(
    (deltaMs) => {
      sinceSearch += deltaMs
      if (sinceSearch < SEARCH_MS || !layer.visible) return
      sinceSearch = 0
      const { targets } = setFound(search())
      nodes.forEach(place)
      const rank = (object: DisplayObject | undefined): number =>
        (object && describe(object)?.priority) ?? -Infinity
      const first = targets.reduce<DisplayObject | undefined>(
        (best, object) => (rank(object) > rank(best) ? object : best),
        undefined,
      )
      setPriority(first && nodes.get(first)?.id)
    },
    { afterLayout: true },
  )

  function StandIn(object: DisplayObject): JSX.Element {
    const ring =
      describe(object)?.ring ?? !listensTo(object, ['pointerover', 'mouseover', 'pointerenter', 'mouseenter'])
    let isDown = false
    function send(step: Parameters<typeof fakePointer>[1]): void {
      sinceSearch = Infinity
      try {
        fakePointer(object, step)
      } catch (error) {
        hud.report(error)
      }
    }
    function lift(step: 'up' | 'cancel'): void {
      if (isDown) send(step)
      isDown = false
    }
    function onAction(event: ActionEvent): boolean {
      if (describe(object)?.onAction?.(event)) return true
      if (event.action !== 'affirm') return false
      if (event.phase !== 'press') lift(event.cancelled ? 'cancel' : 'up')
      else {
        isDown = true
        send('down')
      }
      return true
    }
    function attach(node: HudNode): void {
      nodes.set(object, node)
      onCleanup(() => {
        if (nodes.get(object) === node) nodes.delete(object)
        if (node.focusVisible) send('out')
      })
      watch(
        () => node.focusVisible,
        (shown, before) => shown !== !!before && send(shown ? 'over' : 'out'),
      )
      watch(
        () => node.focusVisible,
        (isFocused) => {
          if (isFocused) useFrame(() => place(node, object), { afterLayout: true })
        },
      )
    }
    return (
      <Container
        id={`pixi-${object.uid}`}
        ref={attach}
        accessible={{ label: describe(object)?.label ?? object.label }}
        style={{ position: 'absolute' }}
        onAction={onAction}
        // Only a screen reader presses it; keys and pads are taken above.
        onPress={() => {
          send('down')
          send('up')
        }}
        onFocus={(event) => {
          for (const at of lineage(object)) describe(at)?.onFocusIn?.(object)
          props.onFocus?.(event)
        }}
        onBlur={(event) => {
          lift('cancel')
          props.onBlur?.(event)
        }}
      >
        <Container
          style={[{ position: 'absolute', inset: -4 }, props.ring ?? RING]}
          ref={(node) =>
            bind(
              () => ring && nodes.get(object)?.focusVisible,
              (shows) => node.set('visibility', shows ? 'visible' : 'hidden'),
            )
          }
        />
      </Container>
    )
  }

  return (
    <Container
      ref={layer}
      focusScope={modal() || priority() ? scope({ trap: !!modal(), default: priority() }) : undefined}
      onAction={({ action, phase }) => {
        const open = modal()
        if (!open || action !== 'cancel') return false
        if (phase === 'press') describe(open)?.onDismiss?.()
        sinceSearch = Infinity
        return true
      }}
      style={{ position: 'absolute', inset: 0, pointerEvents: 'none' }}
    >
      <For each={found().targets}>{StandIn}</For>
    </Container>
  )
}

/**
 * Lets keys and pads drive an existing Pixi tree. Each object with pointer handlers takes focus, and gets the
 * events that it already listens for. Returns the function that undoes it.
 */
export function makeNavigable(hud: Hud, root: DisplayObject, options: MakeNavigableOptions = {}): () => void {
  return hud.render(() => <StandIns root={root} describe={options.describe} ring={options.ring} />, {
    safeArea: false,
  })
}
