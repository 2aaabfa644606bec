// The one source of random styles for property tests.
import fc from 'fast-check'

export const pick = (...values) => fc.constantFrom(...values)

const size = fc.oneof(pick(0, 30, 80, 200, 104.5, '50%', '100%'), fc.integer({ min: 0, max: 200 }))
const limit = pick(0, 30, 80, 200, '50%')

/** Values for each layout property. */
export const LAYOUT = {
  width: fc.oneof(size, pick('auto')),
  height: size,
  minWidth: limit,
  maxWidth: limit,
  minHeight: limit,
  maxHeight: limit,
  margin: pick(0, 4, 9, '5%', 'auto'),
  padding: pick(0, 3, 2.5, 12, '5%'),
  borderWidth: pick(2),
  gap: pick(0, 6, 0.5, '10%'),
  rowGap: pick(0, 7),
  columnGap: pick(0, 2),
  flex: pick(1),
  flexGrow: pick(0, 1),
  flexShrink: pick(0, 1),
  flexBasis: pick(0, 50, '50%'),
  aspectRatio: pick(2),
  flexDirection: pick('row', 'row', 'row-reverse', 'column'),
  flexWrap: pick('wrap', 'wrap-reverse', 'nowrap'),
  justifyContent: pick('center', 'space-between'),
  alignItems: pick('center', 'flex-start', 'flex-end', 'stretch', 'baseline'),
  alignSelf: pick('center', 'flex-start', 'baseline'),
  alignContent: pick('center', 'stretch'),
  position: pick('absolute', 'relative', 'static'),
  display: pick('contents', 'contents', 'none', 'flex'),
  overflow: pick('hidden', 'scroll'),
  boxSizing: pick('content-box'),
  left: pick(5, '10%'),
  inset: pick(0),
}

/** Values for inherited properties. */
export const TEXT = {
  direction: pick('rtl', 'ltr'),
  fontSize: pick(10, 24),
  maxLines: pick(1),
}

const color = pick('red', '#0f08', 'blue')

/** Values for properties that need no layout. */
export const PAINT = {
  backgroundColor: color,
  color,
  backgroundGradient: pick({ type: 'linear', stops: ['red', 'blue'] }),
  borderRadius: pick(4, '50%'),
  boxShadow: pick({ color: 'black', blur: 4 }),
  textOutline: pick({ color: 'black', width: 1 }),
  textGradient: pick({ type: 'linear', stops: ['red', 'blue'] }, 'none'),
  opacity: pick(0, 0.5, 1),
  visibility: pick('hidden'),
  zIndex: pick(-1, 2),
  translateX: pick(7, '50%'),
  translateY: pick(-3.5, 900),
  scale: pick(0.5, 2),
  rotate: pick(30),
  scrollY: pick(12),
  trimRight: pick(0.5),
}

/** A size that makes a node a layout boundary. */
export const fixedSize = fc.record({ width: pick(30, 60, 300), height: pick(20, 40, 200) })

/** A style of up to `most` of these properties. Each of the `common` styles comes up four times as often as one. */
export function styleOf(properties, most, ...common) {
  const one = fc.oneof(
    ...Object.entries(properties).map(([key, value]) => fc.record({ [key]: value })),
    ...common.map((arbitrary) => ({ arbitrary, weight: 4 })),
  )
  return fc.array(one, { maxLength: most }).map((parts) => Object.assign({}, ...parts))
}

/** Only the named properties of a table. */
export const only = (properties, ...keys) => Object.fromEntries(keys.map((key) => [key, properties[key]]))
