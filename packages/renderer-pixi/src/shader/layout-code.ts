import {
  GradientKind,
  GradientRow,
  GroupRow,
  LINK_FLAG_BITS,
  Link,
  LinkFlag,
  MODE_MASK,
  Mode,
  OUTER_SIDES_SHIFT,
  QUAD_WORDS,
  Quad,
  QuadFlag,
  ROW_WORDS,
  RecolorRow,
  STRIP_SIDE_SHIFT,
} from '@solid-hud/core/backend'

/** A texel of the data textures holds this many words. */
export const TEXEL_WORDS = 4

const constants = (prefix: string, values: Record<string, number>, type: 'i32' | 'u32'): string =>
  Object.entries(values)
    .map(([name, value]) => `const ${prefix}${name}: ${type} = ${value}${type === 'u32' ? 'u' : ''};`)
    .join('\n')

/** Core's names for the words and the flags of quads and rows, as constants of the shader. */
export const layoutCode = [
  constants('', { QUAD_WORDS, ROW_WORDS, TEXEL_WORDS }, 'i32'),
  constants('LINK_', Link, 'i32'),
  constants('QUAD_', Quad, 'i32'),
  constants('GROUP_', GroupRow, 'i32'),
  constants('RECOLOR_', RecolorRow, 'i32'),
  constants('GRADIENT_', GradientRow, 'i32'),
  constants(
    '',
    { LINK_FLAG_BITS, MODE_MASK, OUTER_SIDES_SHIFT, STRIP_SIDE_SHIFT, ...LinkFlag, ...QuadFlag },
    'u32',
  ),
  constants('MODE_', Mode, 'u32'),
  constants('GRADIENT_', GradientKind, 'u32'),
].join('\n')
