// Wraps the shader for each graphics API: its inputs, its textures and its entry points.
import { LINE_WORDS } from '@solid-hud/core/backend'
import { GlProgram, GpuProgram, RendererType } from 'pixi.js'
import { fragmentCode } from './fragment-code'
import { TEXEL_WORDS } from './layout-code'
import { VARYINGS, sharedCode } from './quad-code'
import { toGlsl } from './to-glsl'
import { vertexCode } from './vertex-code'

/**
 * The shader comes in two builds, since a weak GPU pays for code that it never reaches. `slots` is how many textures
 * one draw call can use. The atlas is always in the first.
 */
export interface Build {
  /** Whether it has pixel art, effects, and the quads with rare flags. */
  readonly isFull: boolean
  readonly slots: number
}

export const PLAIN: Build = { isFull: false, slots: 8 }
/** With core's three buffers, these are within the sixteen textures that every device allows. */
export const FULL: Build = { isFull: true, slots: 12 }

const slotsOf = ({ slots }: Build): number[] => Array.from({ length: slots }, (_, slot) => slot)
const sharedOf = ({ isFull }: Build): string => `const IS_FULL: bool = ${isFull};\n${sharedCode}`
/** Core's buffers, each of which is a texture named `u` and this. */
const BUFFERS = ['Quads', 'Order', 'Table']
const LINE_TEXELS = LINE_WORDS / TEXEL_WORDS
/** Where the texel numbered `at` lies in a buffer's texture. */
const TEXEL_AT = `(at & ${LINE_TEXELS - 1}, at >> ${Math.log2(LINE_TEXELS)}u)`

const each = <T>(list: readonly T[], line: (item: T, index: number) => string): string =>
  list.map(line).join('\n')

const glslBuffer = (name: string): string => `uniform highp usampler2D u${name};
uvec4 fetch${name}(int at) { return texelFetch(u${name}, ivec2${TEXEL_AT}, 0); }`

const glslHead = (build: Build, direction: 'in' | 'out', buffers: string[]): string => `#version 300 es
precision highp float;
precision highp int;
#define select(a, b, c) ((c) ? (b) : (a))
#define atan2 atan
#define toFloats uintBitsToFloat
#define dpdx dFdx
#define dpdy dFdy
uniform float uPixelRatio, uPixelArt;
${each(buffers, glslBuffer)}
${each(VARYINGS, ({ name, type, blended }) => `${blended ? '' : 'flat '}${direction} ${toGlsl(type)} ${name};`)}
${toGlsl(sharedOf(build))}`

const glslSample = (slot: number): string => `  if (slot == ${slot}) {
    return textureLod(uTexture${slot}, texel / vec2(textureSize(uTexture${slot}, 0)), level);
  }`

function createGlProgram(build: Build): GlProgram {
  const vertex = `${glslHead(build, 'out', BUFFERS)}
in float aFirst;
#define firstEntry aFirst
uniform vec4 uLowSlots, uMiddleSlots, uHighSlots;
uniform mat3 uProjectionMatrix, uWorldTransformMatrix, uTransformMatrix;
${toGlsl(vertexCode)}
void main() {
  vec3 position = uProjectionMatrix * uWorldTransformMatrix * uTransformMatrix * vec3(corner(gl_VertexID), 1.0);
  gl_Position = vec4(position.xy, 0.0, 1.0);
}`
  const fragment = `${glslHead(build, 'in', ['Table'])}
${each(slotsOf(build), (slot) => `uniform sampler2D uTexture${slot};`)}
uniform vec4 uColor, uWorldColorAlpha;
out vec4 finalColor;
vec4 sampleSlot(int slot, vec2 texel, float level) {
${each(slotsOf(build), glslSample)}
  return vec4(0.0);
}
${toGlsl(fragmentCode)}
void main() { finalColor = shade() * uColor * uWorldColorAlpha; }`
  return GlProgram.from({ name: 'solid-hud', preferredFragmentPrecision: 'highp', vertex, fragment })
}

// The bindings of group 2 are the uniforms, the buffers, and then a texture and a sampler for each slot.
const FIRST_BUFFER_BINDING = 1
const FIRST_SLOT_BINDING = FIRST_BUFFER_BINDING + BUFFERS.length

const wgslBuffer = (name: string, index: number): string =>
  `@group(2) @binding(${FIRST_BUFFER_BINDING + index}) var u${name}: texture_2d<u32>;
fn fetch${name}(at: i32) -> vec4u { return textureLoad(u${name}, vec2i${TEXEL_AT}, 0); }`

const wgslSlot = (slot: number): string =>
  `@group(2) @binding(${FIRST_SLOT_BINDING + slot * 2}) var uTexture${slot}: texture_2d<f32>;
@group(2) @binding(${FIRST_SLOT_BINDING + slot * 2 + 1}) var uSampler${slot}: sampler;`

const wgslSample = (slot: number): string => `  if (slot == ${slot}) {
    return textureSampleLevel(uTexture${slot}, uSampler${slot}, texel / vec2f(textureDimensions(uTexture${slot})), level);
  }`

function createGpuProgram(build: Build): GpuProgram {
  const source = `
struct GlobalUniforms { uProjectionMatrix: mat3x3f, uWorldTransformMatrix: mat3x3f, uWorldColorAlpha: vec4f }
struct LocalUniforms { uTransformMatrix: mat3x3f, uColor: vec4f }
struct HudUniforms { uPixelRatio: f32, uPixelArt: f32, uLowSlots: vec4f, uMiddleSlots: vec4f, uHighSlots: vec4f }
@group(0) @binding(0) var<uniform> globalUniforms: GlobalUniforms;
@group(1) @binding(0) var<uniform> localUniforms: LocalUniforms;
@group(2) @binding(0) var<uniform> hudUniforms: HudUniforms;
${each(BUFFERS, wgslBuffer)}
${each(slotsOf(build), wgslSlot)}
// As in GLSL, the shared code sees the varyings and the uniforms as globals.
${each(VARYINGS, ({ name, type }) => `var<private> ${name}: ${type};`)}
var<private> uPixelRatio: f32;
var<private> uPixelArt: f32;
var<private> uLowSlots: vec4f;
var<private> uMiddleSlots: vec4f;
var<private> uHighSlots: vec4f;
var<private> firstEntry: f32;
struct Varyings {
  @builtin(position) position: vec4f,
${each(VARYINGS, ({ name, type, blended }, index) => `  @location(${index}) ${blended ? '' : '@interpolate(flat) '}${name}: ${type},`)}
}
fn toFloats(bits: vec4u) -> vec4f { return bitcast<vec4f>(bits); }
fn sampleSlot(slot: i32, texel: vec2f, level: f32) -> vec4f {
${each(slotsOf(build), wgslSample)}
  return vec4f(0.0);
}
${sharedOf(build)}
${vertexCode}
${fragmentCode}
@vertex fn mainVertex(@builtin(vertex_index) vertex: u32, @location(0) aFirst: f32) -> Varyings {
  firstEntry = aFirst;
  uLowSlots = hudUniforms.uLowSlots;
  uMiddleSlots = hudUniforms.uMiddleSlots;
  uHighSlots = hudUniforms.uHighSlots;
  uPixelRatio = hudUniforms.uPixelRatio;
  uPixelArt = hudUniforms.uPixelArt;
  let toClipSpace = globalUniforms.uProjectionMatrix * globalUniforms.uWorldTransformMatrix * localUniforms.uTransformMatrix;
  let position = toClipSpace * vec3f(corner(i32(vertex)), 1.0);
  return Varyings(vec4f(position.xy, 0.0, 1.0), ${VARYINGS.map(({ name }) => name).join(', ')});
}
@fragment fn mainFragment(given: Varyings) -> @location(0) vec4f {
${each(VARYINGS, ({ name }) => `  ${name} = given.${name};`)}
  uPixelRatio = hudUniforms.uPixelRatio;
  uPixelArt = hudUniforms.uPixelArt;
  return shade() * localUniforms.uColor * globalUniforms.uWorldColorAlpha;
}`
  return GpuProgram.from({
    name: 'solid-hud',
    vertex: { source, entryPoint: 'mainVertex' },
    fragment: { source, entryPoint: 'mainFragment' },
  })
}

/** A build, as a renderer takes it. */
export interface Program extends Build {
  readonly code: { glProgram: GlProgram } | { gpuProgram: GpuProgram }
}

export function createProgram(build: Build, type: RendererType): Program {
  const isGpu = type === RendererType.WEBGPU
  return {
    ...build,
    code: isGpu ? { gpuProgram: createGpuProgram(build) } : { glProgram: createGlProgram(build) },
  }
}
