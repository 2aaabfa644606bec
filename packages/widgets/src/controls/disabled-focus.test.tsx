import {
  Button,
  Checkbox,
  NumberInput,
  RadioGroup,
  Select,
  Slider,
  Spinner,
  Stepper,
  Switch,
  TextInput,
  Tooltip,
} from '@solid-hud/widgets'
import { expect, test, vi } from 'vitest'
import { mount } from '../../../core/test/mount'

const options = ['One', 'Two']

test.each(
  Object.entries({
    Button,
    Checkbox,
    Switch,
    Slider,
    Stepper,
    Spinner,
    Select,
    RadioGroup,
    NumberInput,
    TextInput,
  }),
)('a disabled %s with focusableWhenDisabled shows its tooltip, and does nothing else', async (_, Control) => {
  const acted = vi.fn()
  const heard = []
  const hud = await mount(() => (
    <>
      <Button id="first">First</Button>
      <Tooltip content="Too dear">
        <Control id="it" disabled focusableWhenDisabled options={options} onChange={acted} onPress={acted} />
      </Tooltip>
    </>
  ))
  hud.onFeedback(({ type }) => heard.push(type))
  hud.find('first').focus()
  hud.keyboard.press('Tab')
  hud.advance(600)
  expect(hud.find('it').contains(hud.focus.current())).toBe(true)
  expect(hud.root.textContent).toContain('Too dear')

  const before = hud.root.textContent
  hud.keyboard.press('Enter')
  expect(heard.at(-1)).toBe('refuse')
  hud.keyboard.press('ArrowRight')
  hud.keyboard.press('KeyX')
  hud.advance(100)
  expect([acted.mock.calls, hud.root.textContent]).toEqual([[], before])
})
