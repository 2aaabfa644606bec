import { Button, Checkbox, Modal, Row, Slider, Stepper, Text, TextInput, useTranslate } from 'solid-hud'
import type { JSX } from 'solid-js'
import { LANGUAGES } from '../words'
import { useRpg } from './context'

const LONGEST_NAME = 8

/** Stock widgets, which the theme alone dresses. */
export function Pause(): JSX.Element {
  const { game, options, setOptions } = useRpg()
  const t = useTranslate()
  const close = (): void => game.show(undefined)
  return (
    <Modal
      id="pause-menu"
      title={t('pause.title')}
      open={game.screen() === 'pause'}
      onClose={close}
      style={{ width: 190 }}
    >
      <Button id="resume" autoFocus onPress={close}>
        {t('pause.resume')}
      </Button>
      <Row style={{ alignItems: 'center', justifyContent: 'space-between', paddingInline: 4 }}>
        <Text>{t('pause.name')}</Text>
        <TextInput
          id="name"
          accessible={{ label: t('pause.name') }}
          value={options.name}
          maxLength={LONGEST_NAME}
          onChange={(name) => setOptions({ name })}
          style={{ width: 75 }}
        />
      </Row>
      <Stepper
        id="language"
        label={t('pause.language')}
        options={LANGUAGES}
        wrap
        value={options.language}
        onChange={(language) => setOptions({ language })}
      />
      <Slider
        label={t('pause.textSpeed')}
        min={20}
        max={90}
        step={10}
        value={options.textSpeed}
        onChange={(textSpeed) => setOptions({ textSpeed })}
      />
      <Checkbox
        label={t('pause.hints')}
        value={options.showsHints}
        onChange={(showsHints) => setOptions({ showsHints })}
      />
      <Button id="manual" accessible={{ role: 'link' }} onPress={() => location.assign('manual/index.html')}>
        {t('pause.manual')}
      </Button>
    </Modal>
  )
}
