import { Button, Modal, useConfirm } from 'solid-hud'
import type { JSX } from 'solid-js'
import { useSession } from '../context'

/** The pause menu. Leaving the fight asks first. */
export function Pause(props: { onOptions(): void }): JSX.Element {
  const session = useSession()
  const confirm = useConfirm()
  async function leave(title: string, confirmLabel: string, act: () => void): Promise<void> {
    const message = 'The score and the cargo of this fight will be lost.'
    if (await confirm({ title, message, confirmLabel, danger: true })) act()
  }
  return (
    <Modal
      id="pause"
      title="Paused"
      open={session.menu() === 'pause'}
      onClose={session.close}
      style={{ width: 340 }}
    >
      <Button id="resume" autoFocus variant="primary" onPress={session.close}>
        Resume
      </Button>
      <Button id="scores" onPress={() => session.open('scoreboard')}>
        Scoreboard
      </Button>
      <Button id="pause-options" onPress={props.onOptions}>
        Options
      </Button>
      <Button id="restart" onPress={() => leave('Restart the fight?', 'Restart', session.start)}>
        Restart
      </Button>
      <Button id="quit" variant="danger" onPress={() => leave('Abandon the fight?', 'Abandon', session.quit)}>
        Quit to title
      </Button>
    </Modal>
  )
}
