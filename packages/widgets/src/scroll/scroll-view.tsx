import { type HudNode, type HudPointerEvent, type Point, useHud } from '@solid-hud/core'
import { type JSX, Show, bind, createMemo, createSignal, provide, watch } from '@solid-hud/core/reactive'
import type { ActionEvent, Direction, Rect } from '@solid-hud/nav'
import { giveHandle } from '../authoring/handle'
import { STEPS, isRightToLeft } from '../authoring/direction'
import { isCollapsed } from '../authoring/measure'
import { mergeNodeProps } from '../authoring/merge-props'
import { type WidgetProps, createParts } from '../authoring/parts'
import { useServedPlayer } from '../authoring/player'
import { createStandIn } from '../focus/stand-in'
import { useTheme } from '../theme/context'
import { scaled } from '../theme/scaled'
import { type ScrollAnchor, createAxis, hasRoom, revealSpan } from './axis'
import { createDragScroll } from './drag-scroll'
import { followFocus } from './follow-focus'
import { InnerViews, followStick } from './follow-stick'
import { boxWithin, findControl, liesBeyond } from './geometry'
import { GUTTER, Scrollbar } from './scrollbar'
import { type ScrollHandle, viewports } from './views'

export type { ScrollHandle }

/** The props of `ScrollView`. */
export interface ScrollViewProps extends WidgetProps<
  'viewport' | 'content' | 'scrollbar' | 'thumb',
  ScrollHandle
> {
  /** Whether it scrolls in the `vertical` direction, the `horizontal` or `both`; `vertical` by default. */
  axis?: 'vertical' | 'horizontal' | 'both' | undefined
  /** Receives an object that reads and sets the scroll, before the children are made. */
  handle?: ((handle: ScrollHandle) => void) | undefined
  /** The layout pixels to scroll across, in place of the measured width. */
  contentWidth?: number | undefined
  /**
   * The layout pixels to scroll down, in place of the measured height. It costs no layout, so a virtual list can use
   * it.
   */
  contentHeight?: number | undefined
  /**
   * `gutter` takes room while there is something to scroll, `overlay` lies over the content, and `none` shows no bar.
   * Defaults to `gutter`.
   */
  scrollbar?: 'gutter' | 'overlay' | 'none' | undefined
  /** Follows the right stick even while focus is elsewhere. False by default. */
  followStick?: boolean | undefined
  /** The offset changed. */
  onScroll?: ((offset: Point) => void) | undefined
  /** What scrolls. */
  children?: JSX.Element
}

/** How far a direction scrolls, in layout pixels. */
const STEP = 64

/**
 * Lets the player scroll through content that does not fit, by wheel, drag, scrollbar, right stick or focus. Give it a
 * height, or a parent that limits it.
 *
 * @example
 * ```tsx
 * <ScrollView style={{ height: 240 }}>
 *   <Text>{credits}</Text>
 * </ScrollView>
 * ```
 */
export function ScrollView(props: ScrollViewProps): JSX.Element {
  return AnchoredView(props)
}

/** A `ScrollView` whose vertical offset can follow its content, as a list's does. */
export function AnchoredView(props: ScrollViewProps & { anchor?: ScrollAnchor }): JSX.Element {
  const hud = useHud()
  const theme = useTheme()
  const [view, setView] = createSignal({ width: 0, height: 0 })
  const [measured, setMeasured] = createSignal({ width: 0, height: 0 })
  const [viewport, setViewport] = createSignal<HudNode>()
  const sign = createMemo(() => (isRightToLeft(viewport()) ? -1 : 1))
  const player = useServedPlayer()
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
    props.anchor,
  )
  const scrollsX = createMemo(() => x.max > 0)
  const scrollsY = createMemo(() => y.max > 0)
  const drag = createDragScroll(x, y, sign)
  let root!: HudNode
  let content!: HudNode
  // With no control inside, a pad could not otherwise reach what is out of sight.
  const standIn = createStandIn(() => root)
  const scrolls = createMemo(() => scrollsX() || scrollsY())
  const takesFocus = createMemo(() => standIn.isNeeded() && scrolls())

  function boxOf(node: HudNode): Rect {
    const box = boxWithin(node, content)
    return sign() < 0 ? { ...box, x: content.layout.width - box.x - box.width } : box
  }
  function reveal(node: HudNode): void {
    if (!content.contains(node)) return
    const box = boxOf(node)
    drag.stop()
    revealSpan(x, box.x, box.width, theme.space.md)
    revealSpan(y, box.y, box.height, theme.space.md)
  }
  function nudge(direction: string): boolean {
    const step = STEPS[direction]!
    const [along, distance] = step.x ? [x, step.x * sign()] : [y, step.y]
    if (!hasRoom(along, distance)) return false
    along.scrollBy(distance * STEP)
    return true
  }
  const handle = { x, y, reveal }
  const { Root, Part } = createParts('ScrollView', props, handle)
  giveHandle(props, handle)
  watch(
    () => ({ x: x.offset, y: y.offset }),
    (offset, before) => before && props.onScroll?.(offset),
  )

  // A virtual list's rows, and so its controls, come and go with no change to the boxes that are measured here.
  watch(
    () => [props.contentHeight, props.contentHeight === undefined || y.offset],
    (_, before) => {
      if (before && scrolls()) standIn.inspect()
    },
  )

  const focus = followFocus({ ...handle, content: () => content, boxOf, nudge })
  const followed = createMemo(() => {
    if (!scrolls()) return []
    return props.followStick ? [...new Set([player(), ...focus.players()])] : focus.players()
  })
  const inner = followStick(handle, { focused: focus.players, followed, sign, onTilt: drag.stop })

  function onWheel(event: HudPointerEvent): void {
    // A virtual cursor's wheel is the stick that this view already follows.
    if (event.pointerType === 'gamepad' && followed().includes(event.player)) return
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
    const from = hud.focus.current(who)?.bounds
    if (!STEPS[action] || !from || phase === 'release' || !scrolls()) return false
    const isLast = !findControl(content, (control) => liesBeyond(control.bounds, from, action as Direction))
    return isLast && nudge(action)
  }

  /** A hidden view keeps its sizes, and so its offset. */
  const measureInto =
    (set: (size: Rect) => void) =>
    (box: Rect): void => {
      if (isCollapsed(root, box)) return
      set(box)
      standIn.inspect()
    }
  const gutter = (hasBar: boolean): number =>
    hasBar && (props.scrollbar ?? 'gutter') === 'gutter' ? scaled(theme, GUTTER) : 0

  const handlers = mergeNodeProps(mergeNodeProps(drag.handlers, focus.handlers), {
    onFocusIn: standIn.onFocusIn,
  })

  return (
    <Root
      ref={root}
      {...handlers}
      style={[{ flexShrink: 1, borderColor: '#0000' }, takesFocus() && theme.surface('focus')]}
      focusable={takesFocus()}
      accessible={{ role: 'group' }}
      onWheel={onWheel}
      onAction={onAction}
    >
      <Part
        name="viewport"
        ref={(node) => {
          viewports.set(node, handle)
          setViewport(node)
          bind(
            () => x.offset * sign(),
            (offset) => node.set('scrollX', offset),
          )
          bind(
            () => y.offset,
            (offset) => node.set('scrollY', offset),
          )
        }}
        focusScope={{}}
        onLayout={measureInto(setView)}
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
          onLayout={measureInto(setMeasured)}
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
