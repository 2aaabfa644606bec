import { type PlainStyle } from '@solid-hud/core'
import { type JSX, Show, untrack } from '@solid-hud/core/reactive'
import { type Parts, type WidgetProps, createParts } from '../authoring/parts'
import { type ValueProps, createValue } from '../authoring/value'
import { useTheme } from '../theme/context'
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
export const wellStyle = ({ color, radius, motion }: ActiveTheme, on: boolean): PlainStyle => ({
  width: 22,
  height: 22,
  alignItems: 'center',
  justifyContent: 'center',
  borderWidth: 2,
  borderRadius: radius.small,
  cornerShape: radius.shape,
  borderColor: on ? color.accent : color.border,
  backgroundColor: on ? color.accent : color.sunken,
  color: color.onAccent,
  transition: motion.fast,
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

/** A box that is ticked or not. */
export const Checkbox = (props: ToggleProps<'box'>): JSX.Element =>
  toggle('Checkbox', props, ({ Part }, checked, theme) => (
    <Part name="box" style={wellStyle(theme, checked())}>
      <Show when={checked()}>
        <Tick />
      </Show>
    </Part>
  ))

/** A switch that is on or off. */
export const Switch = (props: ToggleProps<'track' | 'thumb'>): JSX.Element =>
  toggle('Switch', props, ({ Part }, checked, theme) => (
    <Part
      name="track"
      style={[
        wellStyle(theme, checked()),
        { width: 44, alignItems: 'flex-start' },
        theme.radius.shape === 'round' && { borderRadius: 11 },
      ]}
    >
      <Part
        name="thumb"
        style={{
          width: 14,
          height: 14,
          marginInlineStart: checked() ? 24 : 2,
          borderRadius: theme.radius.shape === 'round' ? 7 : 2,
          cornerShape: theme.radius.shape,
          backgroundColor: checked() ? theme.color.onAccent : theme.color.muted,
          transition: { marginInlineStart: theme.motion.fast, backgroundColor: theme.motion.fast },
        }}
      />
    </Part>
  ))
