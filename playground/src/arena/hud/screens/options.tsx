import {
  Button,
  ControlsEditor,
  type ControlsGroup,
  Form,
  Modal,
  type OverlayProps,
  type Translate,
  useHud,
} from 'solid-hud'
import { type JSX, createMemo } from 'solid-js'
import { optionsSchema } from '../../settings'
import { useRoom, useSession, useWords } from '../context'

const fightControls = (t: Translate): ControlsGroup => ({
  set: 'fight',
  actions: {
    fire: t('Fire'),
    dash: t('Dash'),
    nova: t('Nova'),
    overdrive: t('Overdrive'),
    reload: t('Reload'),
    weaponWheel: t('Weapon wheel'),
    nextWeapon: t('Next weapon'),
    move: t('Move'),
    aim: t('Aim'),
    hotkey1: t('Hotbar {slot, number}', { slot: 1 }),
    hotkey2: t('Hotbar {slot, number}', { slot: 2 }),
    hotkey3: t('Hotbar {slot, number}', { slot: 3 }),
    hotkey4: t('Hotbar {slot, number}', { slot: 4 }),
    inventory: t('Cargo'),
    scoreboard: t('Scoreboard'),
    chat: t('Chat'),
    pause: t('Pause'),
  },
})

function Controls(): JSX.Element {
  const { t } = useWords()
  const { files } = useSession().scene
  return (
    <ControlsEditor id="controls" groups={[fightControls(t)]} essential={['fight.pause']} files={files} />
  )
}

const TYPES = { controls: Controls }

/** The options. Each change is saved, and takes effect, at once. */
export function Options(props: OverlayProps): JSX.Element {
  const { t } = useWords()
  const { screen } = useHud()
  const { settings } = useSession()
  const { compact } = useRoom()
  const schema = createMemo(() => optionsSchema(t))
  return (
    <Modal
      {...props}
      id="options"
      title={compact() ? undefined : t('Options')}
      accessible={{ label: t('Options') }}
      style={{ width: 660 }}
      actions={
        <Button size="small" onPress={props.onClose}>
          {t('Done')}
        </Button>
      }
    >
      <Form
        id="form"
        schema={schema()}
        types={TYPES}
        style={{ height: Math.min(340, screen.height - 140) }}
        {...settings.bind()}
      />
    </Modal>
  )
}
