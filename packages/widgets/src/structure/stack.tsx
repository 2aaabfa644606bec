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
  /** The room between children, in layout pixels or as a theme's space from `xs` to `xl`; `sm` by default. */
  gap?: Gap | undefined
  /** Where children lie across the line. Without it, a row centres them and a column stretches them. */
  align?: PlainStyle['alignItems']
  /** Where children lie along the line, as the style `justifyContent` has it. */
  justify?: PlainStyle['justifyContent']
  /** Starts a new line when one is full. False by default. */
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

/**
 * Lays its children out side by side, with a gap between them.
 *
 * @example
 * ```tsx
 * <Row gap="md" justify="center">
 *   <Button>Buy</Button>
 *   <Button>Sell</Button>
 * </Row>
 * ```
 */
export const Row = (props: StackProps): JSX.Element =>
  stack('Row', props, { flexDirection: 'row', alignItems: 'center' })

/**
 * Lays its children out one above another, with a gap between them.
 *
 * @example
 * ```tsx
 * <Column gap={12}>
 *   <Button>Play</Button>
 *   <Button>Quit</Button>
 * </Column>
 * ```
 */
export const Column = (props: StackProps): JSX.Element => stack('Column', props, {})
