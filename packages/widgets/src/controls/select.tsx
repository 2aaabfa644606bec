import { type HudNode, Text } from '@solid-hud/core'
import { Index, type JSX, Show, createMemo, createSignal, untrack, watch } from '@solid-hud/core/reactive'
import { type WidgetProps, createParts } from '../authoring/parts'
import { type ValueProps, createValue } from '../authoring/value'
import { Menu, menuItemStyle } from '../overlays/menu'
import { useTheme } from '../theme/context'
import { wellStyle } from './checkbox'
import { Chevron, Tick } from './marks'
import { type Option, type Options, labelOf, listOptions } from './options'
import { type LabelProps, RowLabel, rowStyle, valueStyle } from './row'

interface DropdownProps<T> extends WidgetProps<'label' | 'field' | 'value' | 'option' | 'mark'>, LabelProps {
  options: Options<T>
  /** Shown while nothing is chosen. */
  placeholder?: string | undefined
}

/** The props of `Select`. */
export interface SelectProps<T> extends DropdownProps<T>, ValueProps<T> {}

/** The props of `MultiSelect`. */
export interface MultiSelectProps<T> extends DropdownProps<T>, ValueProps<readonly T[]> {
  /** The most that can be chosen. */
  max?: number | undefined
}

function dropdown<T>(
  widget: 'Select' | 'MultiSelect',
  props: DropdownProps<T>,
  isChosen: (value: T) => boolean,
  choose: (value: T, node: HudNode, player: number) => void,
): JSX.Element {
  const theme = useTheme()
  const { Root, Part } = createParts(widget, props)
  const options = createMemo(() => listOptions(props.options))
  const chosen = createMemo(() => options().filter((option) => isChosen(option.value)))
  const summary = (): string => chosen().map(labelOf).join(', ')
  const [open, setOpen] = createSignal(false)
  const [player, setPlayer] = createSignal(0)
  const [width, setWidth] = createSignal(0)
  const multiple = widget === 'MultiSelect'
  let root!: HudNode
  let field!: HudNode

  const Item = (item: { option: Option<T> }): JSX.Element => {
    const on = (): boolean => isChosen(item.option.value)
    const first = untrack(() => chosen()[0] === item.option && player())
    return (
      <Part
        name="option"
        autoFocus={first}
        disabled={item.option.disabled}
        accessible={{ role: 'option', selected: on() }}
        style={[menuItemStyle(theme), on() && { color: theme.color.accent }]}
        onPress={(event) => {
          if (!multiple) setOpen(false)
          choose(item.option.value, root, event.player)
        }}
      >
        <Text style={{ flexGrow: 1, flexShrink: 1 }}>{labelOf(item.option)}</Text>
        <Part name="mark" style={multiple ? wellStyle(theme, on()) : { width: 14, alignItems: 'center' }}>
          <Show when={on()}>
            <Tick />
          </Show>
        </Part>
      </Part>
    )
  }

  return (
    <Root
      ref={(node) => {
        root = node
        watch(
          () => node.disabled || !options().length,
          (unusable) => unusable && setOpen(false),
        )
      }}
      style={rowStyle(theme)}
      accessible={{ role: 'combobox', label: props.label, value: summary(), expanded: open() }}
      onPress={(event) => {
        setPlayer(event.player)
        setOpen(options().length > 0)
      }}
    >
      <RowLabel Part={Part}>{props.label}</RowLabel>
      <Part
        name="field"
        ref={field}
        onLayout={(box) => setWidth(box.width)}
        style={[
          theme.surface('field'),
          valueStyle(theme, props.label),
          { paddingInline: theme.space.md },
          open() && { borderColor: theme.color.accent },
        ]}
      >
        <Part name="value" style={{ flex: 1, color: summary() ? undefined : theme.color.muted }}>
          <Text style={{ maxLines: 1, textOverflow: 'ellipsis' }}>{summary() || props.placeholder}</Text>
        </Part>
        <Chevron towards={open() ? 'up' : 'down'} />
      </Part>
      <Menu
        open={open()}
        onClose={() => setOpen(false)}
        anchor={field}
        player={player()}
        accessible={{ role: 'listbox', label: props.label }}
        style={{ minWidth: width() }}
      >
        <Index each={options()}>{(option) => <Item option={option()} />}</Index>
      </Menu>
    </Root>
  )
}

/** One choice from a list that drops down, and opens on the current one. */
export function Select<T>(props: SelectProps<T>): JSX.Element {
  const [value, change] = createValue(props, undefined as T)
  return dropdown(
    'Select',
    props,
    (option) => option === value(),
    (option, node, player) => option === value() || change(option, node, player),
  )
}

/** Any number of choices from a list that drops down, and stays open until it is dismissed. */
export function MultiSelect<T>(props: MultiSelectProps<T>): JSX.Element {
  const [values, change] = createValue(props, [])
  function toggled(option: T): readonly T[] {
    if (values().includes(option)) return values().filter((value) => value !== option)
    return values().length < (props.max ?? Infinity) ? [...values(), option] : values()
  }
  return dropdown(
    'MultiSelect',
    props,
    (option) => values().includes(option),
    (option, node, player) => change(toggled(option), node, player),
  )
}
