import { Button, Column, Panel, Row, Text } from 'solid-hud'
import { defineStory } from './story'

export default defineStory({
  title: 'Row and Column',
  group: 'Structure',
  controls: {
    gap: { type: 'number', value: 8, min: 0, max: 40 },
    justify: { type: 'choice', value: 'flex-start', options: ['flex-start', 'center', 'space-between'] },
  },
  render: (props) => (
    <Panel style={{ width: 440, maxWidth: '100%' }}>
      <Column gap={props.gap}>
        <Text>Choose a class</Text>
        <Row gap={props.gap} justify={props.justify} wrap>
          <Button>Knight</Button>
          <Button>Ranger</Button>
          <Button>Mage</Button>
        </Row>
      </Column>
    </Panel>
  ),
})
