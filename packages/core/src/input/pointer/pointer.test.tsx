import { Container, Text } from '@solid-hud/core'
import { createSignal } from 'solid-js'
import { expect, test, vi } from 'vitest'
import { mount } from '../../../test/mount'

const at = (left, top, width, height, more) => ({
  position: 'absolute',
  left,
  top,
  width,
  height,
  backgroundColor: 'red',
  ...more,
})

test('hits follow paint order, rounded clips and transforms', async () => {
  const hud = await mount(() => (
    <>
      <Container id="raised" style={at(0, 0, 50, 50, { zIndex: 1 })} />
      <Container id="later" style={at(25, 0, 50, 50)} />
      <Container
        style={at(100, 0, 100, 100, { overflow: 'hidden', borderRadius: 50, backgroundColor: undefined })}
      >
        <Container id="clipped" style={at(0, 0, 300, 300)} />
      </Container>
      <Container id="turned" style={at(300, 100, 200, 20, { rotate: 90 })} />
      <Container style={at(0, 300, 50, 50, { pointerEvents: 'none' })} />
      <Text style={{ marginTop: 400 }}>A label lets the game through</Text>
    </>
  ))
  const points = [
    [30, 10],
    [60, 10],
    [150, 50],
    [103, 3],
    [250, 50],
    [400, 30],
    [320, 110],
    [10, 310],
    [10, 410],
  ]
  expect(
    points.map(([x, y]) => hud.nodeAt({ x, y })?.id ?? (hud.mouse.press({ x, y }) ? '?' : 'game')),
  ).toEqual(['raised', 'later', 'clipped', 'game', 'game', 'turned', 'game', 'game', 'game'])
})

test('events bubble until stopped, and a drag stays with the node where it began', async () => {
  const log = []
  const hud = await mount(() => (
    <Container
      onPointerDown={() => log.push('outer down')}
      onPointerUp={() => log.push('outer up')}
      onWheel={(event) => log.push(event.deltaY)}
      style={at(0, 0, 100, 100)}
    >
      <Container
        id="inner"
        style={at(0, 0, 50, 50)}
        onPress={() => log.push('press')}
        onPointerMove={(event) => event.isDown && log.push(`drag ${event.x}`)}
        onPointerUp={(event) => event.stopPropagation()}
        onPointerEnter={() => log.push('enter')}
        onPointerLeave={() => log.push('leave')}
      />
    </Container>
  ))
  hud.mouse.down('inner')
  hud.mouse.wheel(0, 3)
  hud.mouse.move({ x: 500, y: 0 })
  expect(hud.input.wantsPointer).toBe(true)
  hud.mouse.up()
  expect(log).toEqual(['enter', 'outer down', 3, 'leave', 'drag 500'])
  expect(hud.input.wantsPointer).toBe(false)
})

test('an ancestor that captures a drag cancels the press', async () => {
  const [onPress, onPointerCancel] = [vi.fn(), vi.fn()]
  const hud = await mount(() => (
    <Container onPointerMove={(event) => event.capture()}>
      <Container id="row" style={{ height: 200 }} onPress={onPress} onPointerCancel={onPointerCancel} />
    </Container>
  ))
  hud.finger().drag({ x: 9, y: 10 }, { x: 9, y: 50 })
  expect([onPress.mock.calls.length, onPointerCancel.mock.calls.length]).toEqual([0, 1])
})

test('variants follow hover, press and disabling, and a cancelled touch does not press', async () => {
  const onPress = vi.fn()
  const [disabled, setDisabled] = createSignal(false)
  const hud = await mount(() => (
    <Container disabled={disabled()}>
      <Container
        id="b"
        onPress={onPress}
        style={{ height: 10, hovered: { height: 20 }, pressed: { height: 30 }, disabled: { height: 40 } }}
      />
    </Container>
  ))
  const height = () => hud.box('b')[3]
  hud.finger().down('b')
  expect(height()).toBe(30)
  hud.finger().cancel()
  expect(height()).toBe(10)
  hud.mouse.move('b')
  expect(height()).toBe(20)
  setDisabled(true)
  hud.mouse.press('b')
  expect(height()).toBe(40)
  expect(onPress).not.toHaveBeenCalled()
})

test('two fingers press two things, and quick or long presses are told apart', async () => {
  const log = []
  const hud = await mount(() =>
    ['a', 'b'].map((id) => (
      <Container
        id={id}
        style={{ height: 50 }}
        onPress={() => log.push(id)}
        onDoublePress={() => log.push('double')}
        onLongPress={() => log.push('long')}
      />
    )),
  )
  hud.finger(0).down('a')
  hud.finger(1).down('b')
  hud.finger(1).up()
  hud.finger(0).up()
  hud.mouse.press('a')
  hud.mouse.press('a')
  hud.finger().down('b')
  hud.advance(600)
  hud.finger().up()
  expect(log).toEqual(['b', 'a', 'a', 'a', 'double', 'long'])
})
