import { Panel, Row, Separator, Text } from 'solid-hud'
import { defineStory } from './story'

export default defineStory({
  title: 'Separator',
  group: 'Structure',
  render: () => (
    <Panel style={{ width: 300, maxWidth: '100%' }}>
      <Text>Iron sword</Text>
      <Separator />
      <Row>
        <Text>12 damage</Text>
        <Separator vertical />
        <Text>3 kg</Text>
      </Row>
    </Panel>
  ),
})
