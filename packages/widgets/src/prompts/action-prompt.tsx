import { useHud } from '@solid-hud/core'
import {
  type ActionName,
  type Input,
  type Prompt,
  bindingsOf,
  describeBinding,
  promptsFor,
} from '@solid-hud/nav'
import { For, type JSX, Show, createMemo } from '@solid-hud/core/reactive'
import { type WidgetProps, createParts } from '../authoring/parts'
import { useServedPlayer } from '../authoring/player'
import { COMMON_WORDS } from '../locale/catalogue'
import { useControlNames } from '../locale/control-names'
import { useWords } from '../locale/words'
import { useTheme } from '../theme/context'
import { fittingText } from '../theme/scaled'
import { useTextRoom } from '../theme/text-room'
import { type ControlGlyph, drawGlyph } from './glyph'
import { type DrawGlyph, useOwnGlyphs } from './glyph-provider'

/** The props of `ActionPrompt`. */
export interface ActionPromptProps extends WidgetProps<'glyph' | 'label'> {
  /** The action to show the control of. */
  action: ActionName
  /** Whose device and bindings to follow. The player whose scope it is in by default, or else 0. */
  player?: number | undefined
  /** The glyph's height in layout pixels; 22 by default. */
  size?: number | undefined
  /** Draws a control with the game's own art. Return `undefined` for the built-in glyph. */
  glyph?: DrawGlyph | undefined
  /** A label after the glyph. */
  children?: JSX.Element
}

const PARTS = ['up', 'left', 'down', 'right', 'negative', 'positive']

/** The main binding, or for an action made of separate buttons, such as WASD, that of each part. */
function shownPrompts(input: Input, action: string, player: number): Prompt[] {
  const all = promptsFor(input, action, player)
  const bindings = bindingsOf(input, player)
  const set = [input.activeSet(player), ...input.sets].find((name) =>
    bindings.actions(name).some((own) => own.split('.')[0] === action),
  )
  if (!set || !all[0]) return all.slice(0, 1)
  const parts = PARTS.map((part) => `${action}.${part}`)
    .filter((part) => bindings.actions(set).includes(part))
    .map((part) => bindings.get(set, part))
  if (!parts.flat().includes(all[0].binding)) return [all[0]]
  return parts
    .flatMap((list) => list.find((binding) => all.some((prompt) => prompt.binding === binding)) ?? [])
    .map((binding) => describeBinding(input, binding, player))
}

/**
 * Shows the key or button of an action, for the device that the player last used. It can sit inside a `Text`.
 *
 * @example
 * ```tsx
 * <Text>Press <ActionPrompt action="interact" /> to open</Text>
 * ```
 */
export function ActionPrompt(props: ActionPromptProps): JSX.Element {
  const { input } = useHud()
  const theme = useTheme()
  const room = useTextRoom()
  const nameOf = useControlNames()
  const { Root, Part } = createParts('ActionPrompt', props)
  const player = useServedPlayer(props)
  const say = useWords(COMMON_WORDS)
  const provided = useOwnGlyphs()
  const glyphs = createMemo<ControlGlyph[]>(
    () => {
      const prompts = shownPrompts(input, props.action, player())
      if (input.lastDevice(player()).mode === 'touch')
        return [{ control: 'touch', label: say('tap'), family: 'generic' }]
      if (!prompts.length) return [{ control: 'unbound', label: '–', family: 'generic' }]
      return prompts.flatMap(({ controls, family }) =>
        controls.map((control) => ({ ...control, label: nameOf(control.label), family })),
      )
    },
    [],
    { equals: (a, b) => JSON.stringify(a) === JSON.stringify(b) },
  )
  function draw(glyph: ControlGlyph): JSX.Element {
    const size = props.size ?? fittingText(theme, 22)
    let own = props.glyph?.(glyph, size)
    if (own === undefined) own = provided?.(glyph, size)
    if (own !== undefined) return own
    const { style, face } = drawGlyph(glyph, size, theme, room)
    return (
      <Part name="glyph" accessible={{ role: 'img', label: glyph.label }} style={style}>
        {face}
      </Part>
    )
  }
  return (
    <Root
      waive={{ unreachable: 'A pad does this with the control that the prompt shows.' }}
      style={{
        flexDirection: 'row',
        alignItems: 'center',
        gap: 2,
        verticalAlign: 'middle',
        pointerEvents: props.onPress ? 'solid' : 'none',
      }}
    >
      <For each={glyphs()}>{(glyph) => <>{draw(glyph)}</>}</For>
      <Show when={'children' in props}>
        <Part name="label" style={{ marginInlineStart: theme.space.xs }}>
          {props.children}
        </Part>
      </Show>
    </Root>
  )
}
