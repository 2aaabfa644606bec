import '@infolektuell/noto-color-emoji/index.css'
import '@fontsource/noto-sans-arabic/400.css'
import '@fontsource/noto-sans-devanagari/400.css'
import '@fontsource/noto-sans-hebrew/400.css'
import '@fontsource/noto-sans-jp/400.css'
import '@fontsource/noto-sans-kr/400.css'
import '@fontsource/noto-sans-sc/400.css'
import '@fontsource/noto-sans-thai/400.css'
import '@fontsource/noto-sans/400.css'
import '@fontsource/noto-sans/700.css'

/** A family list that covers every script under test. */
export const NOTO = ['', ' Arabic', ' Hebrew', ' Devanagari', ' Thai', ' JP', ' SC', ' KR']
  .map((script) => `"Noto Sans${script}"`)
  .toSpliced(5, 0, '"Noto Color Emoji"')
  .join(', ')

/** Loads the font files that `text` needs. Each family is split into many, by range of characters. */
export async function loadFonts(text: string, weight = 400): Promise<void> {
  const faces = await document.fonts.load(`${weight} 16px ${NOTO}`, text)
  if (faces.length === 0) throw new Error('No test font was loaded.')
}
