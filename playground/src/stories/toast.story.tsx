import { Button, Toast, ToastStack, createToasts } from 'solid-hud'
import { defineStory } from './story'

export default defineStory({
  title: 'Toast',
  group: 'Overlays',
  controls: {
    tone: { type: 'choice', value: 'accent', options: ['accent', 'success', 'warning', 'danger'] },
    placement: {
      type: 'choice',
      value: 'top-end',
      options: ['top-end', 'top', 'top-start', 'bottom-end', 'bottom', 'bottom-start'],
    },
  },
  render(props) {
    const toasts = createToasts()
    return (
      <>
        <Toast open title="Saved" tone="success" duration={Infinity}>
          A notice can also stand in the layout.
        </Toast>
        <Button
          onPress={() =>
            toasts.show('You have a skill point to spend.', { title: 'Level up', tone: props.tone })
          }
        >
          Notify
        </Button>
        <ToastStack toasts={toasts} placement={props.placement} />
      </>
    )
  },
})
