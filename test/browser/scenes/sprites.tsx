import { Rectangle, Spritesheet, Texture } from 'pixi.js'
import { Container, Image, Shape, Text } from 'solid-hud'
import { For, Show, createSignal } from 'solid-js'
import { paintSamples } from '../../../packages/core/test/paint-samples'
import { createStage } from './stage'

const at = (left, top, width, height, more) => ({ position: 'absolute', left, top, width, height, ...more })

/** A canvas from rows of letters, one for each pixel. */
function sketch(rows, scale = 1) {
  const inks = { r: '#f00', g: '#0f0', b: '#00f', y: '#ff0', h: '#0ff8', '.': '#0000' }
  const canvas = Object.assign(document.createElement('canvas'), {
    width: rows[0].length * scale,
    height: rows.length * scale,
  })
  const context = canvas.getContext('2d', { willReadFrequently: true })
  for (const [y, row] of rows.entries()) {
    for (const [x, ink] of [...row].entries()) {
      context.fillStyle = inks[ink]
      context.fillRect(x * scale, y * scale, scale, scale)
    }
  }
  return canvas
}
const textureOf = (rows, scale) => Texture.from({ resource: sketch(rows, scale), scaleMode: 'nearest' })

const CELL = 48
const TRIANGLE = [
  [0, 0],
  [30, 4],
  [12, 24],
]

/** Draws each paint property on each kind of content, beside the same without it. Gives those that did nothing. */
export async function tryEveryProperty() {
  const { app, hud, errors, frame } = await createStage({ background: '#468' })
  const art = textureOf(['hyhg', 'bhhy', 'yhbh', 'ghyb'], 3)
  const size = { width: 30, height: 24 }
  const kinds = {
    box: (props) => <Container style={[size, { backgroundColor: '#fa08' }, props.style]} />,
    image: (props) => <Image src={art} style={[size, props.style]} />,
    slices: (props) => (
      <Container
        style={[
          size,
          { backgroundImage: textureOf(['hyg', 'bhy', 'ygh'], 4), backgroundSlice: 1 },
          props.style,
        ]}
      />
    ),
    shape: (props) => <Shape type="polygon" points={TRIANGLE} fill="#fa08" style={[size, props.style]} />,
    text: (props) => <Text style={[size, { color: 'orange', fontSize: 18 }, props.style]}>HH</Text>,
    span: (props) => (
      <Text style={{ color: 'orange', fontSize: 18 }}>
        <Text style={props.style}>HH</Text>
      </Text>
    ),
  }
  const samples = paintSamples(textureOf(['hby', 'ghb', 'ygh'], 3))
  // These are about a node's children or its siblings, and `borderColor` needs a border.
  for (const name of ['scrollX', 'scrollY', 'zIndex']) delete samples[name]
  samples.borderColor[1] = { borderWidth: 2 }
  const rows = Object.entries(samples)
  const [shown, setShown] = createSignal()
  hud.render(() => (
    <Show when={shown()} keyed>
      {({ Kind, isChanged }) => (
        <For each={rows}>
          {([name, [value, base]], index) => (
            <Container
              id={name}
              style={at((index() % 8) * CELL + 9, Math.floor(index() / 8) * CELL + 9, 39, 39)}
            >
              <Kind style={[base, isChanged && { [name]: value }]} />
            </Container>
          )}
        </For>
      )}
    </Show>
  ))
  function look(Kind, isChanged) {
    setShown({ Kind, isChanged })
    frame()
    const context = sketch(['.'], 8 * CELL).getContext('2d')
    context.drawImage(app.canvas, 0, 0)
    return rows.map(([name]) => {
      const { x, y } = hud.find(name).bounds
      return context.getImageData(x - 4, y - 4, 36, 30).data.join()
    })
  }
  const idle = []
  const reported = []
  for (const [kind, Kind] of Object.entries(kinds)) {
    const before = look(Kind, false)
    errors.length = 0
    const after = look(Kind, true)
    rows.forEach(([name], index) => {
      if (errors.some((message) => message.includes(`style.${name} `))) reported.push(`${name} on ${kind}`)
      else if (after[index] === before[index]) idle.push(`${name} on ${kind}`)
    })
  }
  return { idle, reported }
}

/** Labelled icons that take their textures in turn. */
export async function icons(preference, textureCount) {
  const { hud, frame } = await createStage({ preference })
  const textures = Array.from({ length: textureCount }, (_, index) => textureOf(['rgby'[index % 4]], 8))
  hud.render(() => (
    <For each={[...Array(100).keys()]}>
      {(index) => (
        <Container style={at((index % 10) * 20, Math.floor(index / 10) * 20, 20, 20)}>
          <Image src={textures[index % textureCount]} style={{ width: 8 }} />
          <Text style={{ fontSize: 8 }}>{index}</Text>
        </Container>
      )}
    </For>
  ))
  frame()
  return hud.stats().batches
}

/** Panels with borders and shadows. At a scale of 2 they are too small to be drawn in strips, and look the same. */
export async function panels(preference, scale) {
  const { hud, frame } = await createStage({ preference, uiScale: scale })
  const px = (length) => length / scale
  const shadow = { color: '#0f08', blur: px(12), x: px(8), y: px(-4), spread: px(4) }
  const looks = [
    { borderWidth: px(6), borderColor: '#f808', borderRadius: px(40) },
    {
      borderLeftWidth: px(20),
      borderTopWidth: px(2),
      cornerShape: 'bevel',
      borderRadius: px(20),
      rotate: 10,
    },
    { boxShadow: [shadow, { ...shadow, color: '#f0f8', inset: true }], borderRadius: px(16) },
    { boxShadow: { ...shadow, blur: px(120), inset: true } },
  ]
  hud.render(() =>
    looks.map((look, index) => (
      <Container style={at(px(30 + index * 220), px(30), px(180), px(200), look)} />
    )),
  )
  frame()
  return hud.stats().quads
}

const HALF_GREEN =
  '<svg xmlns="http://www.w3.org/2000/svg" width="4" height="4"><rect width="2" height="4" fill="lime"/></svg>'

export async function tiles(preference) {
  const { hud, settle, errors } = await createStage({ preference })
  const checker = textureOf(['rg', 'by'], 5)
  const frame = textureOf(['rgbr', 'yrgy', 'bbyb', 'rgbr'], 5)
  const page = textureOf(['gg', 'gr'], 5)
  const sheet = new Spritesheet(page, {
    frames: {
      dot: {
        frame: { x: 5, y: 5, w: 5, h: 5 },
        trimmed: true,
        spriteSourceSize: { x: 5, y: 0, w: 5, h: 5 },
        sourceSize: { w: 10, h: 10 },
      },
    },
    meta: { scale: 1 },
  })
  const { dot } = await sheet.parse()
  const bordered = new Texture({
    source: frame.source,
    frame: new Rectangle(0, 0, 20, 20),
    defaultBorders: { top: 5, right: 5, bottom: 5, left: 5 },
  })
  const blobOf = (type) => URL.createObjectURL(new Blob([HALF_GREEN], { type }))
  let loads = 0
  const onLoad = () => loads++
  hud.render(() => (
    <>
      <Container style={at(0, 0, 1000, 34, { backgroundImage: checker, backgroundRepeat: 'repeat' })} />
      <Container style={at(0, 40, 44, 10, { backgroundImage: checker, backgroundRepeat: 'round' })} />
      <Container style={at(0, 60, 50, 50, { backgroundImage: bordered, backgroundRepeat: 'repeat' })} />
      <Container style={at(60, 60, 50, 50, { backgroundImage: dot, backgroundRepeat: 'repeat' })} />
      <Container
        style={at(120, 60, 50, 50, { backgroundImage: bordered, trimRight: 0.5, borderRadius: 5 })}
      />
      <Container
        style={at(180, 60, 100, 10, {
          backgroundGradient: { type: 'linear', angle: 90, stops: ['#f00', '#00f'] },
          trimRight: 0.5,
        })}
      />
      <Image src={blobOf('image/svg+xml')} onLoad={onLoad} style={at(0, 120, 80, 80)} />
      <Image src={blobOf('text/plain')} onLoad={onLoad} style={at(100, 120, 80, 80)} />
    </>
  ))
  await settle(() => loads === 2)
  return { errors, stats: hud.stats() }
}
