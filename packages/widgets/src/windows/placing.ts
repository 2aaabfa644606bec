import { type Point, useHud } from '@solid-hud/core'
import { type Accessor, createMemo, createSignal, watch } from '@solid-hud/core/reactive'
import type { Rect } from '@solid-hud/nav'
import { useArea } from '../overlays/area'
import { type Placement, keepInside, placePopup } from '../overlays/placement'
import { clipTo } from '../scroll/geometry'
import type { WindowPlace } from './layout'
import type { Member, Registry } from './manager'
import type { WindowProps } from './window'

/** Where a window is on the screen. */
export interface Placing extends Pick<Member, 'box' | 'moveBy'> {
  /** The room that it has. */
  area: Accessor<Rect>
  /** Its frame has been laid out. */
  setSize(size: Rect): void
}

/** The space between a window and one that it is attached to. */
const SEAM = 4

/** Puts a window beside its leader. If it fits on neither side, it tries the other axis rather than cover it. */
function attach(box: Rect, leader: Rect, area: Rect, side: Placement): Point {
  const across = /^(top|bottom)/.test(side) ? 'right-start' : 'bottom-start'
  const wanted = placePopup(leader, box, area, side, SEAM, false)
  const other = placePopup(leader, box, area, across, SEAM, false)
  function covered(corner: Point): number {
    const { width, height } = clipTo({ ...box, ...corner }, leader)
    return width * height
  }
  return covered(other) < covered(wanted) ? other : wanted
}

/** Fits a stored place to the screen without changing it, so that the window returns when the screen grows. */
export function createPlacing(
  props: WindowProps,
  registry: Registry,
  name: string,
  place: Accessor<WindowPlace>,
): Placing {
  const hud = useHud()
  const own = useArea()
  const [size, setSize] = createSignal({ width: 0, height: 0 })

  const isCircular = createMemo(() => {
    const passed = new Set([name])
    for (let next = props.attachTo; next !== undefined; next = registry.member(next)?.attachTo()) {
      if (passed.has(next)) return true
      passed.add(next)
    }
    return false
  })
  watch(isCircular, (circular) => {
    if (circular)
      hud.report(new Error(`solid-hud: the window "${name}" is attached in a circle, so it is left free.`))
  })
  /** The window that it is attached to, while that is on show. */
  function leader(): Member | undefined {
    const member = props.attachTo === undefined || isCircular() ? undefined : registry.member(props.attachTo)
    return member?.handle.state === 'shown' ? member : undefined
  }

  function box(): Rect {
    const { width, height } = size()
    const area = own.safe
    const { x = area.x + (area.width - width) / 2, y = area.y + (area.height - height) / 2 } = place()
    const free = { x, y, width, height }
    const beside = leader()?.box()
    const corner = beside
      ? attach(free, beside, area, props.attachSide ?? 'right-start')
      : keepInside(free, area)
    return { width, height, ...corner }
  }

  function moveBy(distance: Point): void {
    if (props.locked) return
    const member = leader()
    if (member) return member.moveBy(distance)
    const from = box()
    registry.update(name, keepInside({ ...from, x: from.x + distance.x, y: from.y + distance.y }, own.safe))
  }
  return { area: () => own.safe, box, moveBy, setSize }
}
