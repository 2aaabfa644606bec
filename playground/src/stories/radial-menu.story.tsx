import gameIcons from 'virtual:game-icons'
import { Button, IconProvider, RadialMenu } from 'solid-hud'
import { createSignal } from 'solid-js'
import { defineStory } from './story'

const WEAPONS = [
  { label: 'Sword', icon: 'broadsword' },
  { label: 'Bow', icon: 'high-shot' },
  { label: 'Bomb', icon: 'unlit-bomb' },
  { label: 'Axe', icon: 'battle-axe', disabled: true },
  { label: 'Fire', icon: 'fireball' },
  { label: 'Shield', icon: 'round-shield' },
]

export default defineStory({
  title: 'RadialMenu',
  group: 'HUD',
  render() {
    const [open, setOpen] = createSignal(false)
    const [chosen, setChosen] = createSignal('Choose a weapon')
    return (
      <IconProvider sets={[gameIcons]}>
        <Button id="wheel" onPress={() => setOpen(true)}>
          {chosen()}
        </Button>
        <RadialMenu
          open={open()}
          onClose={() => setOpen(false)}
          title="Weapons"
          items={WEAPONS}
          onSelect={({ label }) => setChosen(label)}
        />
      </IconProvider>
    )
  },
})
