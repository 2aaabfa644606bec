import { Container, colorChannels, flattenStyle } from '@solid-hud/core'
import { createSignal } from 'solid-js'
import { expect, test } from 'vitest'
import { mount } from '../../../core/test/mount'
import {
  Button,
  Row,
  Slider,
  ThemeProvider,
  extendTheme,
  fantasyTheme,
  highContrastTheme,
  pixelTheme,
  sciFiTheme,
  useTheme,
} from '../index'

/** Paints colours over one another, the lowest first. */
const paint = (...layers) =>
  layers
    .map(colorChannels)
    .reduce((under, over) => under.slice(0, 3).map((value, i) => value + (over[i] - value) * over[3]))

function luminance(color) {
  const [r, g, b] = color.map((value) =>
    value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4,
  )
  return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05
}

test.each(Object.entries({ sciFiTheme, fantasyTheme, highContrastTheme, pixelTheme }))(
  '%s meets WCAG AA over a black or a white game',
  async (_, given) => {
    let theme
    const Probe = () => {
      theme = useTheme()
    }
    await mount(() => (
      <ThemeProvider theme={given}>
        <Probe />
      </ThemeProvider>
    ))
    const { color, rarity } = theme
    const failures = []
    function check(name, ink, fill, least) {
      for (const game of ['#000', '#fff']) {
        const [a, b] = [paint(game, color.surface, fill), paint(game, color.surface, fill, ink)].map(
          luminance,
        )
        if (Math.max(a / b, b / a) < least) failures.push(`${name}: ${Math.max(a / b, b / a).toFixed(2)}`)
      }
    }
    const tones = ['accent', 'danger', 'warning', 'success']
    const inks = {
      ...rarity,
      ...Object.fromEntries(['text', 'muted', ...tones].map((name) => [name, color[name]])),
    }
    for (const fill of ['surface', 'raised', 'sunken', 'highlight']) {
      for (const [name, ink] of Object.entries(inks)) check(`${name} on ${fill}`, ink, color[fill], 4.5)
      check(`focus on ${fill}`, color.focus, color[fill], 3)
    }
    for (const tone of tones) check(`onAccent on ${tone}`, color.onAccent, color[tone], 4.5)
    check('border', color.border, '#0000', 3)
    for (const name of ['panel', 'popup', 'control', 'primary', 'danger', 'field', 'item']) {
      const base = flattenStyle(theme.surface(name))
      for (const state of ['resting', 'hovered', 'focused', 'pressed']) {
        const style = { ...base, ...base[state] }
        check(`${name}, ${state}`, style.color ?? color.text, style.backgroundColor, 4.5)
      }
    }
    expect(failures).toEqual([])
  },
)

test('a theme switches in place, under a subtree that overrides it, and adds no box', async () => {
  const [theme, setTheme] = createSignal(sciFiTheme)
  const hud = await mount(() => (
    <ThemeProvider theme={theme()}>
      <Row gap={10}>
        <Button id="outer" variant="primary" autoFocus style={{ width: 100 }} />
        <ThemeProvider theme={{ color: { accent: 'red' } }}>
          <Button id="inner" variant="primary" />
          <Button id="last" />
        </ThemeProvider>
      </Row>
    </ThemeProvider>
  ))
  const outer = hud.find('outer')
  setTheme(highContrastTheme)
  hud.advance(300)
  expect(hud.focus.current()).toBe(outer)
  expect(outer.computedStyle.backgroundColor).toBe(highContrastTheme.color.accent)
  expect(hud.find('inner').computedStyle.backgroundColor).toBe('red')
  expect([hud.box('inner'), hud.box('last')]).toEqual([
    [110, 0, 44, 44],
    [164, 0, 44, 44],
  ])
})

test('a part is restyled by the theme and then the instance, or replaced', async () => {
  const Thumb = (props) => (
    <Container {...props} id="thumb">
      {props.state.value}
    </Container>
  )
  const theme = extendTheme(sciFiTheme, {
    parts: { Slider: { root: { width: 300, height: 70 }, thumb: { width: 33 } } },
  })
  const refs = []
  const hud = await mount(() => (
    <ThemeProvider theme={theme}>
      <Slider
        id="it"
        ref={(node) => refs.push(node.id)}
        autoFocus
        parts={{ root: { height: 50 }, thumb: Thumb }}
      />
    </ThemeProvider>
  ))
  hud.keyboard.press('ArrowRight')
  expect([hud.box('it').slice(2), hud.box('thumb')[2], hud.find('thumb').textContent, refs]).toEqual([
    [300, 50],
    33,
    '1',
    ['it'],
  ])
  expect(() => extendTheme(theme, { colours: {} })).toThrow(/no "colours"/)
})
