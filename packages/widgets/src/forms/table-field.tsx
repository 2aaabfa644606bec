import { Container } from '@solid-hud/core'
import { type Accessor, type JSX, Show, createMemo, mapArray } from '@solid-hud/core/reactive'
import { createKeyedList, followKey } from '../identity/keyed'
import { byKey } from '../identity/match-items'
import type { TableColumn } from '../lists/columns'
import type { RowKey } from '../lists/row-offsets'
import { Table } from '../lists/table'
import { type JsonObject, valueAt } from '../settings/json'
import { useTheme } from '../theme/context'
import { useTextRoom } from '../theme/text-room'
import { useForm } from './context'
import { columnsOf, editableRow, rowKey, valueOrDefault } from './field-values'
import type { FormColumn, FormFieldProps } from './schema'

/** Rows to select and edit. The value is the selected rows, with their edits. */
export function TableField(field: FormFieldProps<object[]>): JSX.Element {
  const theme = useTheme()
  const room = useTextRoom()
  const { Part, Control } = useForm()
  const props = createMemo(() => field.props)
  const keyOf = (row: object): string => rowKey(props(), row)
  const data = createMemo(() => new Map((props().data ?? []).map((row) => [keyOf(row), row])))
  const chosen = createMemo(() => new Map(field.value.map((row) => [keyOf(row), row])))

  function select(keys: readonly RowKey[]): void {
    field.onChange(
      (keys as string[]).map((key) => chosen().get(key) ?? editableRow(props(), data().get(key)!)),
    )
  }
  function cellOf({ key, component }: FormColumn, row: object): unknown {
    const source = (component && chosen().get(keyOf(row))) || row
    const value = valueAt(source as JsonObject, [key])
    return component ? valueOrDefault(component, value) : value
  }
  function editor(column: Accessor<FormColumn>, row: Accessor<object>): JSX.Element {
    const isOpen = createMemo(() => chosen().has(keyOf(row())))
    const edit = (value: unknown): void =>
      field.onChange(
        field.value.map((each) => (keyOf(each) === keyOf(row()) ? { ...each, [column().key]: value } : each)),
      )
    return (
      // Inert and not disabled, so that a press on it selects its row.
      <Container
        inert={!isOpen()}
        style={{ flex: 1, marginInline: -theme.space.md, opacity: isOpen() ? 1 : 0.45 }}
      >
        <Show when={column().component}>
          {(node) => (
            <Control
              node={node()}
              label={node().type === 'button' ? node().label : undefined}
              value={cellOf(column(), row())}
              onChange={edit}
            />
          )}
        </Show>
      </Container>
    )
  }
  const given = createKeyedList(
    () => columnsOf(props()),
    byKey((column: FormColumn) => column.key),
  )
  const columns = mapArray(
    () => given().keys,
    (listed) => {
      const [column] = followKey(given, listed)
      const render = (row: Accessor<object>): JSX.Element => editor(column, row)
      return createMemo((): TableColumn<object> => {
        const { key, label = key, width, sortable, component } = column()
        return {
          key,
          label,
          width,
          sortable,
          value: (row) => cellOf(column(), row),
          render: component && render,
        }
      })
    },
  )

  return (
    <Container style={{ gap: theme.space.xs }}>
      <Show when={field.label}>
        <Part name="label" style={{ paddingInline: theme.space.md + 1, paddingTop: theme.space.sm }}>
          {field.label}
        </Part>
      </Show>
      <Table
        id={field.id}
        accessible={{ label: field.label, invalid: !!field.error }}
        rows={props().data ?? []}
        rowKey={keyOf}
        columns={columns().map((column) => column())}
        rowHeight={room.height(theme.size.medium + 2)}
        sortable={props().sortable ?? false}
        selection={props().selection_mode ?? 'multiple'}
        value={[...chosen().keys()]}
        onChange={select}
        empty={props().placeholder}
        style={{ height: props().height as number | undefined }}
      />
    </Container>
  )
}
