import { Button, Modal, Slider } from 'solid-hud'
import { createSignal } from 'solid-js'
import { defineStory } from './story'

export default defineStory({
  title: 'Modal',
  group: 'Overlays',
  controls: {
    title: { type: 'text', value: 'Paused' },
    closeOnBackdrop: { type: 'boolean', value: false },
  },
  render(props) {
    const [open, setOpen] = createSignal(false)
    return (
      <>
        <Button onPress={() => setOpen(true)}>Pause</Button>
        <Modal
          open={open()}
          onClose={() => setOpen(false)}
          title={props.title}
          closeOnBackdrop={props.closeOnBackdrop}
        >
          <Button variant="primary" onPress={() => setOpen(false)}>
            Resume
          </Button>
          <Slider label="Music" defaultValue={60} />
        </Modal>
      </>
    )
  },
})
