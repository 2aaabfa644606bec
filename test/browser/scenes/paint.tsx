import { Graphics, Rectangle, Texture } from 'pixi.js'
import { Container, Image, Pixi, Shape, Text, gradient, image } from 'solid-hud'
import { NOTO, loadFonts } from './fonts'
import { createStage } from './stage'

/** Red, green, blue and yellow quarters, in reading order. */
export function quarters(size = 32) {
  const canvas = Object.assign(document.createElement('canvas'), { width: size, height: size })
  const context = canvas.getContext('2d')
  ;['#f00', '#0f0', '#00f', '#ff0'].forEach((color, index) => {
    context.fillStyle = color
    context.fillRect(((index % 2) * size) / 2, ((index >> 1) * size) / 2, size / 2, size / 2)
  })
  return canvas
}

/** One cell of 80 by 80 for each way of painting, in rows of eight with a gap of 20. */
export async function sampler(preference) {
  const { hud, settle, errors, app } = await createStage({ preference })
  await Promise.all([loadFonts('A😀مرحبا你好…'), loadFonts('A', 700)])
  const texture = Texture.from(quarters())
  const { source } = texture
  const url = quarters().toDataURL()
  let loads = 0
  const cell = { width: 80, height: 80 }
  const Cell = (props) => <Container {...props} style={[cell, props.style]} />
  hud.render(() => (
    <Container style={{ flexDirection: 'row', flexWrap: 'wrap', gap: 20, padding: 10, fontFamily: NOTO }}>
      <Cell id="plain" style={{ backgroundColor: 0x336699 }} />
      <Cell
        id="round"
        style={{
          backgroundColor: 'teal',
          borderRadius: 30,
          borderTopLeftRadius: 0,
          borderWidth: 6,
          borderColor: 'rgb(255 0 0)',
        }}
      />
      <Cell
        id="bevel"
        style={{
          backgroundColor: '#fff8',
          borderRadius: 20,
          cornerShape: 'bevel',
          borderWidth: 2,
          color: 'cyan',
        }}
      />
      <Cell
        id="linear"
        style={{
          backgroundGradient: gradient({ type: 'linear', angle: 90, stops: ['red', 'lime', 'blue'] }),
        }}
      />
      <Cell
        id="radial"
        style={{
          backgroundGradient: gradient({ type: 'radial', stops: ['white', { color: 'blue', offset: 0.8 }] }),
        }}
      />
      <Cell
        id="corners"
        style={{
          backgroundGradient: gradient({ type: 'corners', colors: ['red', 'lime', 'blue', 'white'] }),
        }}
      />
      <Cell
        id="shadow"
        style={{
          borderRadius: 12,
          boxShadow: [
            { color: 'red', blur: 8, spread: 2 },
            { color: 'lime', blur: 12, inset: true },
          ],
        }}
      />
      <Cell id="sweep" style={{ backgroundColor: 'orange', borderRadius: '50%', sweep: 0.35 }} />
      <Cell id="clip" style={{ overflow: 'hidden', borderRadius: 40 }}>
        <Cell style={{ overflow: 'hidden', translateX: 40, rotate: 10 }}>
          <Container style={{ margin: -100, width: 300, height: 300, backgroundColor: 'magenta' }} />
        </Cell>
      </Cell>
      <Cell id="faded" style={{ opacity: 0.5 }}>
        <Cell style={{ backgroundColor: 'white', rotate: 45, scale: 0.7 }} />
      </Cell>
      <Image id="url" src={url} style={[cell, { borderRadius: 16 }]} onLoad={() => loads++} />
      <Image id="tint" src={texture} style={[cell, { tint: 'red' }]} />
      <Image id="turned" src={new Texture({ source, rotate: 2 })} style={cell} />
      <Image
        id="trimmed"
        src={
          new Texture({
            source,
            frame: new Rectangle(16, 0, 16, 16),
            orig: new Rectangle(0, 0, 32, 32),
            trim: new Rectangle(0, 16, 16, 16),
          })
        }
        style={cell}
      />
      <Image
        id="contain"
        src={new Texture({ source, frame: new Rectangle(0, 0, 32, 16) })}
        style={[cell, { objectFit: 'contain' }]}
      />
      <Cell id="slice" style={{ backgroundImage: image(texture), backgroundSlice: [16, 4, 4, 16] }} />
      <Cell id="host" style={{ overflow: 'hidden', borderRadius: 30, backgroundColor: 'blue' }}>
        <Pixi object={new Graphics().rect(0, 0, 200, 40).fill('lime')} />
        <Container
          style={{ position: 'absolute', left: 30, width: 20, height: 80, backgroundColor: 'red' }}
        />
      </Cell>
      <Cell id="trim" style={{ backgroundColor: 'lime', trimRight: 0.5, borderRadius: 8 }} />
      <Shape
        id="triangle"
        type="triangle"
        points={[
          [40, 0],
          [80, 80],
          [0, 80],
        ]}
        fillColors={['red', 'lime', 'blue']}
      />
      <Shape
        id="star"
        type="polygon"
        points={[
          [40, 0],
          [50, 30],
          [80, 40],
          [50, 50],
          [40, 80],
          [30, 50],
          [0, 40],
          [30, 30],
        ]}
        fill="#ff0"
        stroke="red"
        strokeWidth={2}
      />
      <Shape
        id="arc"
        type="arc"
        radius={36}
        center={[40, 40]}
        start={-120}
        end={120}
        strokeWidth={8}
        lineCap="round"
        stroke="#f008"
        style={cell}
      />
      <Shape
        id="curve"
        type="cubic"
        points={[
          [0, 80],
          [80, 80],
          [0, 0],
          [80, 0],
        ]}
        strokeWidth={4}
        strokeColors={['lime', 'lime', 'lime', 'blue']}
      />
      <Shape id="disc" type="circle" radius={40} />
      <Shape
        id="hair"
        type="line"
        points={[
          [0, 0],
          [80, 20],
          [0, 40],
          [80, 80],
        ]}
      />
      <Image
        id="large"
        src={quarters(600).toDataURL()}
        style={{ width: 280, height: 80, objectFit: 'cover' }}
        onLoad={() => loads++}
      />
      <Text id="words" style={{ width: 280, fontSize: 14 }}>
        AVA Tower: the quick brown fox{' '}
        <Text style={{ color: 'gold', fontWeight: 'bold', textDecoration: 'underline' }}>jumps over</Text> the
        lazy dog 😀 <Image src={texture} style={{ height: 12 }} /> مرحبا بالعالم 你好
      </Text>
      <Text
        style={{
          fontSize: 40,
          textOutline: { color: 'red', width: 2 },
          textShadow: { color: 'cyan', blur: 6, y: 4 },
        }}
      >
        Boss 1234
      </Text>
      <Text style={{ width: 120, whiteSpace: 'nowrap', textOverflow: 'ellipsis' }}>
        A very long name indeed
      </Text>
      <Text style={{ rotate: -10, scale: 2, margin: 20 }}>Crit!</Text>
    </Container>
  ))
  await settle(() => loads === 2)
  const boxes = Object.fromEntries(
    hud.root.children[0].children[0].children.map((node) => [node.id, node.bounds]),
  )
  return { boxes, errors, renderer: app.renderer.name, stats: hud.stats() }
}
