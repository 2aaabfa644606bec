import { Container, flattenStyle, gradient, image } from '@solid-hud/core'
import { expect, test } from 'vitest'
import { mount } from '../../test/mount'

test("a later style's shorthand replaces an earlier one's sides, and not its own", () => {
  const themed = { paddingInline: 18, borderTopLeftRadius: 8, marginTop: 4 }
  expect(flattenStyle([themed, { paddingTop: 2, padding: 0, borderRadius: '50%' }])).toEqual({
    paddingTop: 2,
    padding: 0,
    borderRadius: '50%',
    marginTop: 4,
  })
})

test("'none' removes an earlier style's image, gradient and shadow", async () => {
  const themed = {
    height: 10,
    backgroundImage: image('a.png'),
    backgroundGradient: gradient({ type: 'linear', stops: ['red', 'blue'] }),
    boxShadow: { color: 'red' },
  }
  const hud = await mount(() => (
    <Container style={[themed, { backgroundImage: 'none', backgroundGradient: 'none', boxShadow: 'none' }]} />
  ))
  await Promise.resolve()
  hud.advance()
  expect(hud.stats().quads).toBe(0)
})

test('nodes of equal style change apart, and each is told of a bad value', async () => {
  const style = { width: 10, height: 10, translateX: 5 }
  const hud = await mount(() => undefined)
  hud.render(() => [
    ...['a', 'b', 'c'].map((id) => <Container id={id} style={style} />),
    ...['d', 'e'].map((id) => <Container id={id} style={{ opacity: 'much' }} />),
  ])
  hud.advance()
  hud.find('a').set('translateX', 20)
  hud.find('b').set('width', 30)
  hud.advance()
  expect(['a', 'b', 'c'].map((id) => hud.box(id))).toEqual([
    [20, 0, 10, 10],
    [5, 10, 30, 10],
    [5, 20, 10, 10],
  ])
  expect(hud.takeErrors()).toEqual([expect.stringContaining('id="d"'), expect.stringContaining('id="e"')])
})
