import { Button, Column, Text, useConfirm } from 'solid-hud'
import { createSignal } from 'solid-js'
import { defineStory } from './story'

export default defineStory({
  title: 'Confirmation',
  group: 'Overlays',
  controls: {
    danger: { type: 'boolean', value: true },
    hold: { type: 'number', value: 0, min: 0, max: 2000, step: 100 },
  },
  render(props) {
    const confirm = useConfirm()
    const [outcome, setOutcome] = createSignal('')
    async function ask(): Promise<void> {
      const yes = await confirm({
        title: 'Delete save?',
        message: 'This cannot be undone.',
        confirmLabel: 'Delete',
        danger: props.danger,
        hold: props.hold,
      })
      setOutcome(yes ? 'Deleted' : 'Kept')
    }
    return (
      <Column align="center">
        <Button onPress={ask}>Delete save</Button>
        <Text>{outcome()}</Text>
      </Column>
    )
  },
})
