import { RadialMenu } from '@solid-hud/widgets'
import { createSignal } from 'solid-js'
import { expect, test } from 'vitest'
import { mount } from '../../../core/test/mount'

async function wheel() {
  const [open, setOpen] = createSignal(false)
  const chosen = []
  const items = [{ label: 'N' }, { label: 'E' }, { label: 'S', disabled: true }, { label: 'W' }]
  const hud = await mount(() => (
    <RadialMenu
      open={open()}
      onClose={() => setOpen(false)}
      items={items}
      holdAction="interact"
      onSelect={({ label }) => chosen.push(label)}
    />
  ))
  hud.input.switchSet('basic')
  hud.input.on('action', ({ action, phase }) => action === 'interact' && phase === 'press' && setOpen(true))
  return { hud, open, setOpen, chosen, pad: hud.connectPad() }
}

test('holding opens it, the stick points, and letting go chooses', async () => {
  const { pad, open, chosen } = await wheel()
  pad.down('north')
  pad.stick('left', -1, 0.2)
  pad.stick('left', 0.3, 0)
  pad.up('north')
  expect([chosen, open()]).toEqual([['W'], false])
})

test('a disabled wedge, the hub and an unplugged pad choose nothing', async () => {
  const { hud, pad, open, setOpen, chosen } = await wheel()
  setOpen(true)
  hud.advance(200)
  hud.mouse.press({ x: 400, y: 420 })
  expect(open()).toBe(true)
  hud.mouse.press({ x: 400, y: 300 })
  expect(open()).toBe(false)
  pad.down('north')
  pad.stick('right', 1, 0)
  pad.disconnect()
  expect([chosen, open()]).toEqual([[], false])
})
