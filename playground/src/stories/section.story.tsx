import { Panel, Section, Slider, Switch } from 'solid-hud'
import { defineStory } from './story'

export default defineStory({
  title: 'Section',
  group: 'Structure',
  controls: {
    title: { type: 'text', value: 'Audio' },
    collapsible: { type: 'boolean', value: true },
  },
  render: (props) => (
    <Panel style={{ width: 440, maxWidth: '100%' }}>
      <Section title={props.title} collapsible={props.collapsible}>
        <Slider label="Music" defaultValue={60} />
        <Switch label="Subtitles" />
      </Section>
    </Panel>
  ),
})
