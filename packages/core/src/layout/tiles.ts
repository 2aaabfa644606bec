// A wrapping row of equal panels, such as a party's frames. Yoga gets the first, and one block for the rest.
import type { Node as YogaNode } from 'yoga-layout/load'
import { INSERTED } from '../node/flags'
import type { Node } from '../node/node'
import { copyInsides, layOutFrom, setBox } from './run-layout'
import { yogaOf } from './yoga-tree'

/** Yoga's stand-in for the tiles after the first, and what gives them their boxes once it has its own. */
export interface Tiles {
  yoga: YogaNode
  place(): void
}

/** Tiling costs a pass to lay out the first, so short rows are left to Yoga. */
const MIN_TILES = 16

/** Yoga breaks lines in 32-bit floats, which add small whole numbers as exactly as we do. */
const isExact = (length: unknown): boolean => length === ((length as number) & 1023)

/** Whether a node's style, and its first child's, allow tiles. It is far cheaper than comparing the children. */
export function canTile(node: Node): boolean {
  if (node.mounted.length < MIN_TILES) return false
  const { mounted, computedStyle: style, look } = node
  return !(
    style.flexDirection !== 'row' ||
    style.flexWrap !== 'wrap' ||
    style.justifyContent ||
    style.alignContent ||
    look.display !== 'flex' ||
    look.overflow === 'scroll' ||
    node.text.direction === 'rtl' ||
    /margin|inset|top|left|right|bottom|position|alignSelf/.test(
      Object.keys(mounted[0]!.computedStyle).join(),
    )
  )
}

/** Lays out a node's children as tiles, if their size and gaps allow that. They must all be twins of the first. */
export function tile(node: Node): Tiles | undefined {
  const { mounted } = node
  const { gap = 0, columnGap = gap, rowGap = gap } = node.computedStyle as Record<string, number>
  const model = mounted[0]!
  layOutFrom(model)
  const { width, height, edges } = model
  if (!width || !height || ![width, height, columnGap!, rowGap!].every(isExact)) return undefined
  for (const twin of mounted) copyInsides(model, twin)

  const count = mounted.length
  const across = width + columnGap!
  const down = height + rowGap!
  const columnsIn = (room: number): number => Math.floor((room + columnGap!) / across) || 1
  const yoga = node.runtime.createYogaNode()
  // The block is the rest of the one line, or every line but one. So Yoga wraps it just when it would wrap a tile.
  yoga.setMeasureFunc((room, widthMode) => {
    const columns = Math.min(columnsIn(widthMode ? room : Infinity), count - 1)
    return { width: columns * across - columnGap!, height: (Math.ceil(count / columns) - 1) * down - rowGap! }
  })
  yogaOf(node).insertChild(model.yoga!, 0)
  model.flags |= INSERTED
  yogaOf(node).insertChild(yoga, 1)

  function place(): void {
    const { x, y } = model
    const room = yoga.getComputedWidth()
    const columns = yoga.getComputedLeft() > x ? count : columnsIn(room)
    // Under `display: 'none'`, Yoga empties every box.
    node.mounted.forEach((child, index) =>
      room
        ? setBox(
            child,
            x + (index % columns) * across,
            y + Math.floor(index / columns) * down,
            width,
            height,
            edges,
          )
        : setBox(child, 0, 0, 0, 0),
    )
  }
  return { yoga, place }
}

/** Takes a node's block out of Yoga, if it has one. */
export function untile(node: Node): void {
  if (!node.tiles) return
  node.yoga!.removeChild(node.tiles.yoga)
  node.runtime.freeYogaNode(node.tiles.yoga)
  node.tiles = undefined
}
