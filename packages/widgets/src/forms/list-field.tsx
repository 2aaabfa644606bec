import { Container, type HudNode } from '@solid-hud/core'
import { type JSX, afterMount } from '@solid-hud/core/reactive'
import { Button } from '../controls/button'
import { RowLabel, rowStyle } from '../controls/row'
import { Keyed } from '../identity/keyed'
import type { Identity } from '../identity/match-items'
import { useTheme } from '../theme/context'
import { useForm } from './context'
import { defaultOf, itemOf } from './field-values'
import type { FormFieldProps, FormNode } from './schema'

/** The most entries that are shown, where the schema gives no `max`. */
const MOST_ENTRIES = 100

/** An entry has nothing to be known by but its value, and while that is being edited, its neighbours. */
const BY_VALUE: Identity<unknown> = { clues: [(value) => JSON.stringify(value)], couldBecome: () => true }

/** Entries that the player adds, edits and removes. */
export function ListField(field: FormFieldProps<unknown[]>): JSX.Element {
  const theme = useTheme()
  const { Part, Control, labels } = useForm()
  /** The player who is adding an entry, whose focus it takes. */
  let adder: number | undefined
  const most = (): number => field.props.max ?? MOST_ENTRIES
  const item = (): FormNode =>
    field.props.item ?? { ...itemOf(field.props), props: { placeholder: field.props.placeholder } }
  function add(player: number): void {
    adder = player
    field.onChange([...field.value, defaultOf(item())])
  }
  function welcome(row: HudNode): void {
    const player = adder
    adder = undefined
    if (player !== undefined) afterMount(() => row.focus(player))
  }
  return (
    <Container id={field.id} accessible={{ role: 'group', label: field.label }}>
      <Container style={rowStyle(theme)}>
        <RowLabel Part={Part}>{field.label}</RowLabel>
        <Button size="small" disabled={field.value.length >= most()} onPress={({ player }) => add(player)}>
          {labels().add}
        </Button>
      </Container>
      <Keyed each={field.value.slice(0, most())} by={BY_VALUE}>
        {(value, index) => (
          <Container
            ref={welcome}
            style={{ flexDirection: 'row', alignItems: 'center', paddingInlineEnd: theme.space.md + 1 }}
          >
            <Container style={{ flex: 1 }}>
              <Control
                node={item()}
                value={value()}
                onChange={(next) =>
                  field.onChange(field.value.map((old, at) => (at === index() ? next : old)))
                }
              />
            </Container>
            <Button
              size="small"
              disabled={field.value.length <= (field.props.min ?? 0)}
              onPress={() => field.onChange(field.value.filter((_, at) => at !== index()))}
            >
              {labels().remove}
            </Button>
          </Container>
        )}
      </Keyed>
    </Container>
  )
}
