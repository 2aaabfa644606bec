import { type PlainStyle } from '@solid-hud/core'
import { type JSX, Show, untrack } from '@solid-hud/core/reactive'
import { type Parts, type WidgetProps, createParts } from '../authoring/parts'
import { type ValueProps, createValue } from '../authoring/value'
import { useTheme } from '../theme/context'
import { scaled } from '../theme/scaled'
import type { ActiveTheme } from '../theme/types'
import { Tick } from './marks'
import { type LabelProps, RowLabel, rowStyle } from './row'

/** The props of `Checkbox` and `Switch`. */
export interface ToggleProps<Part extends string>
  extends WidgetProps<Part | 'label', { readonly checked: boolean }>, ValueProps<boolean>, LabelProps {
  /** Shown in place of `label`. */
  children?: JSX.Element
}

/** The box of something that is on or off. */
export const wellStyle = (theme: ActiveTheme, on: boolean): PlainStyle => ({
  width: scaled(theme, 22),
  height: scaled(theme, 22),
  alignItems: 'center',
  justifyContent: 'center',
  borderWidth: scaled(theme, 2),
  borderRadius: theme.radius.small,
  cornerShape: theme.radius.shape,
  borderColor: on ? theme.color.accent : theme.color.border,
  backgroundColor: on ? theme.color.accent : theme.color.sunken,
  color: theme.color.onAccent,
  transition: theme.motion.fast,
})

function toggle<Name extends string>(
  widget: string,
  props: ToggleProps<Name>,
  indicator: (parts: Parts<Name | 'label'>, checked: () => boolean, theme: ActiveTheme) => JSX.Element,
): JSX.Element {
  const theme = useTheme()
  const [checked, change] = createValue(props, false)
  const parts = createParts(widget, props, {
    get checked() {
      return checked()
    },
  })
  return (
    <parts.Root
      style={rowStyle(theme)}
      accessible={{ role: widget.toLowerCase(), checked: checked(), label: props.label }}
      onPress={({ target, player }) => change(!checked(), target, player)}
    >
      <RowLabel Part={parts.Part}>{props.children ?? props.label}</RowLabel>
      {untrack(() => indicator(parts, checked, theme))}
    </parts.Root>
  )
}

/**
 * Lets the player turn an option on or off, by ticking a box.
 *
 * @example
 * ```tsx
 * <Checkbox label="Show hints" value={isOn()} onChange={setOn} />
 * ```
 */
export const Checkbox = (props: ToggleProps<'box'>): JSX.Element =>
  toggle('Checkbox', props, ({ Part }, checked, theme) => (
    <Part name="box" style={wellStyle(theme, checked())}>
      <Show when={checked()}>
        <Tick />
      </Show>
    </Part>
  ))

/**
 * Lets the player turn an option on or off, with a thumb that slides from side to side.
 *
 * @example
 * ```tsx
 * <Switch label="Subtitles" value={isOn()} onChange={setOn} />
 * ```
 */
export const Switch = (props: ToggleProps<'track' | 'thumb'>): JSX.Element =>
  toggle('Switch', props, ({ Part }, checked, theme) => (
    <Part
      name="track"
      style={[
        wellStyle(theme, checked()),
        { width: scaled(theme, 44), alignItems: 'flex-start' },
        theme.radius.shape === 'round' && { borderRadius: scaled(theme, 11) },
      ]}
    >
      <Part
        name="thumb"
        style={{
          width: scaled(theme, 14),
          height: scaled(theme, 14),
          marginInlineStart: checked() ? scaled(theme, 24) : scaled(theme, 2),
          borderRadius: theme.radius.shape === 'round' ? scaled(theme, 7) : scaled(theme, 2),
          cornerShape: theme.radius.shape,
          backgroundColor: checked() ? theme.color.onAccent : theme.color.muted,
          transition: { marginInlineStart: theme.motion.fast, backgroundColor: theme.motion.fast },
        }}
      />
    </Part>
  ))
