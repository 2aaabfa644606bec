import { type HudNode, Shape, Text } from '@solid-hud/core'
import { type Accessor, type JSX, Show, createMemo, watch } from '@solid-hud/core/reactive'
import type { Parts } from '../authoring/parts'
import { createStandIn } from '../focus/stand-in'
import { COMMON_WORDS } from '../locale/catalogue'
import { useWords } from '../locale/words'
import { useTheme } from '../theme/context'
import { Rendered } from './cell-renderer'
import { type TableColumn, cellValue } from './columns'
import type { RowState, RowTools } from './virtual-rows'

interface CellProps<Row> extends Pick<Parts<'cell'>, 'Part'> {
  column: Accessor<TableColumn<Row>>
  row: Accessor<Row>
  state: RowState
  tools: RowTools
  type: string | undefined
  width: number | undefined
  height: number
  /** Whether it takes focus when it holds no control. */
  isStop: boolean
  numbers: Intl.NumberFormat
}

const TICK = [
  [0, 6],
  [4, 10],
  [12, 0],
] as const

/** One cell of a table. */
export function TableCell<Row>(props: CellProps<Row>): JSX.Element {
  const theme = useTheme()
  const { Part, column, row, state, tools } = props
  const say = useWords(COMMON_WORDS)
  let node!: HudNode
  const standIn = createStandIn(() => node)
  watch(
    createMemo(() => props.isStop),
    (isStop, before) => {
      if (isStop && before === false) standIn.inspect()
    },
  )
  const takesFocus = (): boolean => props.isStop && standIn.isNeeded()
  const type = createMemo(() => props.type)

  const visitors = new Set<number>()
  // A column that has just lost its function keeps it until the content is disposed.
  const render = createMemo((last?: TableColumn<Row>['render']) => column().render ?? last)
  const isRendered = createMemo(() => !!column().render)
  const content = createMemo(() => {
    if (isRendered())
      return <Rendered render={render()!} row={row} state={state} cell={() => node} visitors={visitors} />
    const value = createMemo(() => cellValue(column(), row()))
    if (type() === 'boolean') {
      return (
        <Show when={value()}>
          <Shape
            type="line"
            points={TICK}
            stroke={theme.color.success}
            strokeWidth={2}
            accessible={{ role: 'img', label: say('yes') }}
          />
        </Show>
      )
    }
    return (
      <Text style={{ flexGrow: 1, flexShrink: 1 }}>
        {typeof value() === 'number' ? props.numbers.format(value() as number) : String(value() ?? '')}
      </Text>
    )
  })

  return (
    <Part
      name="cell"
      ref={node}
      onPress={takesFocus() ? tools.press : undefined}
      onLayout={props.isStop ? standIn.inspect : undefined}
      onFocusIn={(event) => {
        visitors.add(event.player)
        standIn.onFocusIn(event)
      }}
      accessible={{ role: 'gridcell' }}
      style={[
        takesFocus() && theme.surface('item'),
        {
          width: props.width,
          height: props.height,
          flexDirection: 'row',
          alignItems: 'center',
          paddingInline: theme.space.md,
        },
        type() === 'number' && {
          justifyContent: 'flex-end',
          textAlign: 'end',
          fontVariantNumeric: 'tabular-nums',
        },
      ]}
    >
      {content()}
    </Part>
  )
}
