// A control is a row that lights up as a whole, with its label at the start and its value at the end.
import { type HudNode, type PlainStyle, type StyleProp, useHud } from '@solid-hud/core'
import type { ActionEvent } from '@solid-hud/nav'
import { type JSX, Show } from '@solid-hud/core/reactive'
import { inlineStep } from '../authoring/direction'
import { NARROW } from '../authoring/narrow'
import type { Parts } from '../authoring/parts'
import { useTheme } from '../theme/context'
import { scaled } from '../theme/scaled'
import type { ActiveTheme } from '../theme/types'
import { Chevron } from './marks'

/** The props of a control that can have a label. */
export interface LabelProps {
  /** Shown beside it, and told to screen readers. */
  label?: string | undefined
}

export const rowStyle = (theme: ActiveTheme): StyleProp => [
  theme.text('body'),
  theme.surface('item'),
  {
    flexDirection: 'row',
    alignItems: 'center',
    gap: theme.space.md,
    minHeight: theme.size.medium,
    paddingInline: theme.space.md,
    // It shows only when the label wraps.
    paddingBlock: scaled(theme, 2),
    disabled: { opacity: 0.45 },
  },
]

/** A row whose value goes beneath its label when they do not fit side by side. */
export const valueRowStyle = (theme: ActiveTheme, label: string | undefined): StyleProp => [
  rowStyle(theme),
  !!label && {
    flexWrap: 'wrap',
    alignContent: 'center',
    rowGap: scaled(theme, 2),
    paddingBlock: scaled(theme, 3),
  },
]

/** Beside a value, a label takes all the spare room, and a value on a line of its own takes it instead. */
const LABEL_GROWTH = 10_000

/** The side of a row that holds the value. Those of labelled rows line up. */
export const valueStyle = (theme: ActiveTheme): PlainStyle => ({
  flexDirection: 'row',
  alignItems: 'center',
  gap: theme.space.sm,
  width: theme.size.medium * 5,
  minHeight: theme.size.small,
  flexGrow: 1,
  flexShrink: 1,
})

interface RowLabelProps {
  Part: Parts<'label'>['Part']
  /** For a `valueRowStyle`. On a phone every such row stacks, whatever its label's length, so that they match. */
  stacks?: boolean
  children?: JSX.Element
}

export function RowLabel(props: RowLabelProps): JSX.Element {
  const { screen } = useHud()
  const theme = useTheme()
  return (
    <Show when={props.children}>
      {(label) => (
        <props.Part
          name="label"
          style={[
            { flexGrow: props.stacks ? LABEL_GROWTH : 1, flexShrink: 1 },
            props.stacks && screen.width < scaled(theme, NARROW) && { width: '100%' },
          ]}
        >
          {label()}
        </props.Part>
      )}
    </Show>
  )
}

/** Tells navigation that left and right never leave a control, so that it finds other ways to its neighbours. */
export const KEEPS_SIDEWAYS = { left: false, right: false } as const

/** Gives left and right to `adjust`, and returns whether the event was one of them. */
export function adjustSideways(node: HudNode, event: ActionEvent, adjust: (step: number) => void): boolean {
  const step = inlineStep(event, node)
  if (step) adjust(step)
  return step !== 0
}

interface StepArrowProps {
  Part: Parts<'arrow'>['Part']
  by: 1 | -1
  enabled: boolean
  step(by: number, player: number): void
}

/** What a pointer presses in place of left or right. */
export function StepArrow(props: StepArrowProps): JSX.Element {
  const theme = useTheme()
  return (
    <props.Part
      name="arrow"
      focusable={false}
      accessible={{ hidden: true }}
      onPress={({ player }) => props.step(props.by, player)}
      style={{
        width: theme.size.small,
        alignSelf: 'stretch',
        alignItems: 'center',
        justifyContent: 'center',
        color: theme.color.accent,
        opacity: props.enabled ? 1 : 0.3,
        hovered: { color: theme.color.focus },
      }}
    >
      <Chevron towards={props.by > 0 ? 'end' : 'start'} />
    </props.Part>
  )
}
