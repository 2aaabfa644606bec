import { Container } from '@solid-hud/core'
import { Minimap } from '@solid-hud/widgets'
import { expect, test } from 'vitest'
import { mount } from '../../../core/test/mount'

test('markers follow the game with no layout, turn with the map, and clamp or hide; presses undo all that', async () => {
  const center = { x: 1000, y: 1000 }
  const markers = [
    { x: 1050, y: 1000 },
    { x: 9000, y: 1000, clamp: true },
    { x: 9000, y: 1000 },
  ].map((marker) => ({ ...marker, label: 'it' }))
  let pressed
  const hud = await mount(() => (
    <Minimap
      id="map"
      size={200}
      range={200}
      zoom={2}
      rotation={90}
      center={center}
      markers={markers}
      onWorldPress={(point) => {
        pressed = point
      }}
    />
  ))
  const all = (node) => [node, ...node.children.flatMap(all)]
  const places = () =>
    all(hud.root)
      .filter((node) => node.accessible?.label === 'it' && node.visible)
      .map(({ bounds }) => [Math.round(bounds.x + 4), Math.round(bounds.y + 4)])
  expect(places()).toEqual([
    [100, 50],
    [100, 7],
  ])
  const { layoutPasses } = hud.stats()
  center.x = 1020
  hud.mouse.press({ x: 110, y: 70 })
  expect([places()[0], hud.stats().layoutPasses]).toEqual([[100, 70], layoutPasses])
  expect([pressed.x, pressed.y].map(Math.round)).toEqual([1050, 1010])
})

test.each([
  ['N', true],
  ['', false],
])('with a northLabel of %j, whether the mark shows is %s', async (northLabel, shows) => {
  const hud = await mount(() => (
    <Minimap
      range={100}
      center={{ x: 0, y: 0 }}
      northLabel={northLabel}
      parts={{ north: (part) => <Container {...part} id="north" /> }}
    />
  ))
  expect(hud.find('north').visible).toBe(shows)
})

test('a square map shows its corners, clamps to its sides, and can rename north', async () => {
  const markers = [
    { x: 85, y: 85 },
    { x: 900, y: -900, clamp: true },
  ].map((at) => ({ ...at, label: 'it' }))
  const hud = await mount(() => (
    <Minimap
      id="map"
      shape="square"
      size={200}
      range={100}
      center={{ x: 0, y: 0 }}
      markers={markers}
      northLabel="С"
    />
  ))
  const all = (node) => [node, ...node.children.flatMap(all)]
  const shown = all(hud.root).filter((node) => node.accessible?.label === 'it' && node.visible)
  expect(shown.map(({ bounds }) => [bounds.x + 4, bounds.y + 4].map(Math.round))).toEqual([
    [185, 185],
    [193, 7],
  ])
  expect(hud.find('map').textContent).toBe('С')
})
