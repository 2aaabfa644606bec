import { type HudNode } from '@solid-hud/core'
import { type JSX, peek } from '@solid-hud/core/reactive'
import { clamp } from '@solid-hud/nav/common'
import { type WidgetProps, createParts } from '../authoring/parts'
import { type ValueProps, createValue } from '../authoring/value'
import { useNumbers } from '../locale/numbers'
import type { TextHandle } from '../text/field-types'
import { useTheme } from '../theme/context'
import { useTextRoom } from '../theme/text-room'
import { DraftField } from './draft-field'
import { parseNumber } from './parse-number'
import { type RangeProps, createRange, tidy } from './range'
import {
  KEEPS_SIDEWAYS,
  type LabelProps,
  RowLabel,
  StepArrow,
  adjustSideways,
  valueRowStyle,
  valueStyle,
} from './row'

/** The props of `NumberInput`. It has no limits by default, and a step of 1. */
export interface NumberInputProps
  extends WidgetProps<'label' | 'control' | 'arrow'>, ValueProps<number>, RangeProps, LabelProps {
  /** The most decimal places that are kept; 0 takes whole numbers only. */
  decimals?: number | undefined
}

/** Lets the player type a number, with a decimal point or comma, or step it with left and right. */
export function NumberInput(props: NumberInputProps): JSX.Element {
  const theme = useTheme()
  const { Root, Part } = createParts('NumberInput', props)
  const range = createRange('NumberInput', () => ({
    min: props.min ?? -Infinity,
    max: props.max ?? Infinity,
    step: props.step ?? 1,
  }))
  const allowed = (number: number): number =>
    clamp(
      props.decimals === undefined ? tidy(number) : Number(number.toFixed(props.decimals)),
      range().min,
      range().max,
    )
  const [given, change] = createValue(props, peek(() => allowed(0)) ?? NaN)
  const value = (): number => (Number.isFinite(given()) ? given() : allowed(0))
  const numbers = useNumbers()
  const room = useTextRoom()
  let root!: HudNode
  let field!: TextHandle

  function step(by: number, player: number, quiet = false): void {
    field.stop()
    const next = allowed(value() + by * range().step)
    if (next !== value() || !quiet) change(next, root, player)
  }
  function commit(typed: string): boolean {
    const number = parseNumber(typed)
    if (number !== undefined && allowed(number) !== value()) change(allowed(number), root)
    return number !== undefined && number >= range().min && number <= range().max
  }

  return (
    <Root ref={root} style={valueRowStyle(theme, props.label)}>
      <RowLabel Part={Part} stacks>
        {props.label}
      </RowLabel>
      <Part name="control" ref={numbers.ref} style={[valueStyle(theme), { gap: 0 }]}>
        <StepArrow Part={Part} by={-1} enabled={value() > range().min} step={step} />
        <DraftField
          text={numbers.format(value())}
          commit={commit}
          handle={(handle) => {
            field = handle
          }}
          inputMode="decimal"
          maxLength={32}
          next={props.next ? { ...KEEPS_SIDEWAYS, ...props.next } : KEEPS_SIDEWAYS}
          onFocus={props.onFocus}
          onBlur={props.onBlur}
          accessible={{
            role: 'spinbutton',
            label: props.label,
            value: value(),
            min: props.min,
            max: props.max,
          }}
          onAction={(event) =>
            !field.isEditing &&
            adjustSideways(root, event, (by) => step(by, event.player, event.phase === 'repeat'))
          }
          style={{
            flex: 1,
            minWidth: 0,
            height: room.height(theme.size.small),
            textAlign: 'center',
            disabled: { opacity: 1 },
          }}
        />
        <StepArrow Part={Part} by={1} enabled={value() < range().max} step={step} />
      </Part>
    </Root>
  )
}
