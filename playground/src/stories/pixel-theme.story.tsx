import { Button, Panel, ProgressBar, Row, Select, Slider, Switch, TextInput } from 'solid-hud'
import { defineStory } from './story'

export default defineStory({
  title: 'Pixel theme',
  group: 'Look',
  theme: 'pixel',
  render: () => (
    <Panel style={{ width: 170 }}>
      <TextInput placeholder="Name" />
      <Select label="Class" options={['Knight', 'Thief', 'Mage']} defaultValue="Thief" />
      <Slider label="Music" defaultValue={60} />
      <Switch label="Hints" defaultValue />
      <Row style={{ alignItems: 'center' }}>
        <ProgressBar value={7} max={10} style={{ flexGrow: 1 }} />
        <Button variant="primary">Start</Button>
      </Row>
    </Panel>
  ),
})
