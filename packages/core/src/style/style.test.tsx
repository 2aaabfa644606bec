import { Container, Text } from '@solid-hud/core'
import { createSignal } from 'solid-js'
import { createStore } from 'solid-js/store'
import { expect, test } from 'vitest'
import { mount } from '../../test/mount'
import { QUAD_WORDS } from '../paint/quads'

const word = (hud, quad, at, kind) => hud.root.runtime.scene[kind][quad * QUAD_WORDS + at]

test('a change deep in a store reaches the style that holds it', async () => {
  const [store, set] = createStore({ glow: { color: 'red', blur: 2 } })
  const hud = await mount(() => (
    <>
      <Container style={{ height: 10, boxShadow: store.glow }} />
      <Container style={{ height: 10, boxShadow: [store.glow] }} />
    </>
  ))
  set('glow', 'blur', 9)
  hud.advance()
  expect([0, 1].map((quad) => word(hud, quad, 16, 'floats'))).toEqual([9, 9])
})

test('a span can be faded or hidden', async () => {
  const [style, setStyle] = createSignal({ opacity: 0.5 })
  const hud = await mount(() => (
    <Text>
      a<Text style={style()}>b</Text>
    </Text>
  ))
  const alphas = () => (hud.advance(), [0, 1].map((quad) => word(hud, quad, 20, 'integers') >>> 24))
  expect(alphas()).toEqual([255, 127])
  setStyle({ visibility: 'hidden' })
  expect(alphas()).toEqual([255, 0])
  setStyle({})
  expect(alphas()).toEqual([255, 255])
})
