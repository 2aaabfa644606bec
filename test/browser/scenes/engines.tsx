import fontUrl from '@fontsource/cinzel/files/cinzel-latin-700-normal.woff2?url'
import { Image, Text } from 'solid-hud'
import { NOTO, loadFonts } from './fonts'
import { createStage } from './stage'

const ROW_HEIGHT = 40
const GLOW = { textOutline: { color: '#024', width: 2 }, textShadow: { color: '#0ff', blur: 6 } }

const LINES = {
  latin: ['Waffle AVATAR Привет'],
  small: ['illicit little militia, minimum illumination, will fill in', { fontSize: 11 }],
  japanese: ['彼は「どこ」ショップ・アイテム', { fontFamily: '"Noto Sans JP"' }],
  thai: ['น้ำที่ดื่มได้ क्षत्रिय हिन्दी'],
  arabic: ['مرحبا بالعالم 123'],
  mirrored: ['א ((( <<< [[[ ב'],
  // The system's font, since WebKit cannot draw the web font's format.
  emoji: ['👍🏽🇯🇵🧡', { color: '#0f0', fontFamily: 'sans-serif' }],
  glow: ['Victory', { ...GLOW, color: '#024' }],
}

/** Fine stripes, which turn to noise if pixels are skipped as they shrink. */
function stripes() {
  const canvas = Object.assign(document.createElement('canvas'), { width: 512, height: 512 })
  const context = canvas.getContext('2d')
  context.fillStyle = '#fff'
  for (let x = 0; x < 512; x += 7) context.fillRect(x, 0, 3, 512)
  return canvas.toDataURL()
}

/** A row for each kind of text, and a shrunken picture. It gives the area of each, by name. */
export async function sheet() {
  await loadFonts(
    Object.values(LINES)
      .map(([text]) => text)
      .join(''),
  )
  await document.fonts.load('16px "Noto Sans JP"', LINES.japanese[0])
  const { hud, settle } = await createStage()
  const place = (row) => ({ position: 'absolute', left: 16, top: row * ROW_HEIGHT })
  const base = { fontFamily: NOTO, fontSize: 24, lineHeight: ROW_HEIGHT, color: '#fff', whiteSpace: 'nowrap' }
  const names = [...Object.keys(LINES), 'picture']
  let isLoaded = false
  const onLoad = () => {
    isLoaded = true
  }
  hud.render(() => [
    Object.values(LINES).map(([text, style], row) => <Text style={[place(row), base, style]}>{text}</Text>),
    <Image src={stripes()} onLoad={onLoad} style={[place(names.length - 1), { width: 40, height: 40 }]} />,
  ])
  await settle(() => isLoaded)
  const areaOf = (row) => ({ x: 0, y: row * ROW_HEIGHT, width: 480, height: ROW_HEIGHT })
  return Object.fromEntries(names.map((name, row) => [name, areaOf(row)]))
}

/** The same, in a browser that lets no pixel be read back. */
export function sheetWithoutReading() {
  CanvasRenderingContext2D.prototype.getImageData = () => {
    throw new Error('getImageData was called')
  }
  return sheet()
}

/** The widths of a text before and after a font that only the HUD asks for has arrived, and what it should be. */
export async function lateFont() {
  const rule = `@font-face { font-family: Late; src: url(${fontUrl}) }`
  document.head.append(Object.assign(document.createElement('style'), { textContent: rule }))
  const { hud, frame, settle } = await createStage()
  const text = 'iiiiiiiiii'
  const style = { fontFamily: 'Late, monospace', fontSize: 100, alignSelf: 'flex-start' }
  hud.render(() => (
    <Text id="label" style={style}>
      {text}
    </Text>
  ))
  frame()
  const width = () => hud.find('label').bounds.width
  const before = width()
  await settle(() => width() !== before)
  const context = document.createElement('canvas').getContext('2d')
  context.font = '100px Late'
  return { before, after: width(), expected: context.measureText(text).width }
}
