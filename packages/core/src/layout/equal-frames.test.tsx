import { Container, Text } from '@solid-hud/core'
import { For, createSignal } from 'solid-js'
import { expect, test } from 'vitest'
import { mount } from '../../test/mount'

function Raid(props) {
  return (
    <Container id="raid" style={{ flexDirection: 'row', flexWrap: 'wrap', gap: 10, padding: 5 }}>
      <For each={props.members}>
        {(index) => (
          <Container id={`frame${index}`} style={{ width: 90, height: 20 }}>
            <Text style={{ width: 50, height: 14 }}>{index}</Text>
          </Container>
        )}
      </For>
    </Container>
  )
}
const members = (count) => [...Array(count).keys()]

test('1,000 equal frames wrap again when the screen changes', async () => {
  const hud = await mount(() => <Raid members={members(1000)} />)
  expect(hud.box('frame9')).toEqual([105, 35, 90, 20])
  hud.resize(400, 600)
  hud.advance()
  expect([hud.box('frame9'), hud.box('raid')]).toEqual([
    [105, 65, 90, 20],
    [0, 0, 400, 7500],
  ])
})

test('a row of equal frames shrinks to its padding when they all leave', async () => {
  const [list, setList] = createSignal(members(20))
  const hud = await mount(() => <Raid members={list()} />)
  setList([])
  hud.advance()
  expect(hud.box('raid')).toEqual([0, 0, 800, 10])
})

test('equal frames lose their boxes under an ancestor that is not displayed, and get them back', async () => {
  const [display, setDisplay] = createSignal('flex')
  const hud = await mount(() => (
    <Container style={{ display: display() }}>
      <Raid members={members(20)} />
    </Container>
  ))
  const boxes = ['none', 'flex'].map((value) => {
    setDisplay(value)
    hud.advance()
    return Object.values(hud.find('frame9').layout)
  })
  expect(boxes).toEqual([
    [0, 0, 0, 0],
    [105, 35, 90, 20],
  ])
})
