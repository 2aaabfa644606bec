import { Container, type HudNode, Text } from '@solid-hud/core'
import { type JSX, createSignal } from '@solid-hud/core/reactive'
import { ColorPicker } from '../controls/color-picker'
import { RowLabel, valueRowStyle, valueStyle } from '../controls/row'
import { Popover } from '../overlays/popover'
import { useTheme } from '../theme/context'
import { useForm } from './context'
import type { FormFieldProps } from './schema'

/** A row that shows a colour, and opens a picker. */
export function ColorField(field: FormFieldProps<string>): JSX.Element {
  const theme = useTheme()
  const [opener, setOpener] = createSignal<number>()
  let well!: HudNode
  return (
    <Container
      id={field.id}
      style={valueRowStyle(theme, field.label)}
      accessible={{
        role: 'button',
        label: field.label,
        value: field.value,
        expanded: opener() !== undefined,
      }}
      onPress={({ player }) => setOpener(player)}
    >
      <RowLabel Part={useForm().Part} stacks>
        {field.label}
      </RowLabel>
      <Container
        ref={well}
        style={[theme.surface('field'), valueStyle(theme), { paddingInline: theme.space.md }]}
      >
        <Text style={{ flexGrow: 1, textTransform: 'uppercase' }}>{field.value}</Text>
        <Container
          style={{
            width: theme.size.medium,
            height: theme.size.small / 2,
            borderRadius: 2,
            backgroundColor: field.value,
          }}
        />
      </Container>
      <Popover
        open={opener() !== undefined}
        onClose={() => setOpener(undefined)}
        anchor={well}
        player={opener()}
        placement="bottom-end"
      >
        <ColorPicker
          value={field.value}
          onChange={field.onChange}
          alpha={!!field.props.alpha}
          swatches={field.props.swatches as string[] | undefined}
        />
      </Popover>
    </Container>
  )
}
