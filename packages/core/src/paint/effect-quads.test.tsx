import { Container } from '@solid-hud/core'
import { expect, test } from 'vitest'
import { drawn } from '../../test/drawn'
import { mount } from '../../test/mount'
import { GRADIENT } from '../../test/paint-samples'

const pane = (style) =>
  mount(() => <Container style={{ width: 100, height: 40, backdropFilter: 'blur(2px)', ...style }} />)

test("a backdrop takes its box's trimmed shape", async () => {
  const hud = await pane({ trimLeft: 0.25, backgroundColor: '#fff4' })
  expect(drawn(hud).map(({ box }) => box)).toEqual([
    [25, 0, 75, 40],
    [25, 0, 75, 40],
  ])
})

test('a backdrop that is trimmed away leaves no sliver', async () => {
  expect(drawn(await pane({ trimRight: 1 })).map(({ color }) => color)).toEqual(['#00000000'])
})

test('trimming a masked backdrop is reported', async () => {
  const hud = await pane({ trimLeft: 0.25, maskImage: GRADIENT })
  expect(hud.takeErrors()).toEqual([expect.stringContaining('cannot crop a masked backdropFilter')])
})
