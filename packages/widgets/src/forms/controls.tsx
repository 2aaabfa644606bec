import { Container, Image, type ImageSource, Text } from '@solid-hud/core'
import { type JSX, Show, createMemo, untrack } from '@solid-hud/core/reactive'
import { KeybindInput } from '../controls-editor/keybind-input'
import { Button, type ButtonProps } from '../controls/button'
import { Checkbox, Switch } from '../controls/checkbox'
import { NumberInput } from '../controls/number-input'
import { RowLabel, valueRowStyle, valueStyle } from '../controls/row'
import { MultiSelect, Select } from '../controls/select'
import { Slider } from '../controls/slider'
import { Stepper } from '../controls/stepper'
import { useNumbers } from '../locale/numbers'
import { TextArea, TextInput } from '../text/text-input'
import { useTheme } from '../theme/context'
import { useTextRoom } from '../theme/text-room'
import { ColorField } from './color-field'
import { type ControlProps, useForm } from './context'
import { ListField } from './list-field'
import type { DisplayType, FormFieldProps, FormTypes, ValueType } from './schema'
import { TableField } from './table-field'

/** The props that every control takes from its field. */
function common<T>(
  field: FormFieldProps<T>,
): Pick<FormFieldProps<T>, 'id' | 'label' | 'value' | 'onChange'> & { accessible: { invalid: boolean } } {
  const { id, label, value, onChange, error } = field
  return { id, label, value, onChange, accessible: { invalid: !!error } }
}

function TextField(field: FormFieldProps<string>): JSX.Element {
  const theme = useTheme()
  const { Part } = useForm()
  const room = useTextRoom()
  const shared = createMemo(() => ({
    ...common(field),
    accessible: { label: field.label, invalid: !!field.error },
    placeholder: field.props.placeholder,
    maxLength: field.props.max,
    style: {
      width: valueStyle(theme).width,
      minWidth: 0,
      flexGrow: 1,
      flexShrink: 1,
      disabled: { opacity: 1 },
    },
  }))
  return (
    <Container style={valueRowStyle(theme, field.label)}>
      <RowLabel Part={Part} stacks>
        {field.label}
      </RowLabel>
      <Show
        when={field.props.rows}
        fallback={
          <TextInput
            {...shared()}
            password={!!field.props.password}
            style={[shared().style, { height: room.height(theme.size.small) }]}
          />
        }
      >
        <TextArea {...shared()} rows={field.props.rows as number} />
      </Show>
    </Container>
  )
}

function SliderField(field: FormFieldProps<number>): JSX.Element {
  const numbers = useNumbers()
  const format = (): ((value: number) => string) | undefined => {
    const { format: name, unit } = field.props
    if (name === 'percent') return (value) => numbers.format(value, 'percent')
    return unit ? (value) => `${numbers.format(value)}${String(unit)}` : undefined
  }
  return (
    <Slider
      {...common(field)}
      min={field.props.min}
      max={field.props.max}
      step={field.props.step}
      format={format()}
      ref={numbers.ref}
    />
  )
}

function ButtonField(field: FormFieldProps): JSX.Element {
  const theme = useTheme()
  const form = useForm()
  const variant = (): ButtonProps['variant'] =>
    (['primary', 'danger', 'ghost'] as const).find((name) => name === field.props.variant)
  return (
    <Button
      id={field.id}
      variant={variant()}
      style={{ marginBlock: theme.space.xs }}
      onPress={({ player }) => form.press(field.id, field.props, player)}
    >
      {field.label ?? field.id}
    </Button>
  )
}

function TextDisplay(field: FormFieldProps): JSX.Element {
  const theme = useTheme()
  const text = (): string => String(field.props.text ?? field.props.default ?? '')
  return (
    <Container
      id={field.id}
      style={{
        flexDirection: 'row',
        justifyContent: 'space-between',
        gap: theme.space.md,
        paddingInline: theme.space.md + 1,
        paddingBlock: theme.space.sm,
      }}
    >
      <RowLabel Part={useForm().Part}>{field.label}</RowLabel>
      <Text style={{ flexShrink: 1, color: field.label ? theme.color.muted : undefined }}>{text()}</Text>
    </Container>
  )
}

const CONTROLS: FormTypes & Record<ValueType | DisplayType, unknown> = {
  text: TextField,
  slider: SliderField,
  button: ButtonField,
  text_display: TextDisplay,
  color: (field: FormFieldProps<string>) => ColorField(field),
  list: (field: FormFieldProps<unknown[]>) => ListField(field),
  table: (field: FormFieldProps<object[]>) => TableField(field),
  number: (field: FormFieldProps<number>) => (
    <NumberInput {...common(field)} min={field.props.min} max={field.props.max} step={field.props.step} />
  ),
  checkbox: (field: FormFieldProps<boolean>) => (
    <Show when={field.props.variant === 'switch'} fallback={<Checkbox {...common(field)} />}>
      <Switch {...common(field)} />
    </Show>
  ),
  select: (field: FormFieldProps) => (
    <Show
      when={field.props.variant === 'stepper'}
      fallback={
        <Select<unknown>
          {...common(field)}
          options={field.props.options!}
          placeholder={field.props.placeholder}
        />
      }
    >
      <Stepper<unknown> {...common(field)} options={field.props.options!} />
    </Show>
  ),
  multi_select: (field: FormFieldProps<readonly unknown[]>) => (
    <MultiSelect<unknown>
      {...common(field)}
      options={field.props.options!}
      placeholder={field.props.placeholder}
      max={field.props.max}
    />
  ),
  keybind: (field: FormFieldProps<string>) => (
    <KeybindInput {...common(field)} placeholder={field.props.placeholder} />
  ),
  image: (field: FormFieldProps) => (
    <Image
      id={field.id}
      src={(field.props.src ?? field.props.url) as ImageSource}
      accessible={{ role: 'img', label: field.label }}
      style={{
        width: field.props.width as number,
        height: field.props.height as number,
        maxWidth: '100%',
        alignSelf: 'center',
        objectFit: 'contain',
      }}
    />
  ),
}

/** The control for a node's type. A registered type can replace a built-in one. */
export function Control(props: ControlProps): JSX.Element {
  const { types } = useForm()
  const type = createMemo(() => props.node.type)
  const component = createMemo(() => (Object.hasOwn(types(), type()) ? types() : CONTROLS)[type()])
  const field: FormFieldProps = {
    onChange: (value) => props.onChange(value),
    get id() {
      return props.id
    },
    get label() {
      return props.label
    },
    get props() {
      return props.node.props ?? {}
    },
    get value() {
      return props.value
    },
    get error() {
      return props.error
    },
  }
  return createMemo(() => {
    const render = component()
    return untrack(() => render?.(field))
  }) as unknown as JSX.Element
}
