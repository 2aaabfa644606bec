export const GRADIENT = { type: 'linear', stops: ['red', 'blue'] }
export const PICTURE_SIZE = { width: 8, height: 8 }
const FILLED = { backgroundColor: 'red' }

/** These change no picture by themselves. */
export const UNSEEN = ['pointerEvents', 'cursor', 'transition', 'layoutTransition']

/** For each paint property, a value, and the style beside which it should make a difference. */
export const paintSamples = (picture) => ({
  opacity: [0.5],
  visibility: ['hidden'],
  translateX: [3],
  translateY: ['50%'],
  scale: [2],
  scaleX: [2],
  scaleY: [2],
  rotate: [30],
  skewX: [20],
  skewY: [20],
  transformOrigin: [[0, 0], { scale: 2 }],
  scrollX: [3],
  scrollY: [3],
  zIndex: [1],
  borderRadius: [6, FILLED],
  borderTopLeftRadius: [6, FILLED],
  borderTopRightRadius: [6, FILLED],
  borderBottomRightRadius: [6, FILLED],
  borderBottomLeftRadius: [6, FILLED],
  cornerShape: ['bevel', { ...FILLED, borderRadius: 6 }],
  backgroundColor: ['red'],
  backgroundGradient: [GRADIENT],
  backgroundImage: [picture],
  backgroundSlice: [2, { backgroundImage: picture }],
  backgroundRepeat: ['repeat', { backgroundImage: picture }],
  borderColor: ['red'],
  boxShadow: [{ color: 'red', blur: 2, spread: 2 }],
  tint: ['red'],
  objectFit: ['none', { backgroundImage: picture }],
  trimTop: [0.5],
  trimRight: [0.5],
  trimBottom: [0.5],
  trimLeft: [0.5],
  sweep: [0.5],
  sweepStart: [90, { sweep: 0.5 }],
  isolation: ['isolate', { ...FILLED, opacity: 0.5, boxShadow: { color: 'lime', spread: 6, inset: true } }],
  filter: ['invert(1)'],
  backdropFilter: ['invert(1)', { opacity: 0.5 }],
  mixBlendMode: ['multiply'],
  maskImage: [{ type: 'linear', stops: ['#fff', '#fff0'] }],
})
