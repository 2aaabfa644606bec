import { Panel, ProgressBar, Table } from 'solid-hud'
import { defineStory } from './story'

const PLACES = ['Ashfall', 'Brinemoor', 'Cinder Gate', 'Duskhollow', 'Emberwake', 'Frostmere']
const SERVERS = Array.from({ length: 10_000 }, (_, id) => ({
  name: `${PLACES[id % 6]} ${id + 1}`,
  players: (id * 29 + 40) % 65,
  ping: 12 + ((id * 53) % 180),
  ranked: id % 3 === 0,
}))

export default defineStory({
  title: 'Table',
  group: 'Data',
  controls: {
    search: { type: 'text', value: '' },
    selection: { type: 'choice', value: 'single', options: ['none', 'single', 'multiple'] },
    navigation: { type: 'choice', value: 'row', options: ['row', 'cell'] },
  },
  render: (props) => (
    <Panel style={{ width: 620, maxWidth: '100%' }}>
      <Table
        rows={SERVERS}
        rowKey={(server) => server.name}
        filters={[{ key: 'name', contains: props.search }]}
        selection={props.selection}
        navigation={props.navigation}
        empty="No server matches"
        columns={[
          { key: 'name', label: 'Server', minWidth: 140, resizable: true },
          {
            key: 'players',
            label: 'Players',
            width: 140,
            render: (server) => <ProgressBar value={server().players} max={64} style={{ flexGrow: 1 }} />,
          },
          { key: 'ping', label: 'Ping', width: 90 },
          { key: 'ranked', label: 'Ranked', width: 100 },
        ]}
      />
    </Panel>
  ),
})
