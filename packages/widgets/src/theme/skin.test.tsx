import { Container, Text } from '@solid-hud/core'
import { createSignal } from 'solid-js'
import { expect, test } from 'vitest'
import { drawn } from '../../../core/test/drawn'
import { mount } from '../../../core/test/mount'
import {
  ActionPrompt,
  Button,
  Checkbox,
  FocusRing,
  GlyphProvider,
  HintBar,
  KeybindInput,
  Modal,
  Panel,
  Pips,
  ProgressBar,
  TextInput,
  ThemeProvider,
  extendTheme,
  pixelTheme,
  plainTheme,
  sciFiTheme,
  skinTheme,
} from '../index'

/** A texture that can be told from the others by its width. */
const art = (width, height = 8) => ({ width, height })
const pictures = (hud) => drawn(hud).filter(({ mode }) => mode === 'IMAGE')
/** Each picture's box as it is cropped, and how many of its texels are shown across. */
const shown = (hud) =>
  pictures(hud).map(({ box, params, clips: [crop = box] }) => [
    ...crop,
    ((params[2] - params[0]) * crop[2]) / box[2],
  ])
const all = (node) => [node, ...node.children.flatMap(all)]

test("a bar's fill is cropped as it empties, between its track and its frame", async () => {
  const [value, setValue] = createSignal(10)
  const sprites = { track: art(50, 12), fill: art(96), frame: art(60, 12), inset: 2 }
  const hud = await mount(() => (
    <ProgressBar value={value()} max={10} sprites={sprites} style={{ width: 100 }} />
  ))
  setValue(2.5)
  hud.advance()
  expect(shown(hud)).toEqual([
    [0, 0, 100, 12, 50],
    [2, 2, 24, 8, 24],
    [0, 0, 100, 12, 60],
  ])
  expect(pictures(hud).map(({ color }) => color)).toEqual(Array(3).fill('#ffffffff'))
})

test('pips show whole, partial and empty sprites, and crop a full one when they have no partial', async () => {
  const [value, setValue] = createSignal(1.5)
  const [partial, setPartial] = createSignal([art(2, 2), art(3, 3), art(4, 4)])
  const sprites = () => ({ full: art(8), empty: art(1, 1), partial: partial() })
  const hud = await mount(() => <Pips value={value()} max={3} sprites={sprites()} />)
  const texelsAt = (next) => {
    setValue(next)
    hud.advance()
    return shown(hud).map((picture) => picture[4])
  }
  expect([1.5, 0.01, 2.99].map(texelsAt)).toEqual([
    [8, 3, 1],
    [2, 1, 1],
    [8, 8, 4],
  ])
  setPartial(undefined)
  expect(texelsAt(1.25)).toEqual([8, 1, 2, 1])
})

test("a game's glyphs reach every prompt, at the size that each asks for", async () => {
  const own = ({ control }, size) =>
    control === 'key:Escape' ? undefined : <Text>{`[${control} ${size}]`}</Text>
  const hud = await mount(() => (
    <GlyphProvider glyph={own}>
      <HintBar
        id="bar"
        size={9}
        hints={[
          { action: 'affirm', label: 'Yes' },
          { action: 'cancel', label: 'No' },
        ]}
      />
      <ActionPrompt id="one" action="affirm" glyph={() => 'mine'} />
      <KeybindInput id="bind" defaultValue="key:Space" />
    </GlyphProvider>
  ))
  expect(hud.find('bar').textContent).toBe('[key:Enter 9] Yes Esc No')
  expect(hud.find('one').textContent).toBe('mine')
  expect(hud.find('bind').textContent).toContain('[key:Space')
})

test('the ring takes the corners and the turn of a control that is scaled and rotated', async () => {
  const style = {
    position: 'absolute',
    left: 100,
    top: 100,
    width: 40,
    height: 20,
    borderRadius: 5,
    scale: 2,
    rotate: 30,
  }
  const hud = await mount(
    () => (
      <>
        <Container focusable style={style} />
        <FocusRing id="ring" offset={3} />
      </>
    ),
    { uiScale: 1.5 },
  )
  hud.keyboard.press('ArrowDown')
  hud.advance(500)
  const wanted = {
    translateX: 77,
    translateY: 87,
    width: 86,
    height: 46,
    rotate: 30,
    borderTopLeftRadius: 13,
  }
  for (const [key, value] of Object.entries(wanted))
    expect(hud.find('ring').computedStyle[key], key).toBeCloseTo(value)
})

test.each([
  ['ltr', 'start', [88, 106, 10, 8]],
  ['rtl', 'start', [142, 106, 10, 8]],
  ['ltr', 'top', [115, 90, 10, 8]],
])(
  'in %s text, a pointer at the %s stands beside its control, with no outline',
  async (direction, side, box) => {
    const hud = await mount(() => (
      <>
        <Container
          autoFocus
          focusable
          style={{ position: 'absolute', left: 100, top: 100, width: 40, height: 20, direction }}
        />
        <FocusRing always pointer={art(10)} side={side} offset={2} />
      </>
    ))
    hud.advance(500)
    expect(drawn(hud).map((quad) => quad.box)).toEqual([box])
  },
)

test("a theme made on the plain one paints no box, and has none of the default theme's capitals or sizes", async () => {
  const theme = extendTheme(plainTheme, { font: { medium: 8 } })
  const hud = await mount(() => (
    <Container style={{ textTransform: 'uppercase', letterSpacing: 3 }}>
      <ThemeProvider theme={sciFiTheme}>
        <ThemeProvider theme={theme}>
          <Panel>
            <Button>ab</Button>
          </Panel>
        </ThemeProvider>
      </ThemeProvider>
    </Container>
  ))
  const [a, b, ...rest] = drawn(hud)
  expect([a.params[0], a.box[3], b.box[0] - a.box[0], rest]).toEqual(['a'.charCodeAt(0), 8, 4, []])
})

test('a skin dresses surfaces in each state, and indicators, and names what it does not know', async () => {
  const theme = skinTheme(plainTheme, {
    control: { image: art(1), hovered: art(2), pressed: art(3) },
    checkbox: { off: art(4), on: art(5) },
  })
  const hud = await mount(() => (
    <ThemeProvider theme={theme}>
      <Button variant="primary" />
      <Checkbox />
    </ThemeProvider>
  ))
  const texels = () => shown(hud).map((picture) => picture[4])
  expect(texels()).toEqual([1, 4])
  hud.keyboard.press('ArrowDown')
  expect(texels()).toEqual([2, 4])
  hud.keyboard.press('ArrowDown')
  hud.keyboard.press('Enter')
  expect(texels()).toEqual([1, 5])
  expect(() => skinTheme(plainTheme, { button: art(1) })).toThrow(/no "button"/)
  expect(() => skinTheme(plainTheme, { panel: undefined })).toThrow(/"panel" is undefined/)
})

test('under the pixel theme, a modal and the keyboard over it fit 320 by 180 with no scrolling', async () => {
  const hud = await mount(
    () => (
      <ThemeProvider theme={pixelTheme}>
        <Modal open title="Hero" actions={<Button>Done</Button>}>
          <TextInput autoFocus placeholder="Name" />
          <Checkbox label="Hints" />
        </Modal>
      </ThemeProvider>
    ),
    { width: 320, height: 180, pixelArt: true },
  )
  hud.connectPad().press('south')
  hud.advance(500)
  const controls = all(hud.root).filter((node) => node.focusable)
  expect(controls.length).toBeGreaterThan(40)
  for (const node of controls) {
    const { x, y, width, height } = node.bounds
    expect([x >= 0, y >= 0, x + width <= 320, y + height <= 180, height >= 13]).not.toContain(false)
  }
})
