import { Container, Text } from '@solid-hud/core'
import {
  Button,
  ContextMenu,
  Modal,
  Select,
  Slider,
  Stepper,
  TextInput,
  Window,
  useConfirm,
} from '@solid-hud/widgets'
import { Show, createSignal } from 'solid-js'
import { expect, test } from 'vitest'
import { nodesIn, play } from '../../test/screens'

const Language = () => <Stepper label="Language" options={['English']} />
function Question() {
  const confirm = useConfirm()
  return <Text onLayout={() => confirm({ cancelLabel: 'Language', confirmLabel: 'English' })}>Saves</Text>
}

test.each([
  [
    'modal',
    () => (
      <Modal open>
        <Language />
      </Modal>
    ),
  ],
  [
    'window',
    () => (
      <Window>
        <Language />
      </Window>
    ),
  ],
  ['question', Question],
])('an open %s mirrors when the direction changes', async (_, Overlay) => {
  const [direction, setDirection] = createSignal('ltr')
  const { text, change } = await play(() => (
    <Container style={{ direction: direction() }}>
      <Overlay />
    </Container>
  ))
  const isMirrored = () => text('Language').bounds.x > text('English').bounds.x
  expect(isMirrored()).toBe(false)
  change(() => setDirection('rtl'))
  expect(isMirrored()).toBe(true)
})

test.each([
  [
    'an edit',
    (hear) => <TextInput id="it" onEditStart={hear('start')} onEditEnd={hear('end')} />,
    (hud) => hud.mouse.press('it'),
  ],
  [
    'a slide',
    (hear) => <Slider id="it" onChange={hear('start')} onChangeEnd={hear('end')} />,
    (hud) => hud.mouse.down('it'),
  ],
  [
    'a menu',
    (hear) => (
      <ContextMenu id="it" items={[{ label: 'Drop' }]} onOpen={hear('start')} onClose={hear('end')}>
        Sword
      </ContextMenu>
    ),
    (hud) => hud.mouse.press('it', { button: 2 }),
  ],
  [
    'focus',
    (hear) => <Button id="it" onFocus={hear('start')} onBlur={hear('end')} />,
    (hud) => hud.find('it').focus(),
  ],
  [
    'focus within',
    (hear) => <Select id="it" options={[]} onFocusIn={hear('start')} onFocusOut={hear('end')} />,
    (hud) => hud.find('it').focus(),
  ],
  [
    'a hover',
    (hear) => <Button id="it" onPointerEnter={hear('start')} onPointerLeave={hear('end')} />,
    (hud) => hud.mouse.move('it'),
  ],
  [
    'a touch',
    (hear) => <Button id="it" onPointerDown={hear('start')} onPointerCancel={hear('end')} />,
    (hud) => hud.finger().down('it'),
  ],
])('%s gets its end when its widget unmounts', async (_, widget, begin) => {
  const [shown, setShown] = createSignal(true)
  const heard = []
  const { hud, change } = await play(() => (
    <Show when={shown()}>{widget((name) => () => heard.push(name))}</Show>
  ))
  begin(hud)
  change(() => setShown(false))
  expect(heard).toEqual(['start', 'end'])
})

test('a submenu opens by a press or a direction, and choosing in it closes every menu', async () => {
  const chosen = []
  const items = [
    { label: 'Give', items: [{ label: 'Ada', onSelect: () => chosen.push('Ada') }] },
    { label: 'Drop', onSelect: () => chosen.push('Drop') },
  ]
  const { hud, pad, on, text, withRole } = await play(() => (
    <ContextMenu items={items}>
      <Button autoFocus>Sword</Button>
    </ContextMenu>
  ))
  const after = (...buttons) => {
    pad.press(...buttons)
    hud.advance(48)
    return [on(), withRole('menu').length]
  }
  expect([after('select', 'dpadRight'), after('dpadLeft'), after('south', 'south')]).toEqual([
    ['Ada', 2],
    ['Give', 1],
    ['Sword', 0],
  ])
  expect(chosen).toEqual(['Ada'])
  after('select', 'south')
  hud.mouse.press(text('Drop'))
  expect([after(), chosen]).toEqual([
    ['Sword', 0],
    ['Ada', 'Drop'],
  ])
  after('select', 'south')
  hud.mouse.press({ x: 700, y: 500 })
  expect(after()).toEqual(['Sword', 0])
})

test('submenus follow a mouse that rests, and not one that passes', async () => {
  const items = [
    { label: 'Give', items: [{ label: 'Ada' }, { label: 'Bo' }] },
    { label: 'Sell', items: [{ label: 'All' }] },
    { label: 'Drop' },
  ]
  const { hud, on, text, withRole } = await play(() => (
    <ContextMenu items={items}>
      <Button id="sword" />
    </ContextMenu>
  ))
  function rest(label, ms) {
    hud.mouse.move(text(label))
    hud.advance(ms)
    return withRole('menuitem')
      .slice(items.length)
      .map((item) => item.textContent)
  }
  hud.mouse.press('sword', { button: 2 })
  expect(rest('Give', 300)).toEqual(['Ada', 'Bo'])
  expect([rest('Sell', 64), rest('Bo', 300)]).toEqual([
    ['Ada', 'Bo'],
    ['Ada', 'Bo'],
  ])
  expect(rest('Sell', 300)).toEqual(['All'])
  expect([rest('Drop', 300), on()]).toEqual([[], 'Drop'])
})

test('a question that is asked before anything is on show takes the direction of what comes', async () => {
  const [direction, setDirection] = createSignal('rtl')
  function Saves() {
    useConfirm()('Resume?')
    return <Text>Saves</Text>
  }
  const { text, change } = await play(() => (
    <Container style={{ direction: direction() }}>
      <Saves />
    </Container>
  ))
  expect(text('Resume?').direction).toBe('rtl')
  change(() => setDirection('ltr'))
  expect(text('Resume?').direction).toBe('ltr')
})

test("a stepper's arrows point outwards in either direction", async () => {
  const [direction, setDirection] = createSignal('rtl')
  const { hud, change } = await play(() => (
    <Container style={{ direction: direction() }}>
      <Language />
    </Container>
  ))
  const turnsFromTheLeft = () =>
    nodesIn(hud.root)
      .filter((node) => node.computedStyle.rotate)
      .sort((a, b) => a.bounds.x - b.bounds.x)
      .map((node) => (node.computedStyle.rotate + 360) % 360)
  expect(turnsFromTheLeft()).toEqual([225, 45])
  change(() => setDirection('ltr'))
  expect(turnsFromTheLeft()).toEqual([225, 45])
})
