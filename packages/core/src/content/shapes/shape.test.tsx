import { Shape } from '@solid-hud/core'
import { expect, test } from 'vitest'
import { mount } from '../../../test/mount'

const corner = { position: 'absolute' }

test('a shape takes the pointer only where it is drawn', async () => {
  const hud = await mount(() => (
    <>
      <Shape
        id="ell"
        type="polygon"
        points={[
          [0, 0],
          [50, 0],
          [50, 50],
          [100, 50],
          [100, 100],
          [0, 100],
        ]}
        style={corner}
        onPress={() => {}}
      />
      <Shape
        id="ring"
        type="circle"
        center={[200, 50]}
        radius={40}
        stroke="red"
        strokeWidth={10}
        style={corner}
        onPress={() => {}}
      />
      <Shape
        id="slice"
        type="arc"
        center={[300, 50]}
        radius={40}
        start={0}
        end={90}
        fill="red"
        style={corner}
        onPress={() => {}}
      />
    </>
  ))
  const points = [
    [25, 25],
    [75, 25],
    [200, 12],
    [200, 50],
    [310, 40],
    [290, 40],
  ]
  expect(points.map(([x, y]) => hud.nodeAt({ x, y })?.id)).toEqual([
    'ell',
    undefined,
    'ring',
    undefined,
    'slice',
    undefined,
  ])
  expect(hud.box('ell')).toEqual([0, 0, 100, 100])
})

test('a shape that cannot be drawn says why', async () => {
  const hud = await mount(() => [
    <Shape type="cubic" points={[[0, 0]]} />,
    <Shape type="circle" radius={NaN} />,
    <Shape type="circle" radius={1} fill="nope" />,
  ])
  expect(hud.takeErrors()).toEqual(
    [/needs 4 points/, /finite/, /"nope" is not a colour/].map((text) => expect.stringMatching(text)),
  )
})
