import {
  type Color,
  type HudNode,
  Portal,
  createTween,
  useBounds,
  useHud,
  type Length,
  type LengthList,
} from '@solid-hud/core'
import { type JSX, Show, createMemo, createSignal, watch } from '@solid-hud/core/reactive'
import type { Rect } from '@solid-hud/nav'
import { clamp } from '@solid-hud/nav/common'
import { type WidgetProps, createParts } from '../authoring/parts'
import { anchorRect } from '../overlays/floating'
import { useTheme } from '../theme/context'

/** The props of `FocusRing`. */
export interface FocusRingProps extends WidgetProps {
  /** Whose focus it follows; 0 by default. */
  player?: number | undefined
  /** By default, each of the first four players has one of the theme's colours. */
  color?: Color | undefined
  /** How far it stands off the control, in pixels; 4 by default. */
  offset?: number | undefined
}

export const PLAYER_COLORS = ['accent', 'danger', 'success', 'warning'] as const
const CORNERS = [
  'borderTopLeftRadius',
  'borderTopRightRadius',
  'borderBottomRightRadius',
  'borderBottomLeftRadius',
] as const

/** A `borderRadius` as one radius for each corner. */
function radiiOf(radius: Length | LengthList): Length[] {
  const words = String(radius).trim().split(/\s+/)
  const radii = words.map((word) => (word.endsWith('%') ? (word as Length) : parseFloat(word)))
  const [first = 0, second = first, third = first, fourth = second] = radii
  return [first, second, third, fourth]
}

/** The part of a node's box that its clipping ancestors leave. */
function visibleBounds(node: HudNode, clips: readonly HudNode[]): Rect {
  let { x, y, width, height } = node.bounds
  for (const { bounds: clip } of clips) {
    const right = clamp(x + width, clip.x, clip.x + clip.width)
    const bottom = clamp(y + height, clip.y, clip.y + clip.height)
    x = clamp(x, clip.x, right)
    y = clamp(y, clip.y, bottom)
    width = right - x
    height = bottom - y
  }
  return { x, y, width, height }
}

/** An outline that glides to whatever a player has focused, while they use keys or a pad. */
export function FocusRing(props: FocusRingProps): JSX.Element {
  const hud = useHud()
  const theme = useTheme()
  const { Root } = createParts('FocusRing', props)
  const target = createMemo(() =>
    hud.focus.isVisible(props.player) ? hud.focus.current(props.player) : undefined,
  )
  const offset = (): number => props.offset ?? 4

  function follow(ring: HudNode): void {
    // Each move adds one, so the distance that is left of it is the distance to that count.
    const [moves, setMoves] = createSignal(0)
    const travelled = createTween(moves, {
      get duration() {
        return theme.motion.normal
      },
    })
    let clips: HudNode[] = []
    let shown: Rect | undefined
    let from: Rect | undefined
    let span = 1
    let reshape = true
    watch(
      () => [theme.radius, offset()],
      () => {
        reshape = true
      },
    )
    function copyCorners(node: HudNode): void {
      const style = node.computedStyle
      ring.set('cornerShape', style.cornerShape)
      const shared = radiiOf(style.borderRadius ?? 0)
      for (const [index, corner] of CORNERS.entries()) {
        const radius = style[corner] ?? shared[index]
        ring.set(corner, radius && typeof radius === 'number' ? radius + offset() / 2 : radius)
      }
      reshape = false
    }
    watch(target, (node) => {
      if (!node) return
      clips = []
      for (let at = node.parent; at; at = at.parent)
        if ((at.computedStyle.overflow ?? 'visible') !== 'visible') clips.push(at)
      reshape = true
      from = shown
      span = moves() + 1 - travelled()
      setMoves(moves() + 1)
    })
    useBounds(() => {
      const node = target()
      if (!node) return
      if (reshape) copyCorners(node)
      const to = anchorRect(hud, visibleBounds(node, clips))
      const left = (moves() - travelled()) / span
      const mix = (key: keyof Rect): number => to[key] + ((from ?? to)[key] - to[key]) * left
      shown = { x: mix('x'), y: mix('y'), width: mix('width'), height: mix('height') }
      ring.set('translateX', shown.x - offset())
      ring.set('translateY', shown.y - offset())
      ring.set('width', shown.width + offset() * 2)
      ring.set('height', shown.height + offset() * 2)
      ring.set('visibility', to.width && to.height ? undefined : 'hidden')
    })
  }

  return (
    <Show when={target()}>
      <Portal zIndex={4}>
        <Root
          ref={follow}
          inert
          accessible={{ hidden: true }}
          style={{
            position: 'absolute',
            left: 0,
            top: 0,
            borderWidth: 2,
            borderColor: props.color ?? theme.color[PLAYER_COLORS[(props.player ?? 0) % 4]!],
          }}
        />
      </Portal>
    </Show>
  )
}
