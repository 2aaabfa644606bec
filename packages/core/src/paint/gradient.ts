import type { Size } from '../contract/backend'
import { type DataTable, GradientKind, GradientRow, NO_ROW, ROW_WORDS, STOP_WORDS } from '../contract/table'
import type { Slots } from '../node/groups/slots'
import type { ParsedGradient } from '../node/look'
import type { Node } from '../node/node'
import { resolveColor } from './shape-quad'

/** As in CSS, a linear gradient's line is just long enough for its ends to reach the corners. */
function directionOf(radians: number, { width, height }: Size): number[] {
  const x = Math.sin(radians) * width
  const y = -Math.cos(radians) * height
  const reach = Math.abs(x) + Math.abs(y) || 1
  return [x / reach, y / reach]
}

/** Writes a gradient to the node's row of the table, and returns that row. */
export function writeGradient(node: Node, gradient: ParsedGradient, table: DataTable, size: Size): number {
  const slots: Slots = node.slots
  if (slots.gradient === NO_ROW) slots.gradient = table.allocate()
  fillGradientRow(node, gradient, table, slots.gradient, size)
  return slots.gradient
}

/** Writes a gradient to a row that the caller holds. */
export function fillGradientRow(
  node: Node,
  gradient: ParsedGradient,
  table: DataTable,
  row: number,
  size: Size,
): void {
  const at = row * ROW_WORDS
  const { kind, stops } = gradient
  const geometry = kind === GradientKind.LINEAR ? directionOf(gradient.geometry[0]!, size) : gradient.geometry
  table.setInteger(at + GradientRow.KIND, kind)
  table.setInteger(at + GradientRow.STOP_COUNT, stops.length)
  geometry.forEach((value, index) => table.setFloat(at + GradientRow.GEOMETRY + index, value))
  stops.forEach(({ offset, color }, index) => {
    const stopAt = at + GradientRow.STOPS + index * STOP_WORDS
    table.setFloat(stopAt, offset)
    table.setInteger(stopAt + 1, resolveColor(node, color))
  })
}
