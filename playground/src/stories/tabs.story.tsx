import { Panel, Slider, Switch, Tabs } from 'solid-hud'
import { defineStory } from './story'

export default defineStory({
  title: 'Tabs',
  group: 'Controls',
  controls: {
    disabled: { type: 'boolean', value: false },
  },
  render: (props) => (
    <Panel style={{ width: 440, maxWidth: '100%' }}>
      <Tabs options={['Video', 'Audio', 'Controls']} disabled={props.disabled}>
        {(tab) =>
          tab === 'Video' ? (
            <Slider label="Brightness" defaultValue={50} />
          ) : tab === 'Audio' ? (
            <Switch label="Subtitles" />
          ) : (
            <Switch label="Invert look" />
          )
        }
      </Tabs>
    </Panel>
  ),
})
