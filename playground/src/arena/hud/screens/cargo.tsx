import {
  Button,
  Column,
  HintBar,
  Hotbar,
  Inventory,
  type InventoryContents,
  InventoryGrid,
  type InventoryItem,
  ItemSlot,
  Modal,
  Row,
  Text,
  type Translate,
  useTheme,
} from 'solid-hud'
import { For, type JSX, createMemo, createSignal } from 'solid-js'
import { type ArenaState, ITEMS, type ItemId, type Stack } from '../../game/simulation'
import { useRoom, useSession, useWords } from '../context'

/** The first slots of the game's inventory are the hotbar. */
const BELT = 4
const GEAR = [
  { slot: 'module', icon: 'microscope-lens' },
  { slot: 'armour', icon: 'chest-armor' },
  { slot: 'engine', icon: 'rocket-thruster' },
] as const

function itemOf(stack: Stack | undefined): InventoryItem | null {
  if (!stack) return null
  const { name, icon, rarity, description, maxStack, slot, category } = ITEMS[stack.item]
  return {
    id: stack.item,
    count: stack.count,
    name,
    icon,
    rarity,
    description,
    maxStack,
    type: slot ?? category,
  }
}

function read({ inventory, equipment }: ArenaState): InventoryContents {
  const items = inventory.map(itemOf)
  const worn = GEAR.map(({ slot }) => [
    slot,
    [itemOf(equipment[slot] && { item: equipment[slot], count: 1 })],
  ])
  return { belt: items.slice(0, BELT), hold: items.slice(BELT), ...Object.fromEntries(worn) }
}

function write({ inventory, equipment }: ArenaState, contents: InventoryContents): void {
  for (const [index, item] of [...contents.belt!, ...contents.hold!].entries()) {
    inventory[index] = item ? { item: item.id as ItemId, count: item.count ?? 1 } : undefined
  }
  for (const { slot } of GEAR) equipment[slot] = contents[slot]![0]?.id as ItemId | undefined
}

/** An item's `type` decides which slots take it, so only its name and its description change with the language. */
function translated(contents: InventoryContents, t: Translate): InventoryContents {
  function inWords(item: InventoryItem): InventoryItem {
    const { name, description } = ITEMS[item.id as ItemId]
    return { ...item, name: t(name), description: t(description), typeLabel: t(item.type!) }
  }
  const groups = Object.entries(contents).map(([group, slots]) => [
    group,
    slots.map((item) => item && inWords(item)),
  ])
  return Object.fromEntries(groups)
}

/** Gives the game's items to the `Belt` and the `Bag` inside it. */
export function Cargo(props: { state: ArenaState; children: JSX.Element }): JSX.Element {
  const { t } = useWords()
  const [contents, setContents] = createSignal(read(props.state))
  const shown = createMemo(() => translated(contents(), t))
  useSession().on('inventory', () => setContents(read(props.state)))
  return (
    <Inventory value={shown()} onChange={(next) => write(props.state, setContents(next))}>
      {props.children}
    </Inventory>
  )
}

/** The hotbar. A slot drinks its potion, or puts on its gear. */
export function Belt(): JSX.Element {
  const { arena } = useSession()
  const { compact } = useRoom()
  return (
    <Hotbar id="hotbar" group="belt" size={compact() ? 44 : 52} onUse={(_, index) => arena.useItem(index)} />
  )
}

/** The inventory screen. */
export function Bag(): JSX.Element {
  const { t } = useWords()
  const session = useSession()
  const theme = useTheme()
  const { compact, narrow } = useRoom()
  const size = (): number => (compact() ? 46 : 60)
  const Group = (props: { title: string; children: JSX.Element }): JSX.Element => (
    <Column gap="xs">
      <Text style={[theme.text('label'), { fontSize: theme.font.small, color: theme.color.muted }]}>
        {props.title}
      </Text>
      {props.children}
    </Column>
  )
  return (
    <Modal
      id="cargo"
      title={t('Cargo')}
      open={session.menu() === 'inventory'}
      onClose={session.close}
      actions={
        <>
          <HintBar
            hints={[
              { action: 'affirm', label: t('Move') },
              { action: 'openContextMenu', label: t('Split') },
            ]}
            style={{ flexGrow: 1 }}
          />
          <Button size="small" onPress={session.close}>
            {t('Close')}
          </Button>
        </>
      }
    >
      <Row gap="lg" align="flex-start" style={narrow() && { flexDirection: 'column' }}>
        <Column gap="md">
          <Group title={t('Hotbar')}>
            <InventoryGrid id="belt" autoFocus group="belt" columns={BELT} size={size()} />
          </Group>
          <Group title={t('Fitted')}>
            <Row gap={6}>
              <For each={GEAR}>
                {({ slot, icon }) => (
                  <ItemSlot id={slot} group={slot} accepts={slot} placeholder={icon} size={size()} />
                )}
              </For>
            </Row>
          </Group>
        </Column>
        <Group title={t('Hold')}>
          <InventoryGrid id="hold" group="hold" columns={narrow() || !compact() ? 5 : 7} size={size()} />
        </Group>
      </Row>
    </Modal>
  )
}
