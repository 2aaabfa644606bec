import { type HudNode, Text, useHud } from '@solid-hud/core'
import { type JSX, Show, createSignal } from '@solid-hud/core/reactive'
import { type WidgetProps, createParts } from '../authoring/parts'
import { useServedPlayer } from '../authoring/player'
import { type ValueProps, createValue } from '../authoring/value'
import { type LabelProps, RowLabel, valueRowStyle, valueStyle } from '../controls/row'
import { useTheme } from '../theme/context'
import { BindingGlyphs } from './binding-glyphs'
import { useCapture } from './capture-dialog'
import { CONTROLS_WORDS, type ControlsLabels } from '../locale/catalogue'
import { useLabels } from '../locale/words'
import type { DeviceKind } from './rebinding'

/** The props of `KeybindInput`. Its value is a binding such as `key:KeyV`, or `''` for none. */
export interface KeybindInputProps extends WidgetProps<'label' | 'field'>, ValueProps<string>, LabelProps {
  /** The only kind of device that it takes. */
  device?: DeviceKind | undefined
  /** Shown while nothing is bound. */
  placeholder?: string | undefined
  /** The milliseconds for which it waits; 5000 by default. */
  timeout?: number | undefined
  /** Its own words, for translation. */
  labels?: Partial<ControlsLabels> | undefined
}

/**
 * Lets the player choose a key or a button, which becomes its value. A press waits for a new one, and `hotkey1` clears
 * it. It binds no action.
 */
export function KeybindInput(props: KeybindInputProps): JSX.Element {
  const { input } = useHud()
  const theme = useTheme()
  const { Root, Part } = createParts('KeybindInput', props)
  const [value, change] = createValue(props, '')
  const labels = useLabels(CONTROLS_WORDS, props)
  const [root, setRoot] = createSignal<HudNode>()
  const servedPlayer = useServedPlayer()
  const capture = useCapture(labels, () => props.timeout, root)
  const empty = (): string => props.placeholder ?? labels().unbound

  return (
    <Root
      ref={setRoot}
      style={valueRowStyle(theme, props.label)}
      accessible={{
        role: 'button',
        label: props.label,
        value: value() ? input.describeBinding(value(), servedPlayer()).label : empty(),
      }}
      onAction={({ action, phase, player }) => {
        if (action !== 'hotkey1' || phase !== 'press') return false
        change('', root(), player)
        return true
      }}
      onPress={({ player }) =>
        capture({
          title: () => props.label,
          player,
          device: props.device,
          extras: value() ? [{ label: 'unbind', run: () => change('', root(), player) }] : [],
          onCapture: (binding) => binding === value() || change(binding, root(), player),
        })
      }
    >
      <RowLabel Part={Part} stacks>
        {props.label}
      </RowLabel>
      <Part name="field" style={[theme.surface('field'), valueStyle(theme), { justifyContent: 'center' }]}>
        <Show when={value()} fallback={<Text style={{ color: theme.color.muted }}>{empty()}</Text>}>
          <BindingGlyphs binding={value()} player={servedPlayer()} />
        </Show>
      </Part>
    </Root>
  )
}
