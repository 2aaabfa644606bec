import { Panel, Row, Slider } from 'solid-hud'
import { defineStory } from './story'

export default defineStory({
  title: 'Slider',
  group: 'Controls',
  controls: {
    step: { type: 'number', value: 5, min: 1, max: 25 },
    disabled: { type: 'boolean', value: false },
  },
  render: (props) => (
    <Panel style={{ width: 440, maxWidth: '100%' }}>
      <Slider
        label="Music"
        defaultValue={70}
        step={props.step}
        format={(value) => `${value}%`}
        disabled={props.disabled}
      />
      <Slider label="Sensitivity" min={0.1} max={3} step={0.1} defaultValue={1.2} />
      <Row justify="center" wrap>
        <Slider vertical label="Bass" defaultValue={65} />
        <Slider vertical label="Middle" defaultValue={40} />
        <Slider vertical label="Treble" defaultValue={80} />
      </Row>
    </Panel>
  ),
})
