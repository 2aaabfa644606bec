import { type HudNode, useHud } from '@solid-hud/core'
import { bindingsOf } from '@solid-hud/nav'
import { Index, type JSX, Show } from '@solid-hud/core/reactive'
import { type WidgetProps, createParts } from '../authoring/parts'
import { useServedPlayer } from '../authoring/player'
import { type ValueProps, createValue } from '../authoring/value'
import { useActions } from '../overlays/layer'
import { ActionPrompt } from '../prompts/action-prompt'
import { withAlpha } from '../theme/alpha'
import { useTheme } from '../theme/context'
import { fittingText, scaled } from '../theme/scaled'
import { slotsOf, useInventory } from './inventory'
import { ItemSlot, type SlotOptions } from './item-slot'
import type { InventoryItem } from './moves'

/** The props of `Hotbar`. Its value is the index of the selected slot. */
export interface HotbarProps extends SlotOptions, ValueProps<number>, WidgetProps<'marker'> {
  /** A slot with an item in it was pressed, or its hotkey was. */
  onUse?: ((item: InventoryItem, index: number) => void) | undefined
  /** Presses pick items up, and hotkeys rest. Set it while the inventory is open. False by default. */
  arranging?: boolean | undefined
  /** Whose actions it hears. The player whose scope it is in by default, or else 0. */
  player?: number | undefined
  /** Draws over a slot, such as a cooldown. */
  overlay?: ((index: number) => JSX.Element) | undefined
}

/**
 * Shows a row of an `Inventory`'s slots for quick use. The player chooses one by a press, by `hotkey1` and onwards, or
 * by `previousItem` and `nextItem`.
 */
export function Hotbar(props: HotbarProps): JSX.Element {
  const { input } = useHud()
  const theme = useTheme()
  const { contents } = useInventory()
  const { Root, Part } = createParts('Hotbar', props)
  const [selected, select] = createValue(props, 0)
  const slots = () => slotsOf(contents(), props.group)
  const player = useServedPlayer(props)
  let root!: HudNode
  function use(index: number): void {
    const item = slots()[index]
    if (index !== selected()) select(index, root, player())
    if (item) props.onUse?.(item, index)
  }
  useActions((event) => {
    const { length } = slots()
    if (
      event.phase !== 'press' ||
      event.player !== player() ||
      props.arranging ||
      !length ||
      root.disabled ||
      !root.visible
    )
      return false
    const index = Number(/^hotkey(\d+)$/.exec(event.action)?.[1]) - 1
    if (index >= 0 && index < length) use(index)
    else if (event.action === 'nextItem' || event.action === 'previousItem')
      select((selected() + (event.action === 'nextItem' ? 1 : length - 1)) % length, root, player())
    else return false
    return true
  })
  const hasHotkey = (index: number): boolean =>
    input.lastDevice(player()).mode !== 'touch' &&
    bindingsOf(input, player())
      .actions(input.activeSet(player()))
      .includes(`hotkey${index + 1}`)

  return (
    <Root
      ref={root}
      accessible={{ role: 'listbox' }}
      style={{
        flexDirection: 'row',
        flexWrap: 'wrap',
        maxWidth: '100%',
        columnGap: theme.space.xs + 2,
        rowGap: theme.space.lg,
      }}
    >
      <Index each={slots()}>
        {(_, index) => (
          <ItemSlot
            id={props.id && `${props.id}-${index}`}
            group={props.group}
            index={index}
            size={props.size}
            accepts={props.accepts}
            accessible={{ selected: index === selected() }}
            style={index === selected() && { backgroundColor: theme.color.highlight }}
            onPress={props.arranging ? undefined : () => use(index)}
          >
            {props.overlay?.(index)}
            <Show when={index === selected()}>
              <Part
                name="marker"
                style={{
                  position: 'absolute',
                  insetInline: 0,
                  bottom: -scaled(theme, 7),
                  height: scaled(theme, 3),
                  backgroundColor: theme.color.accent,
                  boxShadow: { color: withAlpha(theme.color.accent, 0.8), blur: 8 },
                }}
              />
            </Show>
            <Show when={hasHotkey(index)}>
              <ActionPrompt
                action={`hotkey${index + 1}`}
                player={props.player}
                size={fittingText(theme, 20)}
                style={{ position: 'absolute', top: 0, translateY: '-66%' }}
              />
            </Show>
          </ItemSlot>
        )}
      </Index>
    </Root>
  )
}
