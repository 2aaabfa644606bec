import { expect, test } from 'vitest'
import { createRig, createScreen } from '../../test/rig'

const HAT = { rest: 1.29, down: 1 / 7 }

test('a pad with no mapping moves focus by its stick and its hat, and confirms', () => {
  const { grid, focus, plug, activated } = createScreen()
  grid(['ab', 'cd'])
  const pad = plug({ mapping: '', axes: [0, 0, -1, HAT.rest] })
  focus.set('a')
  pad.axes({ 0: 1 })
  pad.axes({ 0: 0 })
  pad.axes({ 3: HAT.down })
  pad.axes({ 3: HAT.rest })
  pad.tap(0)
  expect(activated).toEqual(['d'])
})

test('in play it only opens the menu, which the same button closes', () => {
  const { input, plug, heard } = createRig()
  input.switchSet('basic')
  const pad = plug({ mapping: '' })
  pad.tap(0, 1, 2, 3, 4, 5, 6, 7, 8, 9)
  expect(heard).toEqual(['openMainMenu press', 'openMainMenu release'])
  input.pushResponder({}, { actionSet: 'menu', openedBy: 'openMainMenu' })
  pad.tap(9)
  expect(heard.at(-2)).toBe('dismissMenu press')
})

test('an action that takes a guessed button gives its own in exchange', () => {
  const { input, plug, heard } = createRig()
  input.bindingsOf().set('menu', 'cancel', ['pad:east', 'joy:button0'])
  plug({ mapping: '' }).tap(0, 1)
  expect(heard.filter((event) => /(cancel|affirm) press/.test(event))).toEqual([
    'cancel press',
    'affirm press',
  ])
})

test('the two ends of an axis are labelled with signs', () => {
  const { input } = createRig()
  const labels = ['joy:axis2Plus', 'joy:axis2Minus'].map((binding) => input.describeBinding(binding).label)
  expect(labels).toEqual(['Axis 2+', 'Axis 2−'])
})

test('prompts name the guesses, which are never stored', () => {
  const { input, plug } = createRig()
  expect(input.bindingsFor('cancel')).not.toContain('joy:button1')
  plug({ mapping: '' }).tap(0)
  expect(input.promptsFor('cancel').map(({ binding }) => binding)).toEqual(['joy:button1'])
  expect(JSON.stringify(input.bindingsOf().export())).not.toContain('joy:')
})
