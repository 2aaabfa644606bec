import { Assets, BitmapFont, TextureSource } from 'pixi.js'
import { Container, Shape, Text, TextInput, ThemeProvider } from 'solid-hud'
import { loadFonts } from './fonts'
import { createStage } from './stage'

export { BitmapFont, loadFonts }

export const load = (name) => Assets.load({ alias: name, src: `/fonts/${name}.fnt` })
export const unload = (name) => Assets.unload(name)

let dispose

export async function start(options) {
  TextureSource.defaultOptions.scaleMode = 'nearest'
  await createStage(options)
}

const content = (children) =>
  [children]
    .flat()
    .map((child) => (typeof child === 'string' ? child : <Text style={child.style}>{child.text}</Text>))

/** Shows texts, each as `[children, style]`, in place of the last ones. Returns their sizes. */
export function show(...texts) {
  dispose?.()
  dispose = stage.hud.render(() =>
    texts.map(([children, style], index) => (
      <Text id={`${index}`} style={{ position: 'absolute', ...style }}>
        {content(children)}
      </Text>
    )),
  )
  stage.frame()
  return texts.map((_, index) => sizeOf(index))
}

export function sizeOf(index) {
  const { width, height } = stage.hud.find(`${index}`).layout
  return [width, height]
}

export function field() {
  stage.hud.render(() => (
    <ThemeProvider theme={{ font: { body: 'Blocks 2P' } }}>
      <TextInput defaultValue="BBB" style={{ width: 150, color: '#fff' }} />
    </ThemeProvider>
  ))
  stage.frame()
}

/** All that could be smoothed or fall between pixels, in white and red alone. */
export function awkward() {
  const at = (left, top, more) => ({ position: 'absolute', left, top, width: 15.4, height: 11.3, ...more })
  const white = { backgroundColor: '#fff' }
  stage.hud.render(() => (
    <>
      <Container style={at(1.3, 1.5, { ...white, borderRadius: 5, borderWidth: 1, borderColor: '#f00' })} />
      <Container style={at(22, 3, { ...white, rotate: 20 })} />
      <Container style={at(42, 2, { ...white, sweep: 0.4, boxShadow: { color: '#f00', x: 1, y: 1 } })} />
      <Container style={at(61, 2, { overflow: 'hidden', borderRadius: 6, scrollX: 0.4 })}>
        <Container style={{ ...white, width: 30, height: 30 }} />
      </Container>
      <Text style={at(1.5, 16.5, { width: 41, textAlign: 'center', fontSize: 11 })}>Wave</Text>
      <Text style={at(46, 18, { fontFamily: 'Blocks 2P', fontSize: 8, rotate: -15, scale: 1.3 })}>AB</Text>
      <Text
        style={at(62, 14, { fontFamily: 'msdf', fontSize: 16, textOutline: { color: '#f00', width: 1 } })}
      >
        O
      </Text>
      <Container style={at(30.4, 32.3, { isolation: 'isolate', rotate: 10 })}>
        <Container style={at(0, 0, { ...white, borderRadius: 4 })} />
      </Container>
      <Container
        style={at(55.5, 32, {
          ...white,
          borderRadius: 4,
          maskImage: { type: 'linear', stops: ['#fff', '#fff'] },
        })}
      />
      <Shape
        style={at(2.4, 32)}
        type="triangle"
        points={[
          [0, 0],
          [20, 3],
          [7, 11],
        ]}
        fill="#fff"
        stroke="#f00"
        strokeWidth={1}
      />
    </>
  ))
  stage.frame()
}
