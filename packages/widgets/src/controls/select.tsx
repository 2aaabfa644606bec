import { Container, type HudNode, Text } from '@solid-hud/core'
import { type JSX, Show, afterMount, createMemo, createSignal, watch } from '@solid-hud/core/reactive'
import { NaturalWidth } from '../authoring/natural-width'
import { type WidgetProps, createParts } from '../authoring/parts'
import { type ValueProps, createValue } from '../authoring/value'
import { createKeyedList, followKey } from '../identity/keyed'
import { createRowsInUse } from '../lists/rows-in-use'
import { Windowed } from '../lists/windowed'
import { useNumbers } from '../locale/numbers'
import { Menu, menuItemHeight, menuItemStyle } from '../overlays/menu'
import { useTheme } from '../theme/context'
import { scaled } from '../theme/scaled'
import { GIVES_WAY, useTextRoom } from '../theme/text-room'
import { wellStyle } from './checkbox'
import { Chevron, Tick } from './marks'
import { BY_VALUE, type Option, type Options, labelOf, listOptions } from './options'
import { type LabelProps, RowLabel, valueRowStyle, valueStyle } from './row'

interface DropdownProps<T> extends WidgetProps<'label' | 'field' | 'value' | 'option' | 'mark'>, LabelProps {
  /** The choices: strings, numbers, or `{ value, label, disabled }`. */
  options: Options<T>
  /** Shown while nothing is chosen. */
  placeholder?: string | undefined
}

/** The props of `Select`. */
export interface SelectProps<T> extends DropdownProps<T>, ValueProps<T> {}

/** The props of `MultiSelect`. */
export interface MultiSelectProps<T> extends DropdownProps<T>, ValueProps<readonly T[]> {
  /** The most options that can be chosen; `Infinity` by default. */
  max?: number | undefined
}

/** With more options than this, only those in view are made, and each is one line. */
const MOST_MOUNTED = 50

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
  const numbers = useNumbers()
  const summary = (): string =>
    chosen()
      .map((option) => labelOf(option, numbers))
      .join(', ')
  const [open, setOpen] = createSignal(false)
  const [player, setPlayer] = createSignal(0)
  const room = useTextRoom()
  const rowHeight = (): number => room.height(menuItemHeight(theme))
  const [width, setWidth] = createSignal(0)
  const multiple = widget === 'MultiSelect'
  let root!: HudNode
  let field!: HudNode

  function Choices(): JSX.Element {
    const list = createKeyedList<Option<T>>(options, BY_VALUE)
    const inUse = createRowsInUse<number>()
    const [host, setHost] = createSignal<HudNode>()
    /** The widest that a virtual list has been, so that it does not pulse as its rows come and go. */
    const [widest, setWidest] = createSignal(0)
    const isVirtual = createMemo(() => options().length > MOST_MOUNTED)
    afterMount(() =>
      watch(open, (isOpen) => {
        const key = list().keys[list().items.findIndex((option) => isChosen(option.value))]
        if (isOpen && key !== undefined) inUse.focus(key, player())
      }),
    )

    function item(key: number): JSX.Element {
      const [option] = followKey(list, key)
      const on = (): boolean => isChosen(option().value)
      const { ref, onFocusIn } = inUse.propsOf(key)
      return (
        <Part
          name="option"
          ref={ref}
          onFocusIn={onFocusIn}
          disabled={option().disabled}
          accessible={{ role: 'option', selected: on() }}
          style={[
            menuItemStyle(theme),
            isVirtual() && {
              ...GIVES_WAY,
              height: rowHeight(),
              whiteSpace: 'nowrap',
              textOverflow: 'ellipsis',
            },
            on() && { color: theme.color.accent },
          ]}
          onPress={(event) => {
            const { value } = option()
            if (!multiple) setOpen(false)
            choose(value, root, event.player)
          }}
        >
          <Text style={{ flexGrow: 1, flexShrink: 1 }}>{labelOf(option(), numbers)}</Text>
          <Part
            name="mark"
            style={multiple ? wellStyle(theme, on()) : { width: scaled(theme, 14), alignItems: 'center' }}
          >
            <Show when={on()}>
              <Tick />
            </Show>
          </Part>
        </Part>
      )
    }
    return (
      <Container ref={setHost} onLayout={(box) => setWidest(Math.max(widest(), box.width))}>
        <Windowed
          keys={list().keys}
          indexOf={(key) => list().indices.get(key)}
          host={host()}
          isVirtual={isVirtual()}
          perRow={1}
          rowHeight={rowHeight()}
          gap={0}
          inUse={inUse}
        >
          {item}
        </Windowed>
        <Show when={isVirtual()}>
          <NaturalWidth width={widest()} />
        </Show>
      </Container>
    )
  }

  return (
    <Root
      ref={(node) => {
        root = node
        numbers.ref(node)
        watch(
          () => node.disabled || !options().length,
          (unusable) => unusable && setOpen(false),
        )
      }}
      style={valueRowStyle(theme, props.label)}
      accessible={{ role: 'combobox', label: props.label, value: summary(), expanded: open() }}
      onPress={(event) => {
        setPlayer(event.player)
        setOpen(options().length > 0)
      }}
    >
      <RowLabel Part={Part} stacks>
        {props.label}
      </RowLabel>
      <Part
        name="field"
        ref={field}
        onLayout={(box) => setWidth(box.width)}
        style={[
          theme.surface('field'),
          valueStyle(theme),
          { paddingInline: theme.space.md },
          open() && { borderColor: theme.color.accent },
        ]}
      >
        <Part
          name="value"
          style={{ ...GIVES_WAY, flex: 1, color: summary() ? undefined : theme.color.muted }}
        >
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
        <Choices />
      </Menu>
    </Root>
  )
}

/**
 * Lets the player choose one option from a list that drops down. The list opens on the current choice.
 *
 * @example
 * ```tsx
 * <Select label="Quality" options={['Low', 'High']} value={quality()} onChange={setQuality} />
 * ```
 */
export function Select<T>(props: SelectProps<T>): JSX.Element {
  const [value, change] = createValue(props, undefined as T)
  return dropdown(
    'Select',
    props,
    (option) => option === value(),
    (option, node, player) => option === value() || change(option, node, player),
  )
}

/** Lets the player choose several options from a list that drops down, and stays open until it is dismissed. */
export function MultiSelect<T>(props: MultiSelectProps<T>): JSX.Element {
  const [values, change] = createValue(props, [])
  const chosen = createMemo(() => new Set(values()))
  function toggled(option: T): readonly T[] {
    if (values().includes(option)) return values().filter((value) => value !== option)
    return values().length < (props.max ?? Infinity) ? [...values(), option] : values()
  }
  return dropdown(
    'MultiSelect',
    props,
    (option) => chosen().has(option),
    (option, node, player) => change(toggled(option), node, player),
  )
}
