import { Button, Tooltip } from 'solid-hud'
import { defineStory } from './story'

export default defineStory({
  title: 'Tooltip',
  group: 'Overlays',
  controls: {
    content: { type: 'text', value: 'Deals 40 damage in an arc' },
    placement: {
      type: 'choice',
      value: 'bottom',
      options: ['bottom', 'top', 'left', 'right', 'bottom-start', 'bottom-end'],
    },
    delay: { type: 'number', value: 350, min: 0, max: 1500, step: 50 },
  },
  render: (props) => (
    <Tooltip content={props.content} placement={props.placement} delay={props.delay}>
      <Button>Cleave</Button>
    </Tooltip>
  ),
})
