import { AnimatedText, Container, Text, installPixelFont } from 'solid-hud'
import { createStage } from './stage'

const POSE = { x: 3, y: -5 }
const move = () => POSE

/** Draws a span in three ways, and gives each picture: as it is, moved by an effect, and moved by its style. */
export async function draw({ words = 'Waves', style, around, options }) {
  installPixelFont()
  const { hud, app, frame, errors } = window.stage ?? (await createStage())
  hud.configure({ pixelArt: false, scale: 1, ...options })
  const ways = [{}, { effect: move }, { style: { translateX: POSE.x, translateY: POSE.y } }]
  const pictures = ways.map((way) => {
    const dispose = hud.render(() => (
      <Container style={[{ padding: 12 }, around]}>
        <Text style={[{ color: 'white', fontSize: 32 }, style]}>
          <AnimatedText {...way}>{words}</AnimatedText>
        </Text>
      </Container>
    ))
    frame()
    frame()
    const picture = app.canvas.toDataURL()
    dispose()
    return picture
  })
  return { pictures, errors }
}

/** The pictures of a wave inside a layer, a moment apart. */
export function waveInLayer() {
  const { hud, app, frame } = window.stage
  hud.render(() => (
    <Container style={{ isolation: 'isolate', opacity: 0.8 }}>
      <AnimatedText effect="wave" style={{ color: 'white', fontSize: 32 }}>
        Waves
      </AnimatedText>
    </Container>
  ))
  return [16, 200].map((ms) => {
    frame(ms)
    return app.canvas.toDataURL()
  })
}
