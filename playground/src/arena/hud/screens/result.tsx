import { Button, Column, Message, Modal, RollingCounter, Text, useTheme, withAlpha } from 'solid-hud'
import type { JSX } from 'solid-js'
import type { ArenaState } from '../../game/simulation'
import { useLook, useRoom, useSession, useWords } from '../context'
import { SquadTable } from './scoreboard'

const VICTORY =
  '{boss} fell in {seconds, number, ::.0} seconds, on {level, select, easy {easy} hard {hard} other {normal}}.'
const DEFEAT = '{boss} stands, with {share, number, percent} of its health.'

/** Victory or defeat. */
export function Result(props: { state: ArenaState }): JSX.Element {
  const { t, nameOf } = useWords()
  const { status, boss, elapsedMs, score, difficulty } = props.state
  const session = useSession()
  const theme = useTheme()
  const look = useLook()
  const { compact } = useRoom()
  const won = status === 'victory'
  const title = (): string => t(won ? 'Victory' : 'Defeat')
  const color = () => (won ? theme.color.warning : theme.color.danger)
  const facts = () => ({
    boss: nameOf(boss),
    seconds: elapsedMs / 1000,
    level: difficulty,
    share: Math.ceil((boss.health / boss.maxHealth) * 100) / 100,
  })
  return (
    <Modal
      id="result"
      open
      accessible={{ label: title() }}
      style={{ width: 660 }}
      actions={
        <>
          <Button id="leave" onPress={session.quit}>
            {t('Title')}
          </Button>
          <Button id="again" autoFocus variant="primary" onPress={session.start}>
            {t('Fight again')}
          </Button>
        </>
      }
    >
      <Column align="center" gap={0} style={{ textAlign: 'center' }}>
        <Text
          style={[
            look.label(compact() ? 34 : 68, color()),
            { letterSpacing: compact() ? 6 : 12, textShadow: { color: withAlpha(color(), 0.6), blur: 18 } },
          ]}
        >
          {title()}
        </Text>
        <Text style={{ color: theme.color.muted }}>
          <Message id={won ? VICTORY : DEFEAT} values={facts()} />
        </Text>
        <RollingCounter
          value={score}
          format={(value) =>
            t('{count, plural, one {# point} other {# points}}', { count: Math.round(value) })
          }
          style={[look.label(26), { marginBlock: 10, display: compact() ? 'none' : 'flex' }]}
        />
      </Column>
      <SquadTable state={props.state} />
    </Modal>
  )
}
