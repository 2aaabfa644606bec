import {
  Container,
  type HudNode,
  type ParentNodeProps,
  type Point,
  Shape,
  useFrame,
  useHud,
} from '@solid-hud/core'
import { type JSX, Show, hasProp, watch } from '@solid-hud/core/reactive'
import type { Rect } from '@solid-hud/nav'
import { mergeNodeProps } from '../authoring/merge-props'
import { useTheme } from '../theme/context'
import { scaled } from '../theme/scaled'
import { type Projection, type WorldObject, type WorldPoint, toScreen } from './projection'

/** What pins something to the world. */
export interface AnchorProps {
  /** A Pixi object, or a point. While it is missing, invisible or destroyed, nothing shows. */
  target: WorldObject | WorldPoint | undefined
  /** How a point reaches the screen. Without this, it is in screen CSS pixels. */
  project?: Projection | undefined
  /** A place within a Pixi target, in its own units, such as the top of its head. */
  point?: Point | undefined
  /** Layout pixels to add, whatever the camera's zoom. */
  offset?: Point | undefined
  /** The place in the content that is pinned, in shares of its box. Defaults to `[0.5, 1]`, the middle of its foot. */
  origin?: readonly [x: number, y: number] | undefined
  /** Off the screen, `hide` hides it, and `clamp` keeps it at the edge with an arrow. Defaults to `hide`. */
  offscreen?: 'hide' | 'clamp' | undefined
  /** The layout pixels between clamped content and the safe area's edge; 24 by default. */
  edgeMargin?: number | undefined
}

/** The props of `WorldAnchor`. */
export interface WorldAnchorProps extends AnchorProps, ParentNodeProps {
  /** In place of the built-in arrow. Draw it pointing up. */
  arrow?: JSX.Element
}

export const IN_THE_WORLD = { 'off-screen': 'It follows something in the world, which can leave the screen.' }

const ZERO = { x: 0, y: 0 }
const FOOT = [0.5, 1] as const
const ARROW = 16
const STYLE = {
  position: 'absolute',
  left: 0,
  top: 0,
  alignItems: 'center',
  pointerEvents: 'through',
} as const

/**
 * Pins its children to something in the world. It follows in the same frame, and runs no layout to move.
 *
 * @example
 * ```tsx
 * <WorldAnchor target={sprite} offscreen="clamp">
 *   <Text>Exit</Text>
 * </WorldAnchor>
 * ```
 */
export const WorldAnchor = (props: WorldAnchorProps): JSX.Element => createAnchor(props)

/** An anchor that tells `onPlace` where its box is on the screen in each frame, in layout pixels. */
export function createAnchor(
  props: WorldAnchorProps,
  onPlace?: (left: number, top: number, size: Rect) => void,
): JSX.Element {
  const { screen } = useHud()
  const theme = useTheme()
  const side = (): number => scaled(theme, ARROW)
  const scratch = { x: 0, y: 0 }
  let box = { x: 0, y: 0, width: 0, height: 0 }
  let node!: HudNode
  let arrow: HudNode | undefined
  let follow: () => boolean

  function aim(dx: number, dy: number): void {
    const reach =
      Math.min((box.width + side()) / 2 / Math.abs(dx), (box.height + side()) / 2 / Math.abs(dy)) +
      3 / Math.hypot(dx, dy)
    arrow?.set('translateX', (box.width - side()) / 2 + dx * reach)
    arrow?.set('translateY', (box.height - side()) / 2 + dy * reach)
    arrow?.set('rotate', (Math.atan2(dx, -dy) * 180) / Math.PI)
  }

  // Props and the screen are read when they change, and not in each frame.
  function readSettings() {
    const { target, project, point = ZERO, offset = ZERO, origin = FOOT, edgeMargin = 24 } = props
    return {
      ...screen,
      target,
      project,
      point,
      offset,
      origin,
      edgeMargin,
      clamps: props.offscreen === 'clamp',
    }
  }
  watch(readSettings, (settings) => {
    const { target, project, point, offset, origin, edgeMargin, clamps } = settings
    const { width, height, scale, safeArea } = settings
    const isObject = !!target && 'toGlobal' in target
    follow = () => {
      const at = target && (isObject ? toScreen(point, target, scratch) : toScreen(target, project, scratch))
      if (!at || !node.parent) return false
      let left = at.x / scale + offset.x - box.width * origin[0]
      let top = at.y / scale + offset.y - box.height * origin[1]
      if (clamps) {
        const roomX = Math.max(0, (width - safeArea.left - safeArea.right - box.width) / 2 - edgeMargin)
        const roomY = Math.max(0, (height - safeArea.top - safeArea.bottom - box.height) / 2 - edgeMargin)
        const middleX = (width + safeArea.left - safeArea.right - box.width) / 2
        const middleY = (height + safeArea.top - safeArea.bottom - box.height) / 2
        const dx = (left - middleX) * (at.behind ? -1 : 1)
        const dy = (top - middleY) * (at.behind ? -1 : 1) || 1e-6
        const share = Math.min(dx ? roomX / Math.abs(dx) : Infinity, roomY / Math.abs(dy))
        const isOut = share < 1 || at.behind
        arrow?.set('visibility', isOut ? 'visible' : 'hidden')
        if (isOut) {
          left = middleX + dx * share
          top = middleY + dy * share
          aim(dx, dy)
        }
      } else if (at.behind || left > width || top > height || left < -box.width || top < -box.height)
        return false
      onPlace?.(left, top, box)
      scratch.x = left * scale
      scratch.y = top * scale
      const local = node.parent.toLocal(scratch)
      node.set('translateX', local.x - box.x)
      node.set('translateY', local.y - box.y)
      return true
    }
  })
  let shown = true
  useFrame(
    () => {
      if (follow() === shown) return
      shown = !shown
      node.set('visibility', shown ? undefined : 'hidden')
    },
    { afterLayout: true },
  )

  const Arrow = (): JSX.Element => (
    <Show when={props.offscreen === 'clamp'}>
      <Container
        ref={arrow}
        style={{ ...STYLE, width: side(), height: side(), justifyContent: 'center', pointerEvents: 'none' }}
      >
        {props.arrow ?? (
          <Shape
            type="polygon"
            points={[
              [8, 1],
              [15, 14],
              [8, 10],
              [1, 14],
            ].map(([x, y]) => [(x! * side()) / ARROW, (y! * side()) / ARROW] as const)}
            fill="currentColor"
            stroke={theme.color.sunken}
            style={{ width: side(), height: side() }}
          />
        )}
      </Container>
    </Show>
  )
  return Container(
    mergeNodeProps(
      {
        ref: (given) => {
          node = given
        },
        style: STYLE,
        waive: IN_THE_WORLD,
        onLayout: (layout) => {
          box = layout
        },
        children: [
          (() => props.children) as unknown as JSX.Element,
          hasProp(props, 'offscreen') && <Arrow />,
        ],
      },
      props,
    ),
  )
}
