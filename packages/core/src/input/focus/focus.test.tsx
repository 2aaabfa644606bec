import { Container, Text, scope, useHud } from '@solid-hud/core'
import { assignDevice, pushResponder } from '@solid-hud/nav'
import { For, Show, createSignal } from 'solid-js'
import { expect, test } from 'vitest'
import { mount } from '../../../test/mount'

const Item = (props) => <Container focusable style={{ width: 50, height: 50 }} {...props} />

test('onPress fires alike for every device, and the highlight shows only for keys and pads', async () => {
  const log = []
  const hud = await mount(() => {
    const { input } = useHud()
    return (
      <Text
        id="a"
        autoFocus
        onPress={({ source, target }) => log.push([source, target.focusVisible, target.textContent])}
      >
        {input.mode}
      </Text>
    )
  })
  hud.keyboard.press('Enter')
  hud.mouse.press('a')
  hud.connectPad().press('south')
  hud.finger().press('a')
  expect(log).toEqual([
    ['keyboard', true, 'keyboard'],
    ['mouse', false, 'mouse'],
    ['gamepad', true, 'gamepad'],
    ['touch', false, 'touch'],
  ])
})

test('focus survives the removal of others, and passes to the nearest survivor', async () => {
  const [ids, setIds] = createSignal(['a', 'b', 'c'])
  const [panel, setPanel] = createSignal(true)
  const hud = await mount(() => (
    <>
      <Item id="far" />
      <Item id="near" />
      <Show when={panel()}>
        <Container>
          <For each={ids()}>{(id) => <Item id={id} autoFocus={id === 'b'} />}</For>
        </Container>
      </Show>
    </>
  ))
  setIds(['b', 'c'])
  hud.advance()
  expect(hud.focusedId()).toBe('b')
  setPanel(false)
  hud.advance()
  expect(hud.focusedId()).toBe('near')
})

test('links win over geometry until their target is disabled or hidden', async () => {
  const [state, setState] = createSignal({})
  const hud = await mount(() => [
    <Item id="a" next={{ down: 'c' }} />,
    <Item id="b" />,
    <Container {...state()}>
      <Item id="c" />
    </Container>,
  ])
  const landings = [{}, { disabled: true }, { style: { display: 'none' } }, { inert: true }, {}].map(
    (props) => {
      setState(props)
      hud.find('a').focus()
      hud.advance()
      hud.keyboard.press('ArrowDown')
      return hud.focusedId()
    },
  )
  expect(landings).toEqual(['c', 'b', 'b', 'b', 'c'])
})

test('an action goes to the focused node, its ancestors, the stack, and only then navigation', async () => {
  const log = []
  const note = (name) => (event) => {
    if (event.phase === 'press') log.push(name)
  }
  const hud = await mount(() => (
    <Container onAction={note('parent')} onFocusIn={(event) => log.push(event.target.id)}>
      <Item id="a" autoFocus onAction={note('node')} />
      <Item id="b" />
    </Container>
  ))
  pushResponder(hud.input, { onAction: note('stack') })
  hud.keyboard.press('ArrowDown')
  expect(log).toEqual(['a', 'node', 'parent', 'stack', 'b'])
})

test('two players in two panels never move each other', async () => {
  const hud = await mount(() =>
    [0, 1].map((player) => (
      <Container focusScope={scope({ player, confine: true })}>
        <Item id={`${player}a`} autoFocus={player} />
        <Item id={`${player}b`} />
      </Container>
    )),
  )
  const pads = [hud.connectPad(), hud.connectPad()]
  assignDevice(hud.input, hud.input.gamepads[1], 1)
  pads[0].press('dpadDown', 'dpadDown', 'dpadDown')
  pads[1].press('dpadUp')
  expect([hud.focusedId(0), hud.focusedId(1)]).toEqual(['0b', '1a'])
})

test('the game sees a direction that only navigation used, and no press that a control took', async () => {
  const hud = await mount(() => [<Item autoFocus />, <Item id="b" onPress={() => {}} />])
  hud.keyboard.down('ArrowDown')
  hud.keyboard.down('Enter')
  expect([hud.focusedId(), hud.input.action('down').isHeld, hud.input.action('affirm').isHeld]).toEqual([
    'b',
    true,
    false,
  ])
})

test('a trap holds focus only while it is shown', async () => {
  const [display, setDisplay] = createSignal('none')
  const hud = await mount(() => [
    <Item id="a" autoFocus />,
    <Item id="b" />,
    <Container style={{ display: display() }}>
      <Container focusScope={scope({ trap: true })}>
        <Item id="inside" />
      </Container>
    </Container>,
  ])
  hud.keyboard.press('ArrowDown')
  const after = (next) => {
    setDisplay(next)
    hud.advance()
    return hud.focusedId()
  }
  expect([hud.focusedId(), after('flex'), after('none')]).toEqual(['b', 'inside', 'b'])
})
