import { Container, Text, TextArea, TextInput, ThemeProvider } from 'solid-hud'
import { NOTO, loadFonts } from './fonts'
import { createStage } from './stage'

export async function form() {
  await loadFonts('Aa日本語にほん•…€¥é')
  const { hud, app } = await createStage({ background: '#0b1520', autoUpdate: true })
  app.start()
  const state = { submitted: [], game: [], handles: {} }
  window.state = state
  const field = (id) => ({
    id,
    handle: (handle) => {
      state.handles[id] = handle
    },
    onChange: (value) => {
      state[id] = value
    },
    onSubmit: (value) => state.submitted.push(value),
  })
  hud.input.on('action', ({ action }) => state.game.push(action))
  window.addEventListener('keydown', ({ key }) => state.game.push(key))
  hud.render(() => (
    <ThemeProvider theme={{ font: { body: NOTO, heading: NOTO } }}>
      <Container style={{ padding: 20, gap: 10, width: 320 }}>
        <TextInput {...field('name')} placeholder="Your name" maxLength={12} />
        <TextInput {...field('secret')} password />
        <TextArea {...field('notes')} rows={3} />
      </Container>
    </ThemeProvider>
  ))
  hud.update(0)
}

const SAMPLES = [
  'Waffle AVATAR Привет',
  '漢字かなカナ、한국어',
  'น้ำที่ดื่มได้',
  'क्षत्रिय हिन्दी',
  'مرحبا بالعالم 123',
  'שלום עולם',
  'Sword سيف 42 חרב!',
  '👨‍👩‍👧👍🏽🇯🇵❤️',
]

/** Each sample in the HUD on the left, and in the DOM on the right. */
export async function scripts() {
  await loadFonts(SAMPLES.join(''))
  const { hud, frame } = await createStage()
  const style = { position: 'absolute', fontFamily: NOTO, color: '#fff', whiteSpace: 'nowrap' }
  hud.render(() =>
    SAMPLES.map((text, row) => (
      <Text style={{ ...style, left: 10, top: row * 50, fontSize: 26, lineHeight: 50 }}>{text}</Text>
    )),
  )
  SAMPLES.forEach((textContent, row) => {
    const line = document.body.appendChild(Object.assign(document.createElement('div'), { textContent }))
    Object.assign(line.style, style, {
      left: '330px',
      top: `${row * 50}px`,
      fontSize: '26px',
      lineHeight: '50px',
      textRendering: 'geometricPrecision',
      willChange: 'opacity',
    })
  })
  frame()
  return SAMPLES
}
