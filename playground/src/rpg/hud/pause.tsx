import { Button, Checkbox, Modal, Row, Slider, Text, TextInput } from 'solid-hud'
import type { JSX } from 'solid-js'
import { WORDS } from '../words'
import { useRpg } from './context'

const { pause } = WORDS
const LONGEST_NAME = 8

/** Stock widgets, which the theme alone dresses. */
export function Pause(): JSX.Element {
  const { game, options, setOptions } = useRpg()
  const close = (): void => game.show(undefined)
  return (
    <Modal
      id="pause-menu"
      title={pause.title}
      open={game.screen() === 'pause'}
      onClose={close}
      style={{ width: 190 }}
    >
      <Button id="resume" autoFocus onPress={close}>
        {pause.resume}
      </Button>
      <Row style={{ alignItems: 'center', justifyContent: 'space-between', paddingInline: 4 }}>
        <Text>{pause.name}</Text>
        <TextInput
          id="name"
          accessible={{ label: pause.name }}
          value={options.name}
          maxLength={LONGEST_NAME}
          onChange={(name) => setOptions({ name })}
          style={{ width: 75 }}
        />
      </Row>
      <Slider
        label={pause.textSpeed}
        min={20}
        max={90}
        step={10}
        value={options.textSpeed}
        onChange={(textSpeed) => setOptions({ textSpeed })}
      />
      <Checkbox
        label={pause.hints}
        value={options.showsHints}
        onChange={(showsHints) => setOptions({ showsHints })}
      />
    </Modal>
  )
}
