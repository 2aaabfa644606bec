import { type PressEvent, useHud } from '@solid-hud/core'
import type { ActionName } from '@solid-hud/nav'
import { type JSX, Show } from '@solid-hud/core/reactive'
import { outlined } from '../authoring/over-game'
import { type WidgetProps, createParts } from '../authoring/parts'
import { useServedPlayer } from '../authoring/player'
import { Keyed } from '../identity/keyed'
import { byKey } from '../identity/match-items'
import { useTheme } from '../theme/context'
import { ActionPrompt } from './action-prompt'
import type { DrawGlyph } from './glyph-provider'

/** One entry of a `HintBar`. */
export interface Hint {
  /** The action whose control is shown. */
  action: ActionName
  /** What the action does here, such as "Back". */
  label: string
  /** Lets a pointer press the hint. In touch mode, only such hints show. */
  onPress?: ((event: PressEvent) => void) | undefined
}

/** The props of `HintBar`. */
export interface HintBarProps extends WidgetProps {
  /** In reading order. */
  hints: readonly Hint[]
  /** The height of each glyph in layout pixels; 22 by default. */
  size?: number | undefined
  /** Draws a control with the game's own art. Return `undefined` for the built-in glyph. */
  glyph?: DrawGlyph | undefined
  /** Whose device and bindings to follow. The player whose scope it is in by default, or else 0. */
  player?: number | undefined
}

const BY_ACTION = /* @__PURE__ */ byKey((hint: Hint) => hint.action)

/**
 * A row of prompts that says what each control does now.
 *
 * @example
 * ```tsx
 * <HintBar hints={[{ action: 'cancel', label: 'Back', onPress: resume }]} />
 * ```
 */
export function HintBar(props: HintBarProps): JSX.Element {
  const { input } = useHud()
  const theme = useTheme()
  const { Root } = createParts('HintBar', props)
  const player = useServedPlayer(props)
  const isTouch = (): boolean => input.lastDevice(player()).mode === 'touch'
  return (
    <Root
      accessible={{ role: 'group' }}
      style={[
        theme.text('label'),
        outlined(theme),
        {
          flexDirection: 'row',
          flexWrap: 'wrap',
          columnGap: theme.space.lg,
          rowGap: theme.space.xs,
          fontSize: theme.font.small,
        },
      ]}
    >
      <Keyed each={props.hints ?? []} by={BY_ACTION}>
        {(hint) => (
          <Show when={hint().onPress || !isTouch()}>
            <ActionPrompt
              action={hint().action}
              player={props.player}
              size={props.size}
              glyph={props.glyph}
              onPress={hint().onPress}
              focusable={false}
              style={isTouch() && { minHeight: theme.size.medium }}
            >
              {hint().label}
            </ActionPrompt>
          </Show>
        )}
      </Keyed>
    </Root>
  )
}
