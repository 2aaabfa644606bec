import { Button, Checkbox, Popover, type HudNode } from 'solid-hud'
import { createSignal } from 'solid-js'
import { defineStory } from './story'

export default defineStory({
  title: 'Popover',
  group: 'Overlays',
  controls: {
    placement: {
      type: 'choice',
      value: 'bottom',
      options: ['bottom', 'top', 'left', 'right', 'bottom-start', 'bottom-end'],
    },
  },
  render(props) {
    const [open, setOpen] = createSignal(false)
    const [anchor, setAnchor] = createSignal<HudNode>()
    return (
      <>
        <Button ref={setAnchor} onPress={() => setOpen(true)}>
          Filters
        </Button>
        <Popover open={open()} onClose={() => setOpen(false)} anchor={anchor()} placement={props.placement}>
          <Checkbox label="Weapons" defaultValue />
          <Checkbox label="Armour" />
        </Popover>
      </>
    )
  },
})
