import * as Hud from 'solid-hud'
import { createSignal } from 'solid-js'
import { createStage } from './stage'

export const HOSTILE = '<img src=x onerror="window.hacked=1">'

export async function options() {
  const { hud, app } = await createStage({ autoUpdate: true, resolution: 0.25 })
  app.start()
  const [open, setOpen] = createSignal(false)
  const [health, setHealth] = createSignal(80)
  window.setHealth = setHealth
  const choices = [
    { value: 1, label: 'Low' },
    { value: 2, label: 'High' },
  ]
  hud.render(() => {
    const toasts = Hud.createToasts()
    window.toasts = toasts
    return (
      <Hud.Column>
        <Hud.Text>{HOSTILE}</Hud.Text>
        <Hud.Checkbox autoFocus label="Subtitles" />
        <Hud.Slider accessible={{ label: 'Volume' }} defaultValue={40} min={0} max={100} step={5} />
        <Hud.Button onPress={() => setOpen(true)}>Quit</Hud.Button>
        <Hud.Button disabled>Load</Hud.Button>
        <Hud.ProgressBar accessible={{ label: 'Health' }} value={health()} />
        <Hud.TextInput placeholder="Name" defaultValue="Ayla" />
        <Hud.TextInput placeholder="Password" password defaultValue="hunter2" />
        <Hud.Select accessible={{ label: 'Quality' }} options={choices} defaultValue={2} />
        <Hud.RadioGroup accessible={{ label: 'Shadows' }} options={choices} defaultValue={1} />
        <Hud.Table columns={[{ key: 'label', label: 'Level' }]} rows={choices} rowKey={(row) => row.value} />
        <Hud.Modal open={open()} title="Really quit?" onClose={() => setOpen(false)}>
          <Hud.Button>Stay</Hud.Button>
        </Hud.Modal>
        <Hud.ToastStack toasts={toasts} />
      </Hud.Column>
    )
  })
  window.stopReader = Hud.enableScreenReader(hud)
}
