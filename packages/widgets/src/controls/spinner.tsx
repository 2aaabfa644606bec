import { useFrame, useHud } from '@solid-hud/core'
import type { JSX } from '@solid-hud/core/reactive'
import { type WidgetProps, createParts } from '../authoring/parts'
import { COMMON_WORDS } from '../locale/catalogue'
import { useWords } from '../locale/words'
import { useTheme } from '../theme/context'

/** The props of `Spinner`. */
export interface SpinnerProps extends WidgetProps<'arc'> {
  /** Its width and height in layout pixels; the theme's small size by default. */
  size?: number | undefined
  /** What a screen reader says; `Loading` by default. */
  label?: string | undefined
}

const TURN_MS = 900

/** Shows that the player must wait, with an arc that turns. Under reduced motion it stands still. */
export function Spinner(props: SpinnerProps): JSX.Element {
  const theme = useTheme()
  const hud = useHud()
  const say = useWords(COMMON_WORDS)
  const { Root, Part } = createParts('Spinner', props)
  const size = (): number => props.size ?? theme.size.small
  const ring = (): { borderRadius: number; borderWidth: number } => ({
    borderRadius: size() / 2,
    borderWidth: Math.max(2, Math.round(size() / 10)),
  })
  return (
    <Root
      accessible={{ role: 'progressbar', label: props.label ?? say('loading') }}
      style={{
        width: size(),
        height: size(),
        ...ring(),
        color: theme.color.accent,
        borderColor: theme.color.divider,
      }}
    >
      <Part
        name="arc"
        ref={(node) => {
          useFrame(() => {
            if (node.visible && !hud.screen.reducedMotion)
              node.set('rotate', ((hud.time / TURN_MS) % 1) * 360)
          })
        }}
        style={{ position: 'absolute', inset: -ring().borderWidth, ...ring(), sweep: 0.3 }}
      />
    </Root>
  )
}
