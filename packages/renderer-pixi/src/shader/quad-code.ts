// The one shader, in the part of WGSL that `programs.ts` can turn into GLSL: every variable has a type.
// This file has what both stages share; `vertex-code.ts` and `fragment-code.ts` have the rest.
import { layoutCode } from './layout-code'

/** A value that the vertex stage hands to the fragment stage. All but the blended ones are the same across a quad. */
export interface Varying {
  readonly name: string
  readonly type: string
  readonly blended?: boolean
}

export const VARYINGS: readonly Varying[] = [
  // The point in the quad's own pixels, on the screen, and in the pixels of the innermost clip.
  { name: 'vLocal', type: 'vec2f', blended: true },
  { name: 'vScreen', type: 'vec2f', blended: true },
  { name: 'vClipPoint', type: 'vec2f', blended: true },
  // Only a mesh's fill changes from corner to corner.
  { name: 'vFill', type: 'vec4f', blended: true },
  // The quad's middle, and half its size.
  { name: 'vRect', type: 'vec4f' },
  // These are the quad's words of the same names.
  { name: 'vRadii', type: 'vec4f' },
  { name: 'vParams', type: 'vec4f' },
  { name: 'vBorder', type: 'vec4f' },
  { name: 'vSweep', type: 'vec2f' },
  { name: 'vKind', type: 'u32' },
  { name: 'vResource', type: 'i32' },
  // The row of the innermost clip, how many clips there are, and the row of the first step of its colour filters.
  { name: 'vRows', type: 'vec3i' },
  // The size of a device pixel in the quad's own pixels, and in those of the innermost clip.
  { name: 'vPixel', type: 'vec2f' },
  { name: 'vOpacity', type: 'f32' },
]

export const sharedCode = `${layoutCode}
// Keeps a division by zero finite.
const TINY: f32 = 1e-9;
// Nodes nest at most 260 deep, and each can have a group for its effect and one for its children.
const MAX_GROUP_DEPTH: i32 = 522;

// Where a quad or a group lies in the group around it.
struct Link {
  matrix: vec4f,
  offset: vec2f,
  opacity: f32,
  outer: i32,
  flags: u32,
};

fn toLink(first: vec4u, second: vec4u) -> Link {
  var floats: vec4f = toFloats(second);
  return Link(toFloats(first), floats.xy, floats.z, i32(second.w >> LINK_FLAG_BITS), second.w);
}

fn has(bits: u32, flag: u32) -> bool {
  return (bits & flag) != 0u;
}

// Whether the quad has a flag that the plain shader leaves out.
fn hasRare(flag: u32) -> bool {
  return IS_FULL && has(vKind, flag);
}

// In pixel art, all that is said here of device pixels holds for the art's larger ones.
fn isPixelArt() -> bool {
  return IS_FULL && uPixelArt > 0.5;
}

// For a cell's left, right, top and bottom sides: 1 if it has no neighbour there, and otherwise 0.
fn outerSides() -> vec4f {
  if (!IS_FULL) { return vec4f(0.0); }
  return vec4f((vec4u(vKind >> OUTER_SIDES_SHIFT) >> vec4u(0u, 1u, 2u, 3u)) & vec4u(1u));
}

// The four words of a row of the table from \`word\` on.
fn rowWords(row: i32, word: i32) -> vec4u {
  return fetchTable((row * ROW_WORDS + word) / TEXEL_WORDS);
}

fn groupLink(row: i32) -> Link {
  return toLink(rowWords(row, LINK_MATRIX), rowWords(row, LINK_OFFSET));
}

fn groupScroll(row: i32) -> vec2f {
  return toFloats(rowWords(row, GROUP_SCROLL)).xy;
}

// Applies a matrix without its translation.
fn turn(matrix: vec4f, point: vec2f) -> vec2f {
  return matrix.xy * point.x + matrix.zw * point.y;
}

// How much a matrix lengthens things, on average.
fn scaleOf(matrix: vec4f) -> f32 {
  return sqrt(abs(matrix.x * matrix.w - matrix.y * matrix.z));
}

// The nearest corner of a device pixel. The extra thousandth decides a tie the same way despite rounding errors.
fn snap(point: vec2f) -> vec2f {
  return floor(point * uPixelRatio + 0.501) / uPixelRatio;
}

// A packed colour, with alpha multiplied in.
fn unpack(word: u32) -> vec4f {
  var color: vec4f = vec4f((vec4u(word) >> vec4u(0u, 8u, 16u, 24u)) & vec4u(255u)) / 255.0;
  return vec4f(color.rgb * color.a, color.a);
}`
