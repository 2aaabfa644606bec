import { BossBar, Cooldown, Pips, RadialMeter } from '@solid-hud/widgets'
import { createSignal } from 'solid-js'
import { expect, test } from 'vitest'
import { mount } from '../../../core/test/mount'
import { flush } from '../../../core/test/solid'

test('meters paint their share, and a boss announces each phase', async () => {
  const [value, setValue] = createSignal(75)
  const phases = []
  const hud = await mount(() => (
    <>
      <RadialMeter id="ring" value={value()} arc={180} />
      <Cooldown id="wait" remaining={value() * 40} duration={4000} />
      <Pips id="pips" value={value() / 50} max={2} />
      <BossBar name="Warden" value={value()} phases={[0.6, 0.3]} onPhase={(phase) => phases.push(phase)} />
    </>
  ))
  const state = () => [
    hud.find('ring').children[1].computedStyle.sweep,
    hud.find('wait').textContent,
    hud.find('pips').children.map((pip) => pip.children[1].computedStyle.trimRight),
  ]
  expect(state()).toEqual([0.375, '3', [0, 0.5]])
  for (const next of [50, 40, 10]) {
    setValue(next)
    flush()
  }
  hud.advance()
  expect([state(), phases]).toEqual([
    [0.05, '0.4', [0.8, 1]],
    [1, 2],
  ])
  setValue(NaN)
  hud.advance()
  expect(state()).toEqual([0, '', [1, 1]])
})
