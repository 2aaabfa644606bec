import { ControlsEditor, Panel } from 'solid-hud'
import { defineStory } from './story'

export default defineStory({
  title: 'ControlsEditor',
  group: 'Settings',
  controls: { timeout: { type: 'number', value: 5000, min: 1000, max: 10000, step: 500 } },
  render: (props) => (
    <Panel style={{ width: 760, height: 520, maxWidth: '100%', flexShrink: 1 }}>
      <ControlsEditor
        timeout={props.timeout}
        groups={[
          {
            set: 'basic',
            label: 'Combat',
            actions: { primary: 'Fire', secondary: 'Aim', reload: 'Reload', jump: 'Dash' },
          },
          { set: 'basic', label: 'Screens', actions: { openInventory: 'Inventory', openMainMenu: 'Pause' } },
          { set: 'menu', label: 'Menus', actions: { affirm: 'Confirm', cancel: 'Back' } },
        ]}
      />
    </Panel>
  ),
})
