import { describeBinding, keyboardOf, promptsFor } from '@solid-hud/nav'
import { expect, test } from 'vitest'
import { createRig } from '../../test/rig'

const labels = (input) =>
  ['W', 'A', 'Y'].map((letter) => describeBinding(input, `key:Key${letter}`).label).join('')

test.each([
  ['en-GB', 'WAY'],
  ['de-AT', 'WAZ'],
  ['fr', 'ZQY'],
  ['fr-CA', 'WAY'],
  ['ru', 'ЦФН'],
])('keys are labelled for the language %s', (language, expected) => {
  const { driver, input } = createRig()
  driver.detectLayout(language)
  expect(labels(input)).toBe(expected)
})

test('key presses outrank the language, the browser outranks them, and forcing outranks all', () => {
  const { driver, input } = createRig()
  driver.detectLayout('de')
  driver.key('KeyW', true, 'z')
  expect(keyboardOf(input).layout).toBe('azerty')
  driver.detectLayout([['KeyY', 'z']])
  driver.key('KeyA', true, 'ф')
  expect(labels(input)).toBe('WAZ')
  keyboardOf(input).force('jcuken')
  expect(labels(input)).toBe('ЦФН')
})

test('prompts follow the last device and its family', () => {
  const { input, plug, tap } = createRig()
  const first = (action) => promptsFor(input, action)[0].label
  tap('KeyX')
  expect([first('affirm'), first('focusPrevious')]).toEqual(['Enter', 'Shift + Tab'])
  plug({ id: 'DualSense' }).tap('north')
  expect([first('affirm'), first('nextTab')]).toEqual(['✕', 'R1'])
  plug({ index: 1, id: 'Pro Controller' }).tap('north')
  expect(first('affirm')).toBe('B')
})
