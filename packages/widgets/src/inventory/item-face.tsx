import { Container, type StyleProp, Text } from '@solid-hud/core'
import { type JSX, Show } from '@solid-hud/core/reactive'
import { CENTERED, COVER, figures } from '../authoring/over-game'
import { Icon } from '../icons/icon'
import { INVENTORY_WORDS } from '../locale/catalogue'
import { useNumbers } from '../locale/numbers'
import { useWords } from '../locale/words'
import { withAlpha } from '../theme/alpha'
import { useTheme } from '../theme/context'
import { scaled } from '../theme/scaled'
import type { ActiveTheme } from '../theme/types'
import type { InventoryItem } from './moves'

/** A slot's box, framed and lit from below in its item's rarity. */
export function slotLook(theme: ActiveTheme, size: number, item: InventoryItem | undefined): StyleProp {
  const color = item?.rarity && item.rarity !== 'common' && theme.rarity[item.rarity]
  return [
    theme.surface('field'),
    { ...CENTERED, width: size, height: size, borderColor: item ? theme.color.border : theme.color.divider },
    item && { backgroundColor: theme.color.raised },
    !!color && {
      borderColor: color,
      boxShadow: { color: withAlpha(color, 0.5), blur: size / 3, y: -size / 12, inset: true },
    },
  ]
}

function Count(props: { count: number }): JSX.Element {
  const theme = useTheme()
  const numbers = useNumbers()
  return (
    <Text
      ref={numbers.ref}
      style={[
        figures(theme, theme.font.small),
        { position: 'absolute', insetInlineEnd: scaled(theme, 5), bottom: 0 },
      ]}
    >
      {numbers.format(props.count)}
    </Text>
  )
}

/** An item's picture and count. */
export function ItemFace(props: {
  item: InventoryItem
  count: number
  size: number
  opacity?: number
}): JSX.Element {
  const theme = useTheme()
  return (
    <Container
      style={[
        COVER,
        CENTERED,
        { opacity: props.opacity, pointerEvents: 'none', color: theme.rarity[props.item.rarity ?? 'common'] },
      ]}
    >
      <Show
        when={props.item.icon}
        fallback={<Text style={{ fontWeight: 700 }}>{[...props.item.name].slice(0, 2).join('')}</Text>}
      >
        <Icon src={props.item.icon} size={Math.round(props.size * 0.68)} />
      </Show>
      <Show when={props.count > 1}>
        <Count count={props.count} />
      </Show>
    </Container>
  )
}

/** The content of an item's tooltip. */
export function ItemDetails(props: { item: InventoryItem }): JSX.Element {
  const theme = useTheme()
  const say = useWords(INVENTORY_WORDS)
  const kind = (): string =>
    [
      props.item.rarity && (say(props.item.rarity) ?? props.item.rarity),
      props.item.typeLabel ?? props.item.type,
    ]
      .filter(Boolean)
      .join(' ')
  return (
    <Container style={{ gap: 2 }}>
      <Text style={[theme.text('label'), { color: theme.rarity[props.item.rarity ?? 'common'] }]}>
        {props.item.name}
      </Text>
      <Show when={kind()}>
        <Text style={theme.text('caption')}>{kind()}</Text>
      </Show>
      <Show when={props.item.description}>
        <Text style={{ fontSize: theme.font.small + 1 }}>{props.item.description}</Text>
      </Show>
    </Container>
  )
}
