import {
  ControlsEditor,
  Form,
  type FormSchema,
  Panel,
  createSettings,
  formDefaults,
  formRules,
} from 'solid-hud'
import { defineStory } from './story'

const volume = { min: 0, max: 1, step: 0.05, format: 'percent' } as const

const schema = {
  version: 1,
  layout: {
    type: 'tabs',
    children: [
      {
        type: 'vstack',
        id: 'video',
        label: 'Video',
        children: [
          {
            type: 'section',
            label: 'Display',
            children: [
              {
                type: 'select',
                id: 'video.quality',
                label: 'Quality',
                props: { default: 'High', options: ['Low', 'Medium', 'High'], variant: 'stepper' },
              },
              {
                type: 'checkbox',
                id: 'video.vsync',
                label: 'Vertical sync',
                description: 'Stops tearing, and adds a little delay.',
                props: { default: true, variant: 'switch' },
              },
              {
                type: 'number',
                id: 'video.limit',
                label: 'Frame limit',
                enabled: { field: 'video.vsync', operator: 'equals', value: false },
                props: { default: 120, min: 30, max: 360, step: 10 },
              },
              {
                type: 'slider',
                id: 'video.view',
                label: 'Field of view',
                props: { default: 90, min: 60, max: 120, unit: '°' },
              },
            ],
          },
          {
            type: 'section',
            label: 'Interface',
            children: [
              { type: 'color', id: 'hud.crosshair', label: 'Crosshair', props: { default: '#7be08a' } },
              {
                type: 'multi_select',
                id: 'hud.shown',
                label: 'Show',
                props: { default: ['Map'], options: ['Map', 'Damage', 'Clock'] },
              },
            ],
          },
        ],
      },
      {
        type: 'vstack',
        id: 'audio',
        label: 'Audio',
        children: [
          { type: 'slider', id: 'audio.master', label: 'Master volume', props: { ...volume, default: 0.8 } },
          { type: 'slider', id: 'audio.music', label: 'Music', props: { ...volume, default: 0.5 } },
          { type: 'checkbox', id: 'voice.on', label: 'Voice chat', props: { default: true } },
          {
            type: 'keybind',
            id: 'voice.key',
            label: 'Push to talk',
            visible: { field: 'voice.on', operator: 'equals', value: true },
            props: { default: 'key:KeyV' },
          },
          {
            type: 'list',
            id: 'voice.muted',
            label: 'Muted players',
            props: { default: ['Goblin'], placeholder: 'Name', max: 5 },
          },
          { type: 'text_display', label: 'Output', props: { text: 'System default' } },
        ],
      },
      {
        type: 'vstack',
        id: 'squad',
        label: 'Squad',
        children: [
          {
            type: 'text',
            id: 'squad.name',
            label: 'Squad name',
            validation: { rule: 'required', message: 'Your squad needs a name.' },
            props: { placeholder: 'Name', max: 20 },
          },
          {
            type: 'table',
            id: 'squad.supplies',
            props: {
              keys: ['item'],
              selected: ['Medkit'],
              sortable: true,
              columns: [
                { key: 'item', label: 'Supply' },
                { key: 'weight', label: 'Weight', width: 120 },
                {
                  key: 'count',
                  label: 'Count',
                  width: 200,
                  component: { type: 'number', props: { min: 1, max: 9 } },
                },
              ],
              data: [
                { item: 'Medkit', weight: 2, count: 3 },
                { item: 'Flare', weight: 1, count: 1 },
                { item: 'Turret', weight: 12, count: 1 },
              ],
            },
          },
          {
            type: 'hstack',
            children: [
              { type: 'button', label: 'Clear supplies', props: { data_component_id: 'squad.supplies' } },
            ],
          },
        ],
      },
      { type: 'controls', label: 'Controls' },
    ],
  },
} as const satisfies FormSchema

export default defineStory({
  title: 'Form',
  group: 'Settings',
  controls: { mode: { type: 'choice', value: 'apply', options: ['apply', 'live'] } },
  render(props) {
    const settings = createSettings({
      name: 'form-story',
      defaults: formDefaults(schema),
      validate: formRules(schema),
    })
    return (
      <Panel style={{ width: 780, height: 580, maxWidth: '100%', flexShrink: 1 }}>
        <Form
          schema={schema}
          mode={props.mode}
          types={{ controls: () => <ControlsEditor /> }}
          style={{ flexGrow: 1 }}
          {...settings.bind()}
        />
      </Panel>
    )
  },
})
