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
import { type WidgetProps, createParts } from '../authoring/parts'
import { useServedPlayer } from '../authoring/player'
import { anchorRect } from '../overlays/floating'
import { clipsOf, visibleBounds } from '../scroll/geometry'
import { useTheme } from '../theme/context'

/** The props of `FocusRing`. */
export interface FocusRingProps extends WidgetProps {
  /** Whose focus it follows. By default that is the player whose scope it is in, or else 0. */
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

/** An outline that glides to whatever a player has focused, while they use keys or a pad. */
export function FocusRing(props: FocusRingProps): JSX.Element {
  const hud = useHud()
  const theme = useTheme()
  const { Root } = createParts('FocusRing', props)
  const player = useServedPlayer(props)
  const target = createMemo(() => (hud.focus.isVisible(player()) ? hud.focus.current(player()) : undefined))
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
      clips = clipsOf(node)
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
            borderColor: props.color ?? theme.color[PLAYER_COLORS[player() % 4]!],
          }}
        />
      </Portal>
    </Show>
  )
}
