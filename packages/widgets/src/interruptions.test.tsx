import { Container } from '@solid-hud/core'
import { createSignal } from 'solid-js'
import { expect, test, vi } from 'vitest'
import { mount } from '../../core/test/mount'
import { Modal, Slider, TextInput } from './index'

test('a handler that sets a signal and then throws leaves that signal working', async () => {
  const [width, setWidth] = createSignal(10)
  function onChange() {
    setWidth(20)
    throw new Error('handler')
  }
  const hud = await mount(() => [
    <TextInput onChange={onChange} />,
    <Container id="bar" style={{ width: width() }} />,
  ])
  for (const type of ['down', 'up']) hud.sendPointer({ type, x: 50, y: 15 })
  hud.advance()
  hud.keyboard.type('a')
  setWidth(30)
  hud.advance()
  expect([hud.takeErrors(), hud.box('bar')[2]]).toEqual([['handler'], 30])
})

test.each(['covered by a modal', 'hidden'])('a drag ends when its slider is %s', async (how) => {
  const [state, setState] = createSignal()
  const [onChange, onChangeEnd] = [vi.fn(), vi.fn()]
  const hud = await mount(() => (
    <>
      <Slider
        onChange={onChange}
        onChangeEnd={onChangeEnd}
        style={{ display: state() === 'hidden' ? 'none' : 'flex' }}
      />
      <Modal open={state() === 'covered by a modal'}>Paused</Modal>
    </>
  ))
  hud.sendPointer({ type: 'down', x: 100, y: 20 })
  setState(how)
  hud.advance()
  hud.sendPointer({ type: 'move', x: 400, y: 20 })
  expect([onChange.mock.calls.length, onChangeEnd.mock.calls.length]).toEqual([1, 1])
})

test('no long press fires under a modal that opened meanwhile', async () => {
  const [open, setOpen] = createSignal(false)
  const onLongPress = vi.fn()
  const hud = await mount(() => (
    <>
      <Container onLongPress={onLongPress} style={{ height: 50 }} />
      <Modal open={open()}>Paused</Modal>
    </>
  ))
  hud.sendPointer({ type: 'down', x: 100, y: 20 })
  setOpen(true)
  hud.advance()
  hud.advance(600)
  expect(onLongPress).not.toHaveBeenCalled()
})
