import { Container, type Hud, type HudNode, type Point, useBounds, useHud } from '@solid-hud/core'
import type { Rect } from '@solid-hud/nav'
import type { JSX } from '@solid-hud/core/reactive'
import { isRightToLeft } from '../authoring/direction'
import { useTheme } from '../theme/context'
import { scaled } from '../theme/scaled'
import { safeRect, useArea } from './area'
import { type Placement, placePopup } from './placement'

/** What a popup points at: a node, or a point or a box in screen CSS pixels. */
export type Anchor = HudNode | Point | Rect

/** An anchor's box in layout pixels. */
export function anchorRect({ screen: { scale } }: Hud, anchor: Anchor): Rect {
  const { x, y, width = 0, height = 0 }: Point & Partial<Rect> = 'bounds' in anchor ? anchor.bounds : anchor
  return { x: x / scale, y: y / scale, width: width / scale, height: height / scale }
}

interface FloatingProps {
  anchor: Anchor | undefined
  placement: Placement
  opacity: number
  children: JSX.Element
}

/** Less room than this beside the anchor is no use, so the popup may cover it. */
const LEAST_HEIGHT = 120

const inset = ({ x, y, width, height }: Rect, by: number): Rect => ({
  x: x + by,
  y: y + by,
  width: Math.max(0, width - by * 2),
  height: Math.max(0, height - by * 2),
})

/** Keeps its children beside an anchor and on the screen, from the first frame on. It belongs in a `Layer`. */
export function Floating(props: FloatingProps): JSX.Element {
  const hud = useHud()
  const theme = useTheme()
  const own = useArea()
  let node!: HudNode

  /** A popup stays in its player's panel, unless it points at something outside that. */
  function roomFor(anchor: Rect | undefined): Rect {
    const { x, y, width, height } = own.safe
    const isInside =
      !anchor ||
      (anchor.x + anchor.width >= x &&
        anchor.x <= x + width &&
        anchor.y + anchor.height >= y &&
        anchor.y <= y + height)
    return isInside ? own.safe : safeRect(hud)
  }

  function place(): void {
    const gap = theme.space.xs
    const target = props.anchor && anchorRect(hud, props.anchor)
    const area = inset(roomFor(target), gap)
    const middle = { x: area.x + area.width / 2, y: area.y + area.height / 2, width: 0, height: 0 }
    const anchor = target ?? middle
    const room = Math.max(anchor.y - area.y, area.y + area.height - anchor.y - anchor.height) - gap
    const fitsBeside = /^(top|bottom)/.test(props.placement) && room >= scaled(theme, LEAST_HEIGHT)
    node.set('maxWidth', area.width)
    node.set('maxHeight', Math.floor(fitsBeside ? Math.min(room, area.height) : area.height))
    const { x, y } = placePopup(anchor, node.layout, area, props.placement, gap, isRightToLeft(node))
    node.set('translateX', x)
    node.set('translateY', y)
  }
  useBounds(place)

  return (
    <Container
      ref={node}
      onLayout={place}
      style={{ position: 'absolute', left: 0, top: 0, opacity: props.opacity }}
    >
      {props.children}
    </Container>
  )
}
