import { Container, ControlsEditor, LocaleProvider, Slider } from 'solid-hud'
import { openInspector } from 'solid-hud/inspector'
import { createStage } from './stage'

export async function showFault() {
  const { hud, frame } = await createStage()
  hud.render(() => (
    <Container
      id="tiny"
      onPress={() => {}}
      style={{ position: 'absolute', left: 40, top: 60, width: 16, height: 16 }}
    />
  ))
  openInspector(hud)
  frame()
}

export async function showSlider() {
  const { hud, frame } = await createStage()
  hud.render(() => <Slider value={0.5} max={1} />)
  frame()
}

/** The catalogue has not been asked for, so the provider must fetch it. */
export async function showInJapanese() {
  const { hud, settle } = await createStage()
  hud.render(() => (
    <LocaleProvider locale="ja">
      <ControlsEditor groups={[]} />
    </LocaleProvider>
  ))
  await settle(() => !hud.root.textContent.includes('Keyboard'))
  return hud.root.textContent
}

/** A pad that the browser has no mapping for, before the rebinding screen. */
export async function showRebinding() {
  const buttons = Array.from({ length: 12 }, () => ({ pressed: false, value: 0 }))
  const axes = [0, 0]
  navigator.getGamepads = () => [{ index: 0, id: 'USB Joystick', mapping: '', buttons, axes }]
  const { hud, settle } = await createStage()
  const groups = [{ set: 'basic', actions: { jump: 'Jump', crouch: 'Crouch' } }]
  hud.render(() => <ControlsEditor groups={groups} devices={['gamepad']} files={false} />)
  const frames = async () => {
    for (let frame = 0; frame < 12; frame++) hud.update(16)
    await Promise.resolve()
  }
  await settle()
  return {
    async push(y) {
      for (const value of [y, 0]) {
        axes[1] = value
        await frames()
      }
    },
    async press(index) {
      for (const value of [1, 0]) {
        buttons[index] = { pressed: !!value, value }
        await frames()
      }
    },
  }
}
