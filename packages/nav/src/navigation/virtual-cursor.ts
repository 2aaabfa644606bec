import { clamp } from '../common/clamp'
import type { Rect } from '../focus/types'
import type { Input } from '../input/types'

/** In pixels a second. */
const DEFAULT_SPEED = 900

/** How a virtual cursor moves, and who hears of it. */
export interface VirtualCursorOptions {
  /** The area that it stays in. It starts at the centre. */
  bounds(): Rect
  /** It moved. */
  onMove(x: number, y: number): void
  /** `activateCursor` went down or up. A `cancelled` release must not click. */
  onButton(down: boolean, x: number, y: number, cancelled: boolean): void
  /** Pixels a second at full tilt; read each frame, so a getter can slow it over a control. Defaults to 900. */
  readonly speed?: number | undefined
  /** Defaults to 0. */
  readonly player?: number | undefined
}

/** A pointer that a stick steers. */
export interface VirtualCursorHandle {
  /** Where it is across, in the pixels of `bounds`. */
  readonly x: number
  /** Where it is down, in the pixels of `bounds`. */
  readonly y: number
  /** Puts it somewhere, as when the real mouse moves. */
  moveTo(x: number, y: number): void
  /** Gives the stick back to navigation. */
  destroy(): void
}

/** Lets the `cursor` action's stick act as a mouse. While it lives, that stick no longer moves focus. */
export function createVirtualCursor(input: Input, options: VirtualCursorOptions): VirtualCursorHandle {
  const { player = 0 } = options
  const stick = input.peek('cursor', player)
  const start = options.bounds()
  let down = false

  function setButton(next: boolean, cancelled: boolean): void {
    if (down === next) return
    down = next
    options.onButton(down, cursor.x, cursor.y, cancelled)
  }

  const leaveStack = input.pushResponder(
    {
      onAction({ action, phase, device, control, cancelled }) {
        if (device.mode === 'mouse') return false
        if (action !== 'activateCursor')
          return input
            .bindingsFor('cursor', player)
            .some((bound) => control.startsWith(bound) && !control.endsWith('Press'))
        setButton(phase !== 'release', cancelled)
        return true
      },
    },
    { intercept: true, player },
  )

  const stopUpdates = input.on('update', (deltaMs) => {
    if (!stick.value) return
    // Speed grows with the square of the tilt, which leaves room for fine aim.
    const step = ((options.speed ?? DEFAULT_SPEED) * stick.value * deltaMs) / 1000
    cursor.moveTo(cursor.x + stick.x * step, cursor.y + stick.y * step)
  })

  const cursor = {
    x: start.x + start.width / 2,
    y: start.y + start.height / 2,
    moveTo(toX: number, toY: number): void {
      const bounds = options.bounds()
      const x = clamp(toX, bounds.x, bounds.x + bounds.width - 1)
      const y = clamp(toY, bounds.y, bounds.y + bounds.height - 1)
      if (x === cursor.x && y === cursor.y) return
      cursor.x = x
      cursor.y = y
      options.onMove(x, y)
    },
    destroy(): void {
      leaveStack()
      stopUpdates()
      setButton(false, true)
    },
  }
  return cursor
}
