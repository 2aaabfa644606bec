import { TextArea } from 'solid-hud'
import { defineStory } from './story'

export default defineStory({
  title: 'TextArea',
  group: 'Text',
  controls: { rows: { type: 'number', value: 5, min: 2, max: 12 } },
  render: (props) => (
    <TextArea
      rows={props.rows}
      placeholder="Message of the day"
      defaultValue={'Raid at eight.\nBring potions, and someone who can read a map.'}
      style={{ width: 380, maxWidth: '100%' }}
    />
  ),
})
