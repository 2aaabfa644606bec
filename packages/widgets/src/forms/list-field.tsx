import { Container, type HudNode } from '@solid-hud/core'
import { Index, type JSX } from '@solid-hud/core/reactive'
import { Button } from '../controls/button'
import { RowLabel, rowStyle } from '../controls/row'
import { useTheme } from '../theme/context'
import { useForm } from './context'
import { defaultOf, itemOf } from './field-values'
import type { FormFieldProps, FormNode } from './schema'

/** The most entries that are shown, where the schema gives no `max`. */
const MOST_ENTRIES = 100

/** Entries that the player adds, edits and removes. */
export function ListField(field: FormFieldProps<unknown[]>): JSX.Element {
  const theme = useTheme()
  const { Part, Control, labels } = useForm()
  const rows: HudNode[] = []
  const most = (): number => field.props.max ?? MOST_ENTRIES
  const item = (): FormNode =>
    field.props.item ?? { ...itemOf(field.props), props: { placeholder: field.props.placeholder } }
  function add(player: number): void {
    const index = field.value.length
    field.onChange([...field.value, defaultOf(item())])
    if (field.value.length > index) rows[index]?.focus(player)
  }
  return (
    <Container id={field.id} accessible={{ role: 'group', label: field.label }}>
      <Container style={rowStyle(theme)}>
        <RowLabel Part={Part}>{field.label}</RowLabel>
        <Button size="small" disabled={field.value.length >= most()} onPress={({ player }) => add(player)}>
          {labels().add}
        </Button>
      </Container>
      <Index each={field.value.slice(0, most())}>
        {(value, index) => (
          <Container
            ref={(node) => {
              rows[index] = node
            }}
            style={{ flexDirection: 'row', alignItems: 'center', paddingInlineEnd: theme.space.md + 1 }}
          >
            <Container style={{ flex: 1 }}>
              <Control
                node={item()}
                value={value()}
                onChange={(next) => field.onChange(field.value.map((old, at) => (at === index ? next : old)))}
              />
            </Container>
            <Button
              size="small"
              disabled={field.value.length <= (field.props.min ?? 0)}
              onPress={() => field.onChange(field.value.filter((_, at) => at !== index))}
            >
              {labels().remove}
            </Button>
          </Container>
        )}
      </Index>
    </Container>
  )
}
