import { Container, type HudNode, useHud } from '@solid-hud/core'
import { For, type JSX, children, createMemo, createSignal } from '@solid-hud/core/reactive'
import { isCollapsed } from '../authoring/measure'
import { type WidgetProps, createParts } from '../authoring/parts'
import { isOverlay } from '../overlays/layer'
import { useTheme } from '../theme/context'
import { type Gap, gapPixels } from './stack'

/** The props of `Grid`. */
export interface GridProps extends WidgetProps<'cell'> {
  /** How many cells make a row; 2 by default. */
  columns?: number | undefined
  /** In place of `columns`: as many as fit, each at least this many layout pixels wide. */
  minColumnWidth?: number | undefined
  /** The room between cells, in layout pixels or as a theme's space from `xs` to `xl`; `sm` by default. */
  gap?: Gap | undefined
  /** A cell for each child. */
  children?: JSX.Element
}

/** Lays its children out in columns of equal width. It divides its own width among them, so it needs one. */
export function Grid(props: GridProps): JSX.Element {
  const hud = useHud()
  const theme = useTheme()
  const { Root, Part } = createParts('Grid', props)
  const [width, setWidth] = createSignal(0)
  let cellsNode!: HudNode
  const gap = (): number => gapPixels(theme, props.gap)
  const columns = createMemo(() => {
    const { columns: count = 2, minColumnWidth: least } = props
    if (least === undefined ? Number.isInteger(count) && count > 0 : least > 0)
      return least ? Math.max(1, Math.floor(width() / (least + gap()))) : count
    hud.report(
      new Error('solid-hud: a Grid needs a whole number of columns above 0, or a minColumnWidth above 0.'),
    )
    return 1
  })

  function Cells(): JSX.Element {
    const resolved = children(() => props.children)

    const cells = (): JSX.Element[] =>
      resolved.toArray().filter((child) => (child || child === 0) && !isOverlay(child))
    return (
      <For each={cells()}>
        {(child) => (
          // A hair under an equal share, so that rounding never wraps the last cell.
          <Part name="cell" style={{ width: `${99.999 / columns()}%`, padding: gap() / 2 }}>
            {child}
          </Part>
        )}
      </For>
    )
  }

  return (
    <Root>
      <Container
        ref={cellsNode}
        onLayout={(box) => isCollapsed(cellsNode, box) || setWidth(box.width)}
        style={{ flexDirection: 'row', flexWrap: 'wrap', margin: -gap() / 2 }}
      >
        <Cells />
      </Container>
    </Root>
  )
}
