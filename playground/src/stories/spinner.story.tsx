import { Spinner } from 'solid-hud'
import { defineStory } from './story'

export default defineStory({
  title: 'Spinner',
  group: 'Controls',
  controls: {
    size: { type: 'number', value: 40, min: 12, max: 120 },
  },
  render: (props) => <Spinner size={props.size} />,
})
