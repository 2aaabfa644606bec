import { Container, Text } from '@solid-hud/core'
import { List, Modal, ScrollView, Slider, Switch, TextInput } from '@solid-hud/widgets'
import { createSignal } from 'solid-js'
import { expect, test, vi } from 'vitest'
import { byId, isInView, people, play, range } from '../../test/screens'

test.each([
  ['a smaller screen', (hud) => hud.resize(800, 240)],
  ['a larger scale', (hud) => hud.configure({ uiScale: 2 })],
  ['a soft keyboard', (hud) => hud.configure({ safeArea: { bottom: 360 } })],
])('a field that was tapped stays in view through %s', async (_, shrink) => {
  const { hud, change } = await play(() => (
    <Modal open>
      {range(9).map(() => (
        <Switch label="Option" />
      ))}
      <TextInput id="name" />
    </Modal>
  ))
  hud.finger().press('name')
  change(() => shrink(hud))
  expect(isInView(hud.find('name'))).toBe(true)
})

test('after the stick, a direction goes on from the view, and no unseen slider takes it', async () => {
  const onChange = vi.fn()
  let list
  const { hud, pad } = await play(() => (
    <List
      rows={people(200)}
      rowKey={byId}
      rowHeight={40}
      handle={(handle) => {
        list = handle
      }}
      style={{ height: 240 }}
    >
      {() => <Slider onChange={onChange} />}
    </List>
  ))
  pad.press('dpadDown')
  pad.stick('right', 0, 1)
  hud.advance(1500)
  pad.stick('right', 0, 0)
  const { offset } = list.scroll.y
  pad.press('dpadRight')
  expect(offset).toBeGreaterThan(1000)
  expect(Math.abs(list.scroll.y.offset - offset)).toBeLessThan(20)
  expect([isInView(hud.focus.current()), onChange.mock.calls]).toEqual([true, []])
})

test('a view and a list of measured rows keep their scroll while they are hidden', async () => {
  const [display, setDisplay] = createSignal('flex')
  const axes = []
  const { change } = await play(() => (
    <Container style={{ display: display() }}>
      <ScrollView handle={({ y }) => axes.push(y)} style={{ height: 200 }}>
        {range(50).map((line) => (
          <Text>{line}</Text>
        ))}
      </ScrollView>
      <List
        rows={people(99)}
        rowKey={byId}
        handle={({ scroll }) => axes.push(scroll.y)}
        style={{ height: 200 }}
      >
        {(row) => row().name}
      </List>
    </Container>
  ))
  change(() => axes.forEach((axis) => axis.scrollTo(400)))
  const before = axes.map(({ offset }) => offset)
  change(() => setDisplay('none'))
  change(() => setDisplay('flex'))
  expect([before[0], axes.map(({ offset }) => offset)]).toEqual([400, before])
})
