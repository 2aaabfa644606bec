import { Button, Modal, useConfirm } from 'solid-hud'
import type { JSX } from 'solid-js'
import { useSession, useWords } from '../context'

/** The pause menu. Leaving the fight asks first. */
export function Pause(props: { onOptions(): void }): JSX.Element {
  const { t } = useWords()
  const session = useSession()
  const confirm = useConfirm()
  async function leave(title: string, confirmLabel: string, act: () => void): Promise<void> {
    const message = t('The score and the cargo of this fight will be lost.')
    if (await confirm({ title, message, confirmLabel, danger: true })) act()
  }
  return (
    <Modal
      id="pause"
      title={t('Paused')}
      open={session.menu() === 'pause'}
      onClose={session.close}
      style={{ width: 340 }}
    >
      <Button id="resume" autoFocus variant="primary" onPress={session.close}>
        {t('Resume')}
      </Button>
      <Button id="scores" onPress={() => session.open('scoreboard')}>
        {t('Scoreboard')}
      </Button>
      <Button id="pause-options" onPress={props.onOptions}>
        {t('Options')}
      </Button>
      <Button id="restart" onPress={() => leave(t('Restart the fight?'), t('Restart'), session.start)}>
        {t('Restart')}
      </Button>
      <Button
        id="quit"
        variant="danger"
        onPress={() => leave(t('Abandon the fight?'), t('Abandon'), session.quit)}
      >
        {t('Quit to title')}
      </Button>
    </Modal>
  )
}
