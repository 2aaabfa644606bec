import gameIcons from 'virtual:game-icons'
import {
  Container,
  Hotbar,
  IconProvider,
  Inventory,
  InventoryGrid,
  ItemSlot,
  Loadout,
  Panel,
  ScrollView,
  type InventoryContents,
} from 'solid-hud'
import { createSignal } from 'solid-js'
import { defineStory } from './story'

const potion = {
  id: 'potion',
  name: 'Health potion',
  icon: 'health-potion',
  maxStack: 10,
  rarity: 'uncommon',
} as const
const bomb = { id: 'bomb', name: 'Bomb', icon: 'unlit-bomb', maxStack: 5 }
const sword = {
  id: 'sword',
  name: 'Dawnbreaker',
  icon: 'broadsword',
  type: 'weapon',
  rarity: 'legendary',
  description: 'Burns the undead.',
} as const
const START: InventoryContents = {
  worn: [null, null, sword],
  bag: [
    {
      id: 'helm',
      name: 'Warden helm',
      icon: 'visored-helm',
      type: 'helmet',
      rarity: 'epic',
      description: '+12 armour',
    },
    { id: 'mail', name: 'Breastplate', icon: 'breastplate', type: 'armour', rarity: 'rare' },
    { ...potion, count: 8 },
    ...Array<null>(9).fill(null),
  ],
  belt: [{ ...potion, count: 4 }, { ...bomb, count: 3 }, null, null],
}

export default defineStory({
  title: 'Inventory',
  group: 'HUD',
  controls: {
    search: { type: 'text', value: '' },
  },
  render(props) {
    const [contents, setContents] = createSignal(START)
    return (
      <IconProvider sets={[gameIcons]}>
        <Inventory value={contents()} onChange={setContents}>
          <ScrollView style={{ maxWidth: '100%' }} parts={{ content: { alignItems: 'center', gap: 24 } }}>
            <Panel style={{ maxWidth: '100%', padding: 14 }}>
              <Container style={{ flexDirection: 'row', flexWrap: 'wrap', columnGap: 8, rowGap: 16 }}>
                <Container style={{ gap: 4 }}>
                  <ItemSlot group="worn" index={0} accepts="helmet" placeholder="visored-helm" />
                  <ItemSlot group="worn" index={1} accepts="armour" placeholder="breastplate" />
                  <ItemSlot group="worn" index={2} accepts="weapon" placeholder="broadsword" />
                </Container>
                <InventoryGrid
                  id="bag"
                  group="bag"
                  columns={4}
                  filters={[{ key: 'name', contains: props.search }]}
                />
                <Loadout
                  items={Object.values(contents()).flat()}
                  wanted={[
                    { ...potion, amount: { min: 10, max: 20 } },
                    { ...bomb, amount: 5 },
                    { ...sword, amount: 1 },
                  ]}
                />
              </Container>
            </Panel>
            <Hotbar group="belt" />
          </ScrollView>
        </Inventory>
      </IconProvider>
    )
  },
})
