// What the contenders of the ordinary scenes share.
import { paintIcon } from '../raid/art'
import { COLORS, FONT } from '../raid/scene.mjs'

export const ICON = 16
export const BAR = { width: 80, height: 6 }
export const GAP = 4
export const FEED_LINES = 5

/** Every character that the scenes show. */
export const CHARACTERS = ' .,:!?0123456789ABCDEFGHLMSTWabcdefghiklmnoprstuvwy'

const NAMES = ['Ash', 'Brannoch', 'Cinder', 'Dusk', 'Emberly', 'Fenn', 'Galewind']
const DEEDS = ['fells', 'heals', 'misses', 'strikes down']
const SAYINGS = [
  'Go!',
  'Wait for me at the bridge, please.',
  'Who has a potion?',
  'Moving to the left flank now.',
]

export const nameAt = (index: number): string => NAMES[index % NAMES.length]!
export const newsAt = (index: number): string =>
  `${nameAt(index)} ${DEEDS[index % DEEDS.length]} ${nameAt(index * 3 + 1)}`
export const chatAt = (index: number): string => `${nameAt(index * 5)}: ${SAYINGS[index % SAYINGS.length]}`

/** From 1 to 9,999, with one to four digits in turn, so that each tick gives a label another width. */
export const amountAt = (index: number, tick: number): number => {
  const least = 10 ** ((index + tick) % 4)
  return least + ((index * 389 + tick * 731) % (least * 9))
}
export const MAX_AMOUNT = 10_000

/** Puts the styles of the DOM overlays on the page, and gives the icon's URL. */
export async function preparePage(): Promise<string> {
  const css = `
    body { color: ${COLORS.text}; font: ${FONT.fontSize}px ${FONT.fontFamily} }
    div { display: flex; flex: none; flex-direction: column; gap: ${GAP}px }
    .screen { position: fixed; inset: 0; justify-content: space-between }
    .row { flex-direction: row; align-items: center }
    .sides { flex-direction: row; justify-content: space-between; align-items: flex-start }
    .panel { padding: 2px; background: ${COLORS.panel} }
    .track { width: ${BAR.width}px; height: ${BAR.height}px; background: ${COLORS.track} }
    .fill { height: 100%; background: ${COLORS.fill} }
    img { width: ${ICON}px; height: ${ICON}px }`
  document.head.append(Object.assign(document.createElement('style'), { textContent: css }))
  const icon = Object.assign(new Image(), { src: paintIcon().toDataURL() })
  await icon.decode()
  return icon.src
}
