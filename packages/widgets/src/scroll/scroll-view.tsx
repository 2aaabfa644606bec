import { type HudNode, type HudPointerEvent, type Point, scope, useFrame, useHud } from '@solid-hud/core'
import {
  type JSX,
  Show,
  createContext,
  createMemo,
  createSignal,
  effect,
  onCleanup,
  provide,
  useContext,
  watch,
} from '@solid-hud/core/reactive'
import type { ActionEvent, Direction } from '@solid-hud/nav'
import { STEPS, isRightToLeft } from '../authoring/direction'
import { type WidgetProps, createParts } from '../authoring/parts'
import { useTheme } from '../theme/context'
import { type ScrollAxis, createAxis, hasRoom, revealSpan } from './axis'
import { createDragScroll } from './drag-scroll'
import { boxWithin, findControl, liesBeyond } from './geometry'
import { GUTTER, Scrollbar } from './scrollbar'

/** Reads and moves a `ScrollView`. */
export interface ScrollHandle {
  readonly x: ScrollAxis
  readonly y: ScrollAxis
  /** Scrolls as little as will show a descendant. */
  reveal(node: HudNode): void
}

/** The props of `ScrollView`. */
export interface ScrollViewProps extends WidgetProps<
  'viewport' | 'content' | 'scrollbar' | 'thumb',
  ScrollHandle
> {
  /** `vertical` by default. */
  axis?: 'vertical' | 'horizontal' | 'both' | undefined
  /** Receives the handle, before the children are made. */
  handle?: ((handle: ScrollHandle) => void) | undefined
  /** The width to scroll over, in place of the measured one. */
  contentWidth?: number | undefined
  /** The height to scroll over, in place of the measured one. It costs no layout, so a virtual list can use it. */
  contentHeight?: number | undefined
  /** `gutter`, the default, takes room while there is something to scroll; `overlay` lies over the content. */
  scrollbar?: 'gutter' | 'overlay' | 'none' | undefined
  /** Follows the right stick even while focus is elsewhere. */
  followStick?: boolean | undefined
  /** The offset changed. */
  onScroll?: ((offset: Point) => void) | undefined
  children?: JSX.Element
}

/** In layout pixels a millisecond, at full tilt. */
export const STICK_SPEED = 1.1
/** How far a direction scrolls, in layout pixels. */
const STEP = 64

/** Views inside a view, each of which says whether it is using the stick on an axis. */
const InnerViews = /* @__PURE__ */ createContext<Set<(axis: 'x' | 'y', tilt: number) => boolean>>()

/** A clipped area that scrolls by wheel, drag, scrollbar, right stick and focus. */
export function ScrollView(props: ScrollViewProps): JSX.Element {
  const hud = useHud()
  const theme = useTheme()
  const [view, setView] = createSignal({ width: 0, height: 0 })
  const [measured, setMeasured] = createSignal({ width: 0, height: 0 })
  const [sign, setSign] = createSignal(1)
  const [player, setPlayer] = createSignal<number>()
  const [isBare, setBare] = createSignal(false)
  const axis = (): string => props.axis ?? 'vertical'
  const x = createAxis(
    () => axis() !== 'vertical',
    () => view().width,
    () => props.contentWidth ?? measured().width,
  )
  const y = createAxis(
    () => axis() !== 'horizontal',
    () => view().height,
    () => props.contentHeight ?? measured().height,
  )
  const scrollsX = createMemo(() => x.max > 0)
  const scrollsY = createMemo(() => y.max > 0)
  const drag = createDragScroll(x, y, sign)
  let root!: HudNode
  let content!: HudNode
  let touched = false

  function reveal(node: HudNode): void {
    if (!content.contains(node)) return
    const box = boxWithin(node, content)
    drag.stop()
    revealSpan(x, sign() < 0 ? content.layout.width - box.x - box.width : box.x, box.width, theme.space.md)
    revealSpan(y, box.y, box.height, theme.space.md)
  }
  const handle = { x, y, reveal }
  const { Root, Part } = createParts('ScrollView', props, handle)
  props.handle?.(handle)
  watch(
    () => ({ x: x.offset, y: y.offset }),
    (offset, before) => before && props.onScroll?.(offset),
  )

  const inner = new Set<(axis: 'x' | 'y', tilt: number) => boolean>()
  const usedInside = (name: 'x' | 'y', tilt: number): boolean => [...inner].some((uses) => uses(name, tilt))
  const uses = (name: 'x' | 'y', tilt: number): boolean =>
    player() !== undefined &&
    (hasRoom(handle[name], name === 'x' ? tilt * sign() : tilt) || usedInside(name, tilt))
  const siblings = useContext(InnerViews)?.add(uses)
  onCleanup(() => siblings?.delete(uses))
  effect(() => {
    if (!(scrollsX() || scrollsY()) || (player() === undefined && !props.followStick)) return
    const stick = hud.input.peek('scroll', player())
    useFrame((deltaMs) => {
      if (!stick.value) return
      const step = stick.value * STICK_SPEED * deltaMs
      drag.stop()
      if (!usedInside('x', stick.x)) x.scrollBy(stick.x * step * sign())
      if (!usedInside('y', stick.y)) y.scrollBy(stick.y * step)
    })
  })

  function onWheel(event: HudPointerEvent): void {
    // A virtual cursor's wheel is the stick that this view already follows.
    if (event.pointerType === 'gamepad' && (player() !== undefined || props.followStick)) return
    const sideways = (event.shiftKey || !scrollsY()) && !event.deltaX
    const dx = sideways ? event.deltaY : event.deltaX * sign()
    const dy = sideways ? 0 : event.deltaY
    if (Math.abs(dx) > Math.abs(dy) ? hasRoom(x, dx) : hasRoom(y, dy)) event.stopPropagation()
    drag.stop()
    x.scrollBy(dx / hud.screen.scale)
    y.scrollBy(dy / hud.screen.scale)
  }

  /** Past the last control, a direction shows what is left before it moves on. */
  function onAction({ action, phase, player: who }: ActionEvent): boolean {
    const step = STEPS[action]
    const from = hud.focus.current(who)
    if (!step || !from || phase === 'release') return false
    const [along, distance] = step.x ? [x, step.x * sign()] : [y, step.y]
    if (!hasRoom(along, distance)) return false
    const { bounds } = from
    if (findControl(content, (control) => liesBeyond(control.bounds, bounds, action as Direction)))
      return false
    along.scrollBy(distance * STEP)
    return true
  }

  function inspect(): void {
    setSign(isRightToLeft(root) ? -1 : 1)
    setBare(!findControl(content))
  }
  const gutter = (scrolls: boolean): number =>
    scrolls && (props.scrollbar ?? 'gutter') === 'gutter' ? GUTTER : 0
  // With no control inside, a pad could not otherwise reach what is out of sight.
  const takesFocus = createMemo(() => isBare() && (scrollsX() || scrollsY()))

  return (
    <Root
      ref={root}
      {...drag.handlers}
      style={[{ flexShrink: 1, borderColor: '#0000' }, takesFocus() && theme.surface('focus')]}
      focusable={takesFocus()}
      accessible={{ role: 'group' }}
      onWheel={onWheel}
      onAction={onAction}
      onPointerEnter={(event) => {
        touched = event.pointerType === 'touch'
      }}
      onPointerLeave={() => {
        touched = false
      }}
      onFocusOut={() => setPlayer(undefined)}
      onFocusIn={({ target, player: who }) => {
        setPlayer(who)
        if (target !== root) setBare(false)
        // What a pointer is on must stay under it.
        if (hud.focus.isVisible(who) || !(touched || target.hovered)) reveal(target)
      }}
    >
      <Part
        name="viewport"
        ref={(node) => {
          effect(() => node.set('scrollX', x.offset * sign()))
          effect(() => node.set('scrollY', y.offset))
        }}
        focusScope={scope()}
        onLayout={(box) => {
          setView(box)
          inspect()
        }}
        style={{
          overflow: 'scroll',
          flexGrow: 1,
          flexShrink: 1,
          flexDirection: axis() === 'horizontal' ? 'row' : 'column',
          alignItems: axis() === 'both' ? 'flex-start' : 'stretch',
          marginInlineEnd: gutter(scrollsY()),
          marginBottom: gutter(scrollsX()),
        }}
      >
        <Part
          name="content"
          ref={content}
          onLayout={(box) => {
            setMeasured(box)
            inspect()
          }}
          style={{ flexGrow: 1, flexDirection: axis() === 'horizontal' ? 'row' : 'column' }}
        >
          {provide(InnerViews, inner, () => props.children)}
        </Part>
      </Part>
      <Show when={scrollsY() && props.scrollbar !== 'none'}>
        <Scrollbar axis={y} vertical sign={1} Part={Part} onGrab={drag.stop} />
      </Show>
      <Show when={scrollsX() && props.scrollbar !== 'none'}>
        <Scrollbar axis={x} vertical={false} sign={sign()} Part={Part} onGrab={drag.stop} />
      </Show>
    </Root>
  )
}
