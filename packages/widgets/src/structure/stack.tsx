import type { PlainStyle } from '@solid-hud/core'
import type { JSX } from '@solid-hud/core/reactive'
import { type WidgetProps, createParts } from '../authoring/parts'
import { useTheme } from '../theme/context'
import type { ActiveTheme, ThemeTokens } from '../theme/types'

/** Pixels, or the name of one of the theme's spaces. */
export type Gap = number | keyof ThemeTokens['space']

export const gapPixels = (theme: ActiveTheme, gap: Gap = 'sm'): number =>
  typeof gap === 'number' ? gap : theme.space[gap]

/** The props of `Row` and `Column`. */
export interface StackProps extends WidgetProps {
  /** Between children; `sm` by default. */
  gap?: Gap | undefined
  /** Across the line. A row centres by default, and a column stretches. */
  align?: PlainStyle['alignItems']
  /** Along the line. */
  justify?: PlainStyle['justifyContent']
  /** Starts a new line when one is full. */
  wrap?: boolean | undefined
  /** What it lays out. */
  children?: JSX.Element
}

function stack(name: string, props: StackProps, base: PlainStyle): JSX.Element {
  const theme = useTheme()
  const { Root } = createParts(name, props)
  return (
    <Root
      style={[
        base,
        { gap: gapPixels(theme, props.gap), alignItems: props.align, justifyContent: props.justify },
        props.wrap && { flexWrap: 'wrap' },
      ]}
    >
      {props.children}
    </Root>
  )
}

/** Children side by side. */
export const Row = (props: StackProps): JSX.Element =>
  stack('Row', props, { flexDirection: 'row', alignItems: 'center' })

/** Children one above another. */
export const Column = (props: StackProps): JSX.Element => stack('Column', props, {})
