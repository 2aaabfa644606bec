import { Button, ControlsEditor, type ControlsGroup, Form, Modal, type OverlayProps, useHud } from 'solid-hud'
import type { JSX } from 'solid-js'
import { OPTIONS } from '../../settings'
import { useRoom, useSession } from '../context'

const FIGHT: ControlsGroup = {
  set: 'fight',
  actions: {
    fire: 'Fire',
    dash: 'Dash',
    nova: 'Nova',
    overdrive: 'Overdrive',
    reload: 'Reload',
    weaponWheel: 'Weapon wheel',
    nextWeapon: 'Next weapon',
    move: 'Move',
    aim: 'Aim',
    hotkey1: 'Hotbar 1',
    hotkey2: 'Hotbar 2',
    hotkey3: 'Hotbar 3',
    hotkey4: 'Hotbar 4',
    inventory: 'Cargo',
    scoreboard: 'Scoreboard',
    chat: 'Chat',
    pause: 'Pause',
  },
}

function Controls(): JSX.Element {
  const { files } = useSession().scene
  return <ControlsEditor id="controls" groups={[FIGHT]} essential={['fight.pause']} files={files} />
}

const TYPES = { controls: Controls }

/** The options. Each change is saved, and takes effect, at once. */
export function Options(props: OverlayProps): JSX.Element {
  const { screen } = useHud()
  const { settings } = useSession()
  const { compact } = useRoom()
  return (
    <Modal
      {...props}
      id="options"
      title={compact() ? undefined : 'Options'}
      accessible={{ label: 'Options' }}
      style={{ width: 660 }}
      actions={
        <Button size="small" onPress={props.onClose}>
          Done
        </Button>
      }
    >
      <Form
        id="form"
        schema={OPTIONS}
        types={TYPES}
        style={{ height: Math.min(340, screen.height - 140) }}
        {...settings.bind()}
      />
    </Modal>
  )
}
