import { Button, Column, Text, useTheme } from 'solid-hud'
import { defineStory } from './story'

export default defineStory({
  title: 'Text that fits',
  group: 'Text',
  controls: {
    text: { type: 'text', value: 'Grafikeinstellungen' },
    width: { type: 'number', value: 210, min: 80, max: 340 },
  },
  render(props) {
    const theme = useTheme()
    return (
      <Column style={{ width: props.width }}>
        <Text style={[theme.text('heading'), { textFit: 'shrink', minFontSize: 12, textAlign: 'center' }]}>
          {props.text}
        </Text>
        <Button>{props.text}</Button>
      </Column>
    )
  },
})
