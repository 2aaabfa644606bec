import { Dialog, DoubleSlider, Drawer, ScrollBox, Select, Slider, Switcher } from '@pixi/ui'
import type { ActionEvent } from '@solid-hud/nav'
import type { Container } from 'pixi.js'
import type { NavigableOptions } from '../navigable/targets'

/** A slider is crossed in at most this many presses. */
const STEPS = 20
const SCROLL_STEP = 48

/** The way that an event moves something along an axis, or 0. */
const wayOf = ({ action }: ActionEvent, back: string, on: string): number =>
  Number(action === on) - Number(action === back)

function stepped({ min, max, step }: Slider | DoubleSlider, value: number, way: number): number {
  return Math.max(
    min,
    Math.min(max, value + way * (step || 1) * Math.ceil((max - min) / STEPS / (step || 1))),
  )
}

function slide(slider: Slider | DoubleSlider, event: ActionEvent): boolean {
  const way = wayOf(event, 'left', 'right')
  // The shoulder buttons move the upper thumb of two.
  const upper = slider instanceof DoubleSlider ? wayOf(event, 'previousTab', 'nextTab') : 0
  if (event.phase !== 'release' && (way || upper)) {
    if (slider instanceof Slider) {
      slider.value = stepped(slider, slider.value, way)
      slider.onChange.emit(slider.value)
    } else {
      if (way) slider.value1 = stepped(slider, slider.value1, way)
      else slider.value2 = stepped(slider, slider.value2, upper)
      slider.onChange.emit(slider.value1, slider.value2)
    }
  }
  return !!(way || upper) || event.action === 'affirm'
}

/** Scrolls by a distance, and returns whether there was room to. */
function scrollBy(box: ScrollBox, dx: number, dy: number): boolean {
  const x = Math.max(0, Math.min(box.scrollWidth - box.width, dx - box.scrollX))
  const y = Math.max(0, Math.min(box.scrollHeight - box.height, dy - box.scrollY))
  const moves = x !== -box.scrollX || y !== -box.scrollY
  if (moves) box.scrollToPosition({ x, y })
  return moves
}

function reveal(box: ScrollBox, target: Container): void {
  if (target === box || !box.list) return
  const { minX, minY, maxX, maxY } = target.getBounds()
  const from = box.list.toLocal({ x: minX, y: minY })
  const to = box.list.toLocal({ x: maxX, y: maxY })
  const overshoot = (start: number, end: number, size: number): number =>
    start < 0 ? start : Math.max(0, end - size)
  scrollBy(
    box,
    overshoot(from.x + box.scrollX, to.x + box.scrollX, box.width),
    overshoot(from.y + box.scrollY, to.y + box.scrollY, box.height),
  )
}

/** Tells `makeNavigable` how a pad works the controls of @pixi/ui. */
export function describePixiUi(object: Container): NavigableOptions | undefined {
  const { parent } = object
  if (object instanceof Slider || object instanceof DoubleSlider)
    return { navigable: true, ring: true, onAction: (event) => slide(object, event) }
  if (object instanceof ScrollBox) {
    return {
      ring: true,
      onFocusIn: (target) => reveal(object, target),
      onAction: (event) =>
        event.action === 'affirm' ||
        (event.phase !== 'release' &&
          scrollBy(
            object,
            wayOf(event, 'left', 'right') * SCROLL_STEP,
            wayOf(event, 'up', 'down') * SCROLL_STEP,
          )),
    }
  }
  // A select is open while its first child, the list, is showing.
  if (object instanceof Select && object.children[0]?.visible) return { onDismiss: () => object.close() }
  if (object instanceof Dialog || object instanceof Drawer) return { onDismiss: () => object.close() }
  if ((parent instanceof Dialog || parent instanceof Drawer) && parent.children[0] === object)
    return { navigable: false }
  // Each of these listens for hover, whether or not it has a look for it.
  return {
    ring: true,
    label:
      parent instanceof Switcher ? (parent as { text?: string }).text : (object as { text?: string }).text,
  }
}
