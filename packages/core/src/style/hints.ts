// What to tell a developer who has written a style property that does not exist.
import { VARIANTS } from './flatten'
import { PROPERTIES } from './properties'

const variant = (name: string): string => `Use the variant ${name}: { … }.`
const TRANSFORMS = 'Use translateX, translateY, scale and rotate.'

/** How to write here what CSS, React Native and Pixi call by these names. The keys are in `plainName`'s form. */
const WAYS = new Map(
  Object.entries({
    border: 'Use borderWidth and borderColor.',
    bordertop: 'Use borderTopWidth and borderColor.',
    borderright: 'Use borderRightWidth and borderColor.',
    borderbottom: 'Use borderBottomWidth and borderColor.',
    borderleft: 'Use borderLeftWidth and borderColor.',
    borderstyle: 'Borders are always solid: use borderWidth and borderColor.',
    outline: 'Use a boxShadow with a spread, or textOutline for text.',
    background: 'Use backgroundColor, backgroundGradient or backgroundImage.',
    backgroundsize: 'Use objectFit.',
    transform: TRANSFORMS,
    translate: TRANSFORMS,
    rotation: 'Use rotate, in degrees.',
    hover: variant('hovered'),
    focus: variant('focused'),
    focusvisible: variant('focused'),
    active: variant('pressed'),
    font: 'Use fontFamily, fontSize and fontWeight.',
    animation: 'Use transition, or useAnimate for keyframes.',
    overflowx: 'Use overflow, or a ScrollView to scroll.',
    overflowy: 'Use overflow, or a ScrollView to scroll.',
    gridtemplatecolumns: 'Use the Grid widget.',
    lineclamp: 'Use maxLines.',
    paddinghorizontal: 'Use paddingInline.',
    paddingvertical: 'Use paddingBlock.',
    marginhorizontal: 'Use marginInline.',
    marginvertical: 'Use marginBlock.',
    alpha: 'Use opacity.',
    visible: 'Use visibility or display.',
    fill: 'Use color for text, or backgroundColor for a box.',
    x: 'Use left or translateX.',
    y: 'Use top or translateY.',
  }),
)

/** Longer names are not compared, since the cost grows with the length. */
const MAX_NAME_LENGTH = 64

/** Leaves only the letters, so that `font-size`, `:hover` and `&:hover` are recognised. */
const plainName = (name: string): string => name.toLowerCase().replace(/[^a-z]/g, '')

/** How many letters must be added, dropped or changed to turn one word into another. */
function editDistance(from: string, to: string): number {
  let above = Array.from({ length: to.length + 1 }, (_, column) => column)
  for (let line = 0; line < from.length; line++) {
    const row = [line + 1]
    for (let column = 0; column < to.length; column++) {
      const change = above[column]! + (from[line] === to[column] ? 0 : 1)
      row.push(Math.min(change, above[column + 1]! + 1, row[column]! + 1))
    }
    above = row
  }
  return above[to.length]!
}

/** The one of `names` that `given` is most likely a slip for, if any is near enough. */
export function nearestName(given: string, names: Iterable<string>): string | undefined {
  const plain = plainName(given.slice(0, MAX_NAME_LENGTH))
  let nearest: string | undefined
  let least = Math.max(2, Math.floor(plain.length / 3)) + 1
  for (const name of names) {
    const distance = editDistance(plain, plainName(name))
    if (distance >= least) continue
    least = distance
    nearest = name
  }
  return nearest
}

/** Says that a name is no style property, and what to write in its place. */
export function unknownProperty(name: string): string {
  const nearest = nearestName(name, [...PROPERTIES.keys(), ...VARIANTS])
  const hint = WAYS.get(plainName(name)) ?? (nearest && `Did you mean "${nearest}"?`)
  return `"${name}" is not a style property${hint ? `. ${hint}` : ''}`
}
