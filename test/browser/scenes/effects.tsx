import { GlowFilter, OutlineFilter } from 'pixi-filters'
import { ColorMatrixFilter, Filter, Graphics, Texture } from 'pixi.js'
import { Container, Image, Pixi, Text } from 'solid-hud'
import { For, Show, createSignal } from 'solid-js'
import { createStage } from './stage'

const at = (left, top, width, height, more) => ({ position: 'absolute', left, top, width, height, ...more })
const box = (style, ...children) => ({ style, children })

/** Two boxes that overlap, under a style. */
const pair = (style, ...more) =>
  box(
    at(20, 20, 60, 60, style),
    box(at(0, 0, 40, 40, { backgroundColor: '#e04020' })),
    box(at(20, 20, 40, 40, { backgroundColor: '#30a0f0', borderRadius: 10 })),
    ...more,
  )
const pane = (style) => box(at(20, 20, 60, 60, { backgroundColor: '#ffffff20', borderRadius: 12, ...style }))
const FADE = { type: 'linear', angle: 90, stops: ['#fff', '#fff0'] }

function disc() {
  const canvas = Object.assign(document.createElement('canvas'), { width: 60, height: 60 })
  const context = canvas.getContext('2d')
  context.arc(30, 30, 28, 0, Math.PI * 2)
  context.fill()
  return canvas.toDataURL()
}

const SAMPLES = {
  isolate: [pair({ isolation: 'isolate', opacity: 0.5 })],
  grayscale: [pair({ filter: 'grayscale(1)' })],
  chain: [pair({ filter: 'sepia(1) saturate(500%) hue-rotate(0.25turn) brightness(0.8)' })],
  contrast: [pair({ filter: 'contrast(1.6) invert(0.8)' })],
  nestedColors: [box(at(0, 0, 100, 100, { filter: 'invert(1)' }), pair({ filter: 'brightness(0.5)' }))],
  blur: [pair({ filter: 'blur(4px)' })],
  greyBlur: [pair({ filter: 'grayscale(1) blur(2px) brightness(1.4)' })],
  shadow: [pair({ filter: 'drop-shadow(6px 4px 2px rgb(0 0 0))' })],
  opacity: [pair({ filter: 'opacity(40%)' })],
  add: [box(at(20, 20, 60, 60, { backgroundColor: '#804000', mixBlendMode: 'add' }))],
  multiply: [pair({ mixBlendMode: 'multiply' })],
  screen: [pair({ mixBlendMode: 'screen' })],
  multiplyInside: [
    pair(
      { isolation: 'isolate' },
      box(at(-10, 30, 50, 40, { backgroundColor: '#ff0', mixBlendMode: 'multiply' })),
    ),
  ],
  addInside: [
    pair(
      { isolation: 'isolate' },
      box(at(-10, 30, 50, 40, { backgroundColor: '#060', mixBlendMode: 'add' })),
    ),
  ],
  gradientMask: [pair({ maskImage: FADE })],
  pictureMask: [pair({ maskImage: disc() })],
  maskAndBlur: [pair({ maskImage: FADE, filter: 'blur(2px)' })],
  frost: [pane({ backdropFilter: 'blur(3px)' })],
  invertBehind: [pair({}), pane({ left: 35, backdropFilter: 'invert(1)' })],
  behindInside: [
    pair(
      { filter: 'opacity(0.9)' },
      pane({ left: 10, top: 10, width: 25, height: 25, backdropFilter: 'invert(1)' }),
    ),
  ],
  turned: [pair({ isolation: 'isolate', opacity: 0.7, rotate: 30, scale: 1.1 })],
  turnedFrost: [pane({ backdropFilter: 'grayscale(1) brightness(2)', rotate: 20 })],
  skewed: [pair({ skewX: 20, skewY: 5 })],
  clipped: [box(at(10, 10, 55, 55, { overflow: 'hidden', borderRadius: 16 }), pair({ filter: 'blur(2px)' }))],
  clipping: [pair({ overflow: 'hidden', borderRadius: 24, filter: 'drop-shadow(5px 5px 0px #ff0)' })],
  nested: [
    box(
      at(0, 0, 100, 100, { maskImage: FADE, opacity: 0.9 }),
      box(at(0, 0, 100, 100, { filter: 'blur(1px)' }), pair({ isolation: 'isolate', opacity: 0.8 })),
    ),
  ],
}

const CELL = 100
const COLUMNS = 7
const stripes = [0, 1, 2, 3, 4].map((index) =>
  box(at(index * 20, 0, 10, CELL, { backgroundColor: '#80c060' })),
)
export const cells = Object.entries(SAMPLES).map(([name, children], index) => {
  const place = at((index % COLUMNS) * CELL, Math.floor(index / COLUMNS) * CELL, CELL, CELL)
  return { name, ...box({ ...place, backgroundColor: '#405080' }, ...stripes, ...children) }
})

const View = (props) => (
  <Container style={props.of.style}>
    <For each={props.of.children}>{(child) => <View of={child} />}</For>
  </Container>
)

export async function drawSamples(preference) {
  const stage = await createStage({ preference })
  const [shown, setShown] = createSignal(true)
  stage.hud.render(() => <For each={shown() ? cells : []}>{(cell) => <View of={cell} />}</For>)
  await stage.settle()
  Object.assign(stage, { setShown })
  return stage.errors
}

const UNITLESS = new Set(['opacity'])

function toElement({
  style: { rotate = 0, scale = 1, skewX = 0, skewY = 0, maskImage, mixBlendMode, ...rest },
  children,
}) {
  const element = document.createElement('div')
  for (const [name, value] of Object.entries(rest))
    element.style[name] = typeof value === 'number' && !UNITLESS.has(name) ? `${value}px` : value
  if (rotate || skewX)
    element.style.transform = `rotate(${rotate}deg) skew(${skewX}deg, ${skewY}deg) scale(${scale})`
  if (maskImage)
    element.style.maskImage = maskImage === FADE ? 'linear-gradient(90deg, #fff, #fff0)' : `url(${maskImage})`
  if (mixBlendMode) element.style.mixBlendMode = mixBlendMode === 'add' ? 'plus-lighter' : mixBlendMode
  element.append(...children.map(toElement))
  return element
}

/** The same samples in the browser's own CSS. */
export function drawWithCss() {
  Object.assign(document.body.style, { margin: 0, background: '#000' })
  document.body.append(...cells.map(toElement))
}

/** Mounts one view whose style can be changed, and counts the draws that reach WebGL. */
async function mount(view, options) {
  const stage = await createStage(options)
  const [style, setStyle] = createSignal({})
  const [label, setLabel] = createSignal('One')
  stage.hud.render(() => view(style, label))
  stage.frame()
  const { gl } = stage.app.renderer
  let calls = 0
  for (const name of gl
    ? ['drawArrays', 'drawElements', 'drawArraysInstanced', 'drawElementsInstanced']
    : []) {
    const draw = gl[name]
    gl[name] = (...given) => {
      calls++
      draw.apply(gl, given)
    }
  }
  /** Makes a change, and gives the draws of the next frame. */
  function draws(change) {
    change?.()
    calls = 0
    stage.frame()
    return calls
  }
  return Object.assign(stage, { setStyle, setLabel, draws })
}

export const greyedCards = () =>
  mount(() => (
    <Container style={{ flexDirection: 'row', flexWrap: 'wrap' }}>
      <For each={[...Array(50).keys()]}>
        {(index) => (
          <Container
            style={{ width: 40, height: 50, backgroundColor: 'red', filter: 'grayscale(1) brightness(0.7)' }}
          >
            <Image src={Texture.WHITE} style={{ width: 10, height: 10, mixBlendMode: 'add' }} />
            <Text>{index}</Text>
          </Container>
        )}
      </For>
    </Container>
  ))

export const panel = () =>
  mount((style, label) => (
    <>
      <Container style={at(0, 0, 30, 30, { backgroundColor: 'lime' })} />
      <Container style={[at(20, 20, 100, 60, { backgroundColor: 'navy', filter: 'blur(2px)' }), style()]}>
        <Text>{label()}</Text>
      </Container>
      <Container style={at(200, 20, 10, 10, { backgroundColor: 'red' })} />
    </>
  ))

export async function withPixiFilters(preference) {
  const outline = new OutlineFilter({ thickness: 4, color: 0xffff00 })
  const negative = new ColorMatrixFilter()
  const broken = new Filter({ compatibleRenderers: 3 })
  broken.apply = () => {
    throw new Error('out of ink')
  }
  negative.negative()
  const red = { backgroundColor: '#f00' }
  const stage = await mount(
    () => (
      <>
        <Container style={at(20, 20, 40, 40, { ...red, filter: outline })} />
        <Container style={at(100, 20, 40, 40, { ...red, filter: ['brightness(0.5)', negative] })} />
        <Container style={at(180, 20, 40, 40, { ...red, filter: new GlowFilter({ color: 0x00ff00 }) })} />
        <Container style={at(260, 20, 40, 40, red)} />
        <Container style={at(280, 20, 40, 40, { backdropFilter: negative })} />
        <Container
          id="broken"
          style={at(340, 20, 40, 40, { ...red, filter: broken, backdropFilter: broken })}
        />
      </>
    ),
    { preference },
  )
  Object.assign(stage, { outline })
}

/** Hosted objects: in a turned and faded layer, and under a colour filter. */
export async function hosted() {
  const objects = [0, 1].map(() => new Graphics().rect(0, 0, 40, 40).fill('#fff'))
  window.presses = []
  objects[0].eventMode = 'static'
  objects[0].on('pointerdown', (event) => presses.push(objects[0].toLocal(event.global).x))
  const stage = await mount((style) => (
    <>
      <Container style={[at(100, 20, 40, 40, { isolation: 'isolate', opacity: 0.5, rotate: 180 }), style()]}>
        <Container style={at(0, 0, 40, 40, { backgroundColor: '#00f' })} />
        <Pixi object={objects[0]} />
      </Container>
      <Container style={at(200, 20, 40, 40, { filter: 'tint(#0f0)' })}>
        <Pixi object={objects[1]} />
      </Container>
    </>
  ))
  Object.assign(stage, { objects })
}

/** A long list of isolated rows in a scroller, and a stack of layers that each fill the screen. */
export async function crowded() {
  const [stacked, setStacked] = createSignal(false)
  const stage = await mount((style) => (
    <>
      <Container style={[{ height: 100, overflow: 'hidden' }, style()]}>
        <For each={[...Array(500).keys()]}>
          {() => <Container style={{ height: 25, backgroundColor: 'red', isolation: 'isolate' }} />}
        </For>
      </Container>
      <Container style={at(300, -20_000, 50, 40_000, { backgroundColor: 'lime', isolation: 'isolate' })} />
      <Show when={stacked()}>
        <For each={[...Array(5).keys()]}>
          {() => <Container style={at(0, 0, 4000, 4000, { borderWidth: 1, isolation: 'isolate' })} />}
        </For>
      </Show>
    </>
  ))
  Object.assign(stage, { setStacked })
}
