import { createInput } from '@solid-hud/nav'
import { expect, test } from 'vitest'
import { conformanceFile } from './data'

const text = conformanceFile('gamepad-ids.json')

test.skipIf(!text)('the ids that browsers report give the right pad family', () => {
  const cases = JSON.parse(text)
  const driver = createInput()
  driver.setGamepadSource(() =>
    cases.map(({ id }, index) => ({ id, index, mapping: '', buttons: [], axes: [] })),
  )
  driver.update(16)
  expect(cases.length).toBeGreaterThan(0)
  expect(driver.input.gamepads.map(({ name, family }) => [name, family])).toEqual(
    cases.map(({ id, family }) => [id, family]),
  )
})
