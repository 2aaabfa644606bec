import { type HudNode, useFrame, useHud } from '@solid-hud/core'
import {
  type Accessor,
  type JSX,
  createMemo,
  createSignal,
  provide,
  untrack,
  watch,
} from '@solid-hud/core/reactive'
import { type Retain, RetainContext, useRetain } from '../authoring/keep-alive'
import type { TableColumn } from './columns'
import type { RowState } from './virtual-rows'

type Render<Row> = NonNullable<TableColumn<Row>['render']>

interface RenderedProps<Row> {
  render: Render<Row>
  row: Accessor<Row>
  state: RowState
  cell(): HudNode
  /** The players whose focus has been in the cell. */
  visitors: ReadonlySet<number>
}

const nodesUnder = (node: HudNode): HudNode[] =>
  node.children.flatMap((child) => [child, ...nodesUnder(child)])

/**
 * What a column's `render` makes. Nothing can tell whether a new function would make the same, so each one is run. It
 * waits while the player is using the cell, and focus then goes to the same control of the new content.
 */
export function Rendered<Row>(props: RenderedProps<Row>): JSX.Element {
  const hud = useHud()
  const { cell, row, state, visitors } = props
  const retainRow = useRetain()
  const wanted = createMemo(() => props.render)
  const [shown, setShown] = createSignal({ render: untrack(wanted) })
  /** How many edits, popups, drags and carries the cell holds. */
  let claims = 0
  const retain: Retain = () => {
    const release = retainRow()
    claims++
    return () => {
      claims--
      release()
    }
  }
  const isInUse = (): boolean => claims > 0 || nodesUnder(cell()).some((node) => node.pressed)
  const controls = (): HudNode[] => nodesUnder(cell()).filter((node) => node.focusable)

  watch(wanted, (render) => {
    if (render === shown().render) return
    /** Each player who was in the cell when it was made again, and the place of their control among its own. */
    let places: (readonly [player: number, index: number])[] | undefined
    function swap(): void {
      places = [...visitors]
        .map((player) => [player, controls().indexOf(hud.focus.current(player)!)] as const)
        .filter(([, index]) => index >= 0)
      setShown({ render })
      // The row may be moving too, and the control that is nearest to the old place would be another row's.
      for (const [player] of places) cell().focus(player)
    }
    if (!isInUse()) swap()
    if (places?.length === 0) return
    const stop = useFrame(
      () => {
        if (places) {
          for (const [player, index] of places) controls()[index]?.focus(player)
          stop()
        } else if (!isInUse()) swap()
      },
      { afterLayout: true },
    )
  })

  const content = createMemo(() => {
    const { render } = shown()
    return untrack(() => provide(RetainContext, retain, () => untrack(() => render(row, state))))
  })
  return <>{content()}</>
}
