import { auditHud } from '@solid-hud/core'
import { ControlsEditor, LocaleProvider, Select, Stepper, loadWords } from '@solid-hud/widgets'
import { expect, test } from 'vitest'
import { mount } from '../../../core/test/mount'

const QUALITY = 'Extraordinary'
const SCREENS = {
  Select: () => <Select label="Quality" options={[QUALITY]} value={QUALITY} />,
  Stepper: () => <Stepper label="Quality" options={[QUALITY]} />,
  ControlsEditor: () => <ControlsEditor groups={[{ set: 'basic' }]} />,
}

test.each(Object.keys(SCREENS))('at twice the text size, a %s cuts no word on a phone', async (name) => {
  await loadWords('ru')
  const screen = () => <LocaleProvider locale="ru">{SCREENS[name]()}</LocaleProvider>
  const hud = await mount(screen, { textScale: 2 })
  for (const [width, height] of [
    [390, 844],
    [844, 390],
  ]) {
    hud.resize(width, height)
    hud.advance(48)
    expect((await auditHud(hud, { profile: 'phone' })).map(({ message }) => message)).toEqual([])
  }
})
