import { Button, Column, Modal, RollingCounter, Text, useTheme, withAlpha } from 'solid-hud'
import type { JSX } from 'solid-js'
import type { ArenaState } from '../../game/simulation'
import { formatNumber, useLook, useRoom, useSession } from '../context'
import { SquadTable } from './scoreboard'

/** Victory or defeat. */
export function Result(props: { state: ArenaState }): JSX.Element {
  const { status, boss, elapsedMs, score, difficulty } = props.state
  const session = useSession()
  const theme = useTheme()
  const look = useLook()
  const { compact } = useRoom()
  const won = status === 'victory'
  const title = won ? 'Victory' : 'Defeat'
  const color = () => (won ? theme.color.warning : theme.color.danger)
  const story = won
    ? `${boss.name} fell in ${(elapsedMs / 1000).toFixed(1)} seconds, on ${difficulty}.`
    : `${boss.name} stands, with ${Math.ceil((boss.health / boss.maxHealth) * 100)}% of its health.`
  return (
    <Modal
      id="result"
      open
      accessible={{ label: title }}
      style={{ width: 660 }}
      actions={
        <>
          <Button id="leave" onPress={session.quit}>
            Title
          </Button>
          <Button id="again" autoFocus variant="primary" onPress={session.start}>
            Fight again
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
          {title}
        </Text>
        <Text style={{ color: theme.color.muted }}>{story}</Text>
        <RollingCounter
          value={score}
          format={(value) => `${formatNumber(value)} points`}
          style={[look.label(26), { marginBlock: 10, display: compact() ? 'none' : 'flex' }]}
        />
      </Column>
      <SquadTable state={props.state} />
    </Modal>
  )
}
