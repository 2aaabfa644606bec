import type { HudPointerEvent, NodeProps } from '@solid-hud/core'
import type { Editor } from './editor'
import type { ViewHandle } from './editor-view'

/** Selects by drag, by double and triple press, and with Shift. A finger only places the caret, as its drag scrolls. */
export function pointerSelection(
  editor: Editor,
  view: () => ViewHandle,
  isPassword: () => boolean,
  begin: (player: number) => void,
): NodeProps {
  /** What the press selected, which a drag extends by the same unit. */
  let origin: [start: number, end: number] | undefined

  function unitAt(event: HudPointerEvent): [start: number, end: number, upstream: boolean] {
    const { value } = editor.now
    const { x, y } = view().toText(event)
    const { offset, upstream } = view().carets().positionAt(x, y)
    if (event.count < 2) return [offset, offset, upstream]
    if (isPassword()) return [0, value.length, false]
    if (event.count === 2) return [...editor.boundaries.wordAt(value, upstream ? offset - 1 : offset), false]
    return [offset && value.lastIndexOf('\n', offset - 1) + 1, `${value}\n`.indexOf('\n', offset), false]
  }

  function extend(event: HudPointerEvent, from: [number, number]): void {
    const [start, end, upstream] = unitAt(event)
    if (start < from[0]) editor.select(from[1], start, upstream)
    else editor.select(from[0], end, upstream)
  }

  function press(event: HudPointerEvent): [number, number] {
    const { anchor } = editor.now
    const [start, end] = event.shiftKey ? [anchor, anchor] : unitAt(event)
    extend(event, [start, end])
    begin(event.player)
    return [start, end]
  }

  return {
    onPointerDown(event) {
      if (event.button || event.pointerType !== 'mouse') return
      event.capture()
      origin = press(event)
    },
    onPointerMove: (event) => origin && event.isDown && extend(event, origin),
    onPointerUp(event) {
      // iOS opens its keyboard only from the handler of a finished tap.
      if (event.pointerType === 'touch' || event.pointerType === 'pen') press(event)
      origin = undefined
    },
    onPointerCancel: () => {
      origin = undefined
    },
  }
}
