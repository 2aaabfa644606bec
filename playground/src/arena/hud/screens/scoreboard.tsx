import { Button, Modal, Table, type TableColumn, Text, createPolled, useTheme } from 'solid-hud'
import { type JSX } from 'solid-js'
import type { ArenaState } from '../../game/simulation'
import { useRoom, useSession, useWords } from '../context'

/** The squad's figures, as they change. Any column sorts. */
export function SquadTable(props: { state: ArenaState }): JSX.Element {
  const { t, nameOf } = useWords()
  const { narrow, compact } = useRoom()
  const rows = createPolled(
    () =>
      props.state.squad.map((member) => ({
        ...member,
        name: nameOf(member),
        damage: Math.round(member.damage),
        score: Math.round(member.score),
      })),
    {
      interval: 200,
    },
  )
  type Member = ReturnType<typeof rows>[number]
  const figure = (
    key: 'kills' | 'deaths' | 'damage' | 'score',
    label: string,
    width: number,
  ): TableColumn<Member> => ({
    key,
    get label() {
      return t(label)
    },
    width,
    type: 'number',
  })
  const name: TableColumn<Member> = {
    key: 'name',
    get label() {
      return t('Pilot')
    },
    render: (row) => (
      <Text style={{ color: row().color, fontWeight: 700, whiteSpace: 'nowrap', textOverflow: 'ellipsis' }}>
        {row().name}
      </Text>
    ),
  }
  const kills = figure('kills', 'Kills', 104)
  const score = figure('score', 'Score', 120)
  const all = [name, kills, figure('deaths', 'Downs', 104), figure('damage', 'Damage', 116), score]
  return (
    <Table
      id="squad"
      rows={rows()}
      rowKey={(member) => member.id}
      rowHeight={compact() ? 30 : 38}
      defaultSort={{ key: 'score', direction: 'descending' }}
      columns={narrow() ? [name, kills, score] : all}
    />
  )
}

/** The scoreboard. The fight goes on behind it. */
export function Scoreboard(props: { state: ArenaState }): JSX.Element {
  const { t } = useWords()
  const session = useSession()
  const theme = useTheme()
  return (
    <Modal
      id="scoreboard"
      title={t('Scoreboard')}
      open={session.menu() === 'scoreboard'}
      onClose={session.close}
      style={{ width: 660 }}
      actions={
        <>
          <Text style={[theme.text('caption'), { flex: 1, alignSelf: 'center' }]}>
            {t('The autopilot is flying for you.')}
          </Text>
          <Button autoFocus size="small" onPress={session.close}>
            {t('Close')}
          </Button>
        </>
      }
    >
      <SquadTable state={props.state} />
    </Modal>
  )
}
