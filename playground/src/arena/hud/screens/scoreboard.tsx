import { Button, Modal, Table, type TableColumn, Text, createPolled, useTheme } from 'solid-hud'
import { type JSX } from 'solid-js'
import type { ArenaState } from '../../game/simulation'
import { formatNumber, useRoom, useSession } from '../context'

/** The squad's figures, as they change. Any column sorts. */
export function SquadTable(props: { state: ArenaState }): JSX.Element {
  const { nameOf } = useSession()
  const { narrow, compact } = useRoom()
  const rows = createPolled(() => props.state.squad.map((member) => ({ ...member, name: nameOf(member) })), {
    interval: 200,
  })
  type Member = ReturnType<typeof rows>[number]
  const figure = (
    key: 'kills' | 'deaths' | 'damage' | 'score',
    label: string,
    width: number,
  ): TableColumn<Member> => ({
    key,
    label,
    width,
    type: 'number',
    render: (row) => <Text style={{ fontVariantNumeric: 'tabular-nums' }}>{formatNumber(row()[key])}</Text>,
  })
  const name: TableColumn<Member> = {
    key: 'name',
    label: 'Pilot',
    render: (row) => (
      <Text style={{ color: row().color, fontWeight: 700, whiteSpace: 'nowrap', textOverflow: 'ellipsis' }}>
        {row().name}
      </Text>
    ),
  }
  const kills = figure('kills', 'Kills', 90)
  const score = figure('score', 'Score', 104)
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
  const session = useSession()
  const theme = useTheme()
  return (
    <Modal
      id="scoreboard"
      title="Scoreboard"
      open={session.menu() === 'scoreboard'}
      onClose={session.close}
      style={{ width: 660 }}
      actions={
        <>
          <Text style={[theme.text('caption'), { flex: 1, alignSelf: 'center' }]}>
            The autopilot is flying for you.
          </Text>
          <Button autoFocus size="small" onPress={session.close}>
            Close
          </Button>
        </>
      }
    >
      <SquadTable state={props.state} />
    </Modal>
  )
}
