import { Container, type HudNode, Text, useHud } from '@solid-hud/core'
import { Index, type JSX, createMemo } from '@solid-hud/core/reactive'
import { type WidgetProps, createParts } from '../authoring/parts'
import { type ValueProps, createValue } from '../authoring/value'
import { useNumbers } from '../locale/numbers'
import { withAlpha } from '../theme/alpha'
import { useTheme } from '../theme/context'
import { scaled } from '../theme/scaled'
import { GIVES_WAY } from '../theme/text-room'
import { type Option, type Options, createFallback, labelOf, listOptions, neighbour } from './options'
import {
  KEEPS_SIDEWAYS,
  type LabelProps,
  RowLabel,
  StepArrow,
  adjustSideways,
  valueRowStyle,
  valueStyle,
} from './row'

/** The props of `Stepper`. It starts on its first option. */
export interface StepperProps<T>
  extends WidgetProps<'label' | 'control' | 'arrow' | 'value' | 'pip'>, ValueProps<T>, LabelProps {
  /** The choices: strings, numbers, or `{ value, label, disabled }`. */
  options: Options<T>
  /** Goes from the last option round to the first. False by default. */
  wrap?: boolean | undefined
}

/** More pips than this could not be told apart. */
const MOST_PIPS = 10

/**
 * Lets the player choose an option as console games do, with one on show between two arrows. Left and right step
 * through them, and a press goes to the next.
 *
 * @example
 * ```tsx
 * <Stepper label="Quality" options={['Low', 'High']} value={quality()} onChange={setQuality} />
 * ```
 */
export function Stepper<T>(props: StepperProps<T>): JSX.Element {
  const hud = useHud()
  const theme = useTheme()
  const { Root, Part } = createParts('Stepper', props)
  const options = createMemo(() => listOptions(props.options))
  const [given, change] = createValue(props, undefined as T)
  const fallback = createFallback(options)
  const value = (): T => (given() === undefined ? fallback() : given()) as T
  const numbers = useNumbers()
  const chosen = (): Option<T> | undefined => options().find((option) => option.value === value())
  const label = (): string => labelOf(chosen(), numbers)
  let root!: HudNode

  function step(by: number, player: number, wrap = !!props.wrap, quiet = false): void {
    const next = neighbour(options(), value(), by, wrap)
    if (next) change(next.value, root, player)
    else if (!quiet) hud.feedback('refuse', root, player)
  }
  const canStep = (by: number): boolean => !!neighbour(options(), value(), by, !!props.wrap)

  return (
    <Root
      ref={(node) => {
        root = node
        numbers.ref(node)
      }}
      next={KEEPS_SIDEWAYS}
      style={valueRowStyle(theme, props.label)}
      accessible={{ role: 'spinbutton', label: props.label, value: label() }}
      onPress={({ player }) => step(1, player, true)}
      onAction={(event) =>
        adjustSideways(root, event, (by) => step(by, event.player, props.wrap, event.phase === 'repeat'))
      }
    >
      <RowLabel Part={Part} stacks>
        {props.label}
      </RowLabel>
      <Part name="control" style={[valueStyle(theme), { gap: 0 }]}>
        <StepArrow Part={Part} by={-1} enabled={canStep(-1)} step={step} />
        <Part name="value" style={{ ...GIVES_WAY, flex: 1, alignItems: 'center', gap: 2 }}>
          <Text style={{ maxLines: 1, textOverflow: 'ellipsis' }}>{label()}</Text>
          <Container
            style={{
              flexDirection: 'row',
              justifyContent: 'center',
              alignSelf: 'stretch',
              gap: scaled(theme, 3),
            }}
          >
            <Index each={options().length > MOST_PIPS ? [] : options()}>
              {(option) => (
                <Part
                  name="pip"
                  style={{
                    width: scaled(theme, 16),
                    flexShrink: 1,
                    height: scaled(theme, 2),
                    backgroundColor:
                      option().value === value() ? theme.color.accent : withAlpha(theme.color.muted, 0.45),
                  }}
                />
              )}
            </Index>
          </Container>
        </Part>
        <StepArrow Part={Part} by={1} enabled={canStep(1)} step={step} />
      </Part>
    </Root>
  )
}
