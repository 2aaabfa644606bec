import { Container, Text, useHud } from '@solid-hud/core'
import { Index, type JSX } from '@solid-hud/core/reactive'
import { figures } from '../authoring/over-game'
import { type WidgetProps, createParts } from '../authoring/parts'
import { required } from '../authoring/required'
import { INVENTORY_WORDS } from '../locale/catalogue'
import { useNumbers } from '../locale/numbers'
import { useWords } from '../locale/words'
import { useTheme } from '../theme/context'
import { scaled } from '../theme/scaled'
import { type LoadoutLine, type LoadoutOptions, type WantedItem, compareLoadout } from './compare-loadout'
import { ItemFace, slotLook } from './item-face'
import type { InventoryItem } from './moves'

/** The props of `Loadout`. */
export interface LoadoutProps extends WidgetProps<'row' | 'status'>, LoadoutOptions {
  /** The slots to count. Empty ones count only as room to fill. */
  items: readonly (InventoryItem | null | undefined)[]
  /** Whatever is held and not listed here is extra. */
  wanted: readonly WantedItem[]
  /** In place of the words at the end of a row. */
  status?: ((line: LoadoutLine) => string) | undefined
}

/** Shows what is missing from a wanted set, and what is extra. */
export function Loadout(props: LoadoutProps): JSX.Element {
  const { screen } = useHud()
  const isEnlarged = (): boolean => screen.textScale > 1
  const theme = useTheme()
  const { Root, Part } = createParts('Loadout', props)
  const items = required('Loadout', props, 'items', [])
  const wanted = required('Loadout', props, 'wanted', [])
  const say = useWords(INVENTORY_WORDS)
  const { ref, format } = useNumbers()

  function range({ min, max }: LoadoutLine): string {
    if (min === max) return format(min)
    return max === Infinity ? `${format(min)}+` : `${format(min)}–${format(max)}`
  }
  function verdict({ missing, extra }: LoadoutLine): string {
    if (missing) return say('missing', { count: format(missing) })
    return extra ? say('extra', { count: format(extra) }) : say('ready')
  }

  return (
    <Root
      ref={ref}
      accessible={{ role: 'list' }}
      style={[theme.text('body'), { gap: theme.space.xs, maxWidth: '100%', minWidth: scaled(theme, 280) }]}
    >
      <Index each={compareLoadout(items(), wanted(), props)}>
        {(line) => (
          <Part
            name="row"
            accessible={{ role: 'listitem' }}
            style={{
              flexDirection: 'row',
              // Enlarged, the counts go beneath the name rather than leave it no room.
              flexWrap: isEnlarged() ? 'wrap' : 'nowrap',
              alignItems: 'center',
              gap: theme.space.sm,
            }}
          >
            <Container style={[slotLook(theme, theme.size.small, line().item), { pointerEvents: 'none' }]}>
              <ItemFace
                item={line().item}
                count={1}
                size={theme.size.small}
                opacity={line().held ? 1 : 0.4}
              />
            </Container>
            <Text
              style={{
                flexGrow: 1,
                flexShrink: isEnlarged() ? 0 : 1,
                maxWidth: '100%',
                whiteSpace: 'nowrap',
                textOverflow: 'ellipsis',
              }}
            >
              {line().item.name}
            </Text>
            <Text
              style={[figures(theme, theme.font.small), { color: theme.color.muted, textOutline: 'none' }]}
            >
              {format(line().held)} / {range(line())}
            </Text>
            <Part
              name="status"
              style={{
                minWidth: scaled(theme, 76),
                textAlign: 'end',
                fontSize: theme.font.small,
                fontWeight: 700,
                color: theme.color[line().missing ? 'danger' : line().extra ? 'warning' : 'success'],
              }}
            >
              {(props.status ?? verdict)(line())}
            </Part>
          </Part>
        )}
      </Index>
    </Root>
  )
}
