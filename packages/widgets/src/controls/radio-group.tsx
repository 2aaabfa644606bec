import type { JSX } from '@solid-hud/core/reactive'
import { type WidgetProps, createParts } from '../authoring/parts'
import { type ValueProps, createValue } from '../authoring/value'
import { Keyed } from '../identity/keyed'
import { useNumbers } from '../locale/numbers'
import { useTheme } from '../theme/context'
import { scaled } from '../theme/scaled'
import { wellStyle } from './checkbox'
import { BY_VALUE, type Options, labelOf, listOptions } from './options'
import { type LabelProps, RowLabel, rowStyle } from './row'

/** The props of `RadioGroup`. */
export interface RadioGroupProps<T>
  extends WidgetProps<'title' | 'option' | 'ring' | 'dot' | 'label'>, ValueProps<T>, LabelProps {
  /** The choices: strings, numbers, or `{ value, label, disabled }`. */
  options: Options<T>
  /** Lays the options out in a row. False by default. */
  horizontal?: boolean | undefined
}

/**
 * Lets the player choose one of a few options, which are all on show. Directions move over them, and a press chooses.
 */
export function RadioGroup<T>(props: RadioGroupProps<T>): JSX.Element {
  const theme = useTheme()
  const numbers = useNumbers()
  const { Root, Part } = createParts('RadioGroup', props)
  const [value, change] = createValue(props, undefined as T)
  return (
    <Root
      ref={numbers.ref}
      accessible={{ role: 'radiogroup', label: props.label }}
      style={[
        theme.text('body'),
        props.horizontal && { flexDirection: 'row', flexWrap: 'wrap', alignItems: 'center' },
      ]}
    >
      <Part
        name="title"
        style={{
          display: props.label ? 'flex' : 'none',
          flexGrow: 1,
          paddingInline: theme.space.md,
          paddingBlock: theme.space.xs,
        }}
      >
        {props.label}
      </Part>
      <Keyed each={listOptions(props.options)} by={BY_VALUE}>
        {(option) => {
          const chosen = (): boolean => option().value === value()
          return (
            <Part
              name="option"
              disabled={option().disabled}
              accessible={{ role: 'radio', checked: chosen() }}
              onPress={({ target, player }) => chosen() || change(option().value, target, player)}
              style={[rowStyle(theme), { gap: theme.space.sm }]}
            >
              <Part
                name="ring"
                style={[
                  wellStyle(theme, chosen()),
                  { borderRadius: 11, backgroundColor: theme.color.sunken },
                ]}
              >
                <Part
                  name="dot"
                  style={[
                    wellStyle(theme, true),
                    {
                      width: scaled(theme, 10),
                      height: scaled(theme, 10),
                      borderRadius: 5,
                      scale: chosen() ? 1 : 0.4,
                      opacity: chosen() ? 1 : 0,
                    },
                  ]}
                />
              </Part>
              <RowLabel Part={Part}>{labelOf(option(), numbers)}</RowLabel>
            </Part>
          )
        }}
      </Keyed>
    </Root>
  )
}
