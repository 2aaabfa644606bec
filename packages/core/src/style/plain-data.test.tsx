import { Container, Presence, Text, createTween, ease, flattenStyle, gradient } from '@solid-hud/core'
import { createSignal } from 'solid-js'
import { expect, test } from 'vitest'
import { drawn } from '../../test/drawn'
import { mount } from '../../test/mount'

test('a style from JSON has its gradient, image and transition', async () => {
  const style = JSON.parse(`{
    "width": "40px", "height": "20px", "backgroundImage": "a.png",
    "backgroundGradient": { "type": "linear", "stops": ["red", "lime", "blue"] },
    "transition": { "translateX": { "duration": 100, "easing": "linear" } },
    "hovered": { "translateX": "10px" }
  }`)
  const hud = await mount(() => <Container id="a" style={style} />)
  await new Promise((resolve) => setTimeout(resolve))
  hud.advance()
  expect(drawn(hud)).toMatchObject([
    { mode: 'BOX', stops: 3 },
    { mode: 'IMAGE', box: [0, 0, 40, 20] },
  ])
  hud.sendPointer({ type: 'move', x: 20, y: 5 })
  hud.update(50)
  expect(hud.box('a')[0]).toBe(5)
})

test('a plain focusScope traps focus', async () => {
  const Item = (props) => <Container id={props.id} focusable style={{ width: 50, height: 50 }} />
  const hud = await mount(() => [
    <Container focusScope={{ trap: true }}>
      <Item id="in" />
    </Container>,
    <Item id="out" />,
  ])
  hud.keyboard.press('ArrowDown', 'ArrowDown')
  expect(hud.focusedId()).toBe('in')
})

test.each([
  [{ padding: '8px' }, [8, 8, 84, 84]],
  [{ padding: '4px 10px' }, [10, 4, 80, 92]],
  [{ padding: '1px 2px 3px' }, [2, 1, 96, 96]],
  [{ padding: '1px 2px 3px 4px' }, [4, 1, 94, 96]],
  [{ padding: '0 1%' }, [8, 0, 84, 100]],
  [{ padding: '1px 2px', paddingLeft: 9 }, [9, 1, 89, 98]],
  [{ padding: '1px 2px', paddingInline: 5 }, [5, 1, 90, 98]],
  [{ paddingInline: '1px 2px', paddingBlock: '3px 4px' }, [1, 3, 97, 93]],
  [{ paddingInline: '1px 2px', direction: 'rtl' }, [2, 0, 97, 100]],
  [{ borderWidth: '1px 2px 3px 4px' }, [4, 1, 94, 96]],
])('%j leaves the inside at %j, and nothing behind when it goes', async (edges, inside) => {
  const [style, setStyle] = createSignal(edges)
  const hud = await mount(() => (
    <Container style={[{ width: 100, height: 100 }, style()]}>
      <Container id="a" style={{ flexGrow: 1 }} />
    </Container>
  ))
  expect(hud.box('a')).toEqual(inside)
  setStyle({})
  hud.advance()
  expect(hud.box('a')).toEqual([0, 0, 100, 100])
})

test('margins, offsets, gaps and radii take lists too', async () => {
  const cell = { width: 30, height: 10 }
  const hud = await mount(() => [
    <Container id="centred" style={{ ...cell, margin: '5px auto' }} />,
    <Container id="inset" style={{ position: 'absolute', inset: '1px 2px 3px 4px' }} />,
    <Container style={{ width: 70, flexDirection: 'row', flexWrap: 'wrap', gap: '3px 7px' }}>
      <Container style={{ ...cell, backgroundColor: 'red', borderRadius: '1px 2px 50%' }} />
      <Container id="beside" style={cell} />
      <Container id="below" style={cell} />
    </Container>,
  ])
  expect(['centred', 'inset', 'beside', 'below'].map(hud.box)).toEqual([
    [385, 5, 30, 10],
    [4, 1, 794, 596],
    [37, 20, 30, 10],
    [0, 33, 30, 10],
  ])
  expect(drawn(hud)[0].radii).toEqual([1, 2, 5, 2])
})

test('a list eases side by side', async () => {
  const [padding, setPadding] = createSignal(0)
  const hud = await mount(() => (
    <Container style={{ padding: padding(), transition: { padding: { duration: 100, easing: 'linear' } } }}>
      <Container id="a" />
    </Container>
  ))
  setPadding('4px 10px')
  hud.update(50)
  expect(hud.box('a').slice(0, 2)).toEqual([5, 2])
})

test('a length in pixels is read back as a number', async () => {
  const hud = await mount(() => <Text id="a" style={{ fontSize: '20px', lineHeight: '3px' }} />)
  expect(hud.find('a').computedStyle).toEqual({ fontSize: 20, lineHeight: '3px' })
  expect(flattenStyle({ width: '8px', fontFamily: '8px' })).toEqual({ width: 8, fontFamily: '8px' })
})

test.each([
  [1.5, 30],
  [3.9, 78],
  [4, 4],
  ['3px', 3],
  ['200%', 40],
])('an inherited lineHeight of %j makes a line of 20-pixel text %j high', async (lineHeight, height) => {
  const hud = await mount(() => (
    <Container style={{ lineHeight }}>
      <Text id="a" style={{ fontSize: 20 }}>
        x
      </Text>
    </Container>
  ))
  expect(hud.box('a')[3]).toBeCloseTo(height)
})

test.each([
  [{ style: { transition: 'slow' } }, 'style.transition cannot be "slow"; it must be milliseconds'],
  [{ style: { transition: ease('slow') } }, 'it must be milliseconds'],
  [{ style: { transition: { duration: 9, easing: 'ease-in' } } }, '"ease-in" is not an easing'],
  [{ style: { transition: { opacity: { duration: 9, easing: 'snap' } } } }, '"snap" is not an easing'],
  [{ style: { transition: { opactiy: 9 } } }, '"opactiy" is not one'],
  [{ style: { backgroundImage: 5 } }, 'it must be a URL or a texture'],
  [{ style: { backgroundGradient: { type: 'linear' } } }, '2 to 12 stops'],
  [{ style: { backgroundGradient: 'linear-gradient(red, blue)' } }, 'an object whose type is linear'],
  [{ style: { backgroundGradient: gradient({ type: 'linear', stops: ['red'] }) } }, '2 to 12 stops'],
  [{ style: { padding: '1px 2px 3px 4px 5px' } }, 'at most 4 values'],
  [{ style: { width: '2em' } }, "such as 8, '8px' or '50%'"],
  [{ style: { opacity: '1px' } }, 'it must be a finite number'],
  [{ style: { colour: 'red' } }, 'Did you mean "color"?'],
  [{ style: { 'font-size': 9 } }, 'Did you mean "fontSize"?'],
  [{ style: { border: '1px solid red' } }, 'Use borderWidth and borderColor.'],
  [{ style: { background: 'red' } }, 'Use backgroundColor, backgroundGradient or backgroundImage.'],
  [{ style: { transform: 'scale(2)' } }, 'Use translateX, translateY, scale and rotate.'],
  [{ style: { hover: {} } }, 'Use the variant hovered'],
  [{ style: { '&:hover': {} } }, 'Use the variant hovered'],
  [{ style: { hovered: { colour: 'red' } } }, 'Did you mean "color"?'],
  [{ style: { pressed: { transition: { duration: 9, easing: 'snap' } } } }, '"snap" is not an easing'],
  [{ focusScope: { trapp: true } }, 'focusScope has no option "trapp". Did you mean "trap"?'],
  [{ style: [{ width: 9 }, 'color: red'] }, 'style must be an object, not a string'],
  [{ style: { hovered: 'color: red' } }, 'style must be an object, not a string'],
  [{ focusScope: 'trap' }, 'focusScope must be an object'],
])('%j is reported once, with what it should be', async (props, message) => {
  const hud = await mount(() => <Container {...props} />)
  expect(hud.takeErrors()).toEqual([expect.stringContaining(message)])
})

test('a bad easing of a tween or a Presence is reported before anything moves', async () => {
  const hud = await mount(() => {
    createTween(() => 0, { duration: 100, easing: 'snap' })
    return <Presence when={false} easing="slide" />
  })
  expect(hud.takeErrors()).toEqual([expect.stringContaining('"snap"'), expect.stringContaining('"slide"')])
})

test('an error about a node with no id gives its path and its widget', async () => {
  const hud = await mount(() => (
    <Container id="shop">
      <Container />
      <Container>
        <Container debugName="Price">
          <Text>1</Text>
          <Text style={{ width: NaN }}>{{}}</Text>
        </Container>
      </Container>
    </Container>
  ))
  const where =
    /^solid-hud: <Text> of <Price> in <Container id="shop">: .* It is at #shop > Container\[1\] > Price\[0\] > Text\[1\]\.$/
  expect(hud.takeErrors()).toEqual([expect.stringMatching(where), expect.stringMatching(where)])
})
