import { LINE_WORDS } from '@solid-hud/core/backend'
import { GlProgram, GpuProgram } from 'pixi.js'
import { fragmentCode, sharedCode, vertexCode } from './quad-code'

/** How many textures one draw call can use. A texture's slot is its id modulo this. */
export const SLOTS = 8

/** The first two are interpolated. */
const VARYINGS = ['vPoint', 'vFill', 'vRect', 'vRadii', 'vParams', 'vBorder', 'vKind', 'vInfo']

/** Where the texel numbered `at` lies in a texture of words. */
const texelAt = (): string => `(at & ${LINE_WORDS / 4 - 1}, at >> ${Math.log2(LINE_WORDS / 4)}u)`

const each = <T>(list: readonly T[], line: (item: T, index: number) => string): string =>
  list.map(line).join('\n')
const eachSlot = (line: (slot: number) => string): string => each([...Array(SLOTS).keys()], line)

function toGlsl(wgsl: string): string {
  return wgsl
    .replace(/fn (\w+\(.*?\)) ?-> ?(\w+)/g, '$2 $1')
    .replace(/(?:var )?(\w+): ?(\w+)/g, '$2 $1')
    .replace(/\bvec(\d)f\b/g, 'vec$1')
    .replace(/\bvec(\d)u\b/g, 'uvec$1')
    .replace(/\b[fiu]32\b/g, (type) => (type === 'f32' ? 'float' : type === 'i32' ? 'int' : 'uint'))
}

export function createGlProgram(): GlProgram {
  const head = (direction: string, words: string): string => `#version 300 es
precision highp float;
precision highp int;
#define select(a, b, c) ((c) ? (b) : (a))
#define atan2 atan
#define toFloats uintBitsToFloat
uniform float uPixelRatio;
uniform highp usampler2D u${words};
uvec4 fetch${words}(int at) { return texelFetch(u${words}, ivec2${texelAt()}, 0); }
${each(VARYINGS, (name, index) => `${index < 2 ? '' : 'flat '}${direction} vec4 ${name};`)}
${toGlsl(sharedCode())}`
  return GlProgram.from({
    name: 'solid-hud',
    preferredFragmentPrecision: 'highp',
    vertex: `${head('out', 'Quads')}
uniform float uFirst;
uniform mat3 uProjectionMatrix, uWorldTransformMatrix, uTransformMatrix;
uniform vec4 uColor, uWorldColorAlpha;
${toGlsl(vertexCode())}
void main() {
  gl_Position = vec4((uProjectionMatrix * uWorldTransformMatrix * uTransformMatrix * vec3(corner(gl_VertexID), 1.0)).xy, 0.0, 1.0);
  vInfo.x *= uColor.a * uWorldColorAlpha.a;
}`,
    fragment: `${head('in', 'Table')}
${eachSlot((slot) => `uniform sampler2D uTexture${slot};`)}
out vec4 finalColor;
vec4 sampleSlot(int id, vec2 texel, float level) {
${eachSlot((slot) => `if ((id & ${SLOTS - 1}) == ${slot}) return textureLod(uTexture${slot}, texel / vec2(textureSize(uTexture${slot}, 0)), level);`)}
  return vec4(0.0);
}
${toGlsl(fragmentCode())}
void main() { finalColor = shade(); }`,
  })
}

export function createGpuProgram(): GpuProgram {
  const source = `
struct GlobalUniforms { uProjectionMatrix: mat3x3f, uWorldTransformMatrix: mat3x3f, uWorldColorAlpha: vec4f }
struct LocalUniforms { uTransformMatrix: mat3x3f, uColor: vec4f }
struct HudUniforms { uPixelRatio: f32, uFirst: f32 }
@group(0) @binding(0) var<uniform> globalUniforms: GlobalUniforms;
@group(1) @binding(0) var<uniform> localUniforms: LocalUniforms;
@group(2) @binding(0) var<uniform> hudUniforms: HudUniforms;
${each(['Quads', 'Table'], (words, index) => `@group(2) @binding(${index + 1}) var u${words}: texture_2d<u32>;\nfn fetch${words}(at: i32) -> vec4u { return textureLoad(u${words}, vec2i${texelAt()}, 0); }`)}
${eachSlot((slot) => `@group(2) @binding(${slot * 2 + 3}) var uTexture${slot}: texture_2d<f32>;\n@group(2) @binding(${slot * 2 + 4}) var uSampler${slot}: sampler;`)}
${each(VARYINGS, (name) => `var<private> ${name}: vec4f;`)}
var<private> uPixelRatio: f32;
var<private> uFirst: f32;
struct Varyings {
  @builtin(position) position: vec4f,
${each(VARYINGS, (name, index) => `@location(${index}) ${index < 2 ? '' : '@interpolate(flat) '}${name}: vec4f,`)}
}
fn toFloats(bits: vec4u) -> vec4f { return bitcast<vec4f>(bits); }
fn sampleSlot(id: i32, texel: vec2f, level: f32) -> vec4f {
${eachSlot((slot) => `if ((id & ${SLOTS - 1}) == ${slot}) { return textureSampleLevel(uTexture${slot}, uSampler${slot}, texel / vec2f(textureDimensions(uTexture${slot})), level); }`)}
  return vec4f(0.0);
}
${sharedCode()}
${vertexCode()}
${fragmentCode()}
@vertex fn mainVertex(@builtin(vertex_index) vertex: u32) -> Varyings {
  uFirst = hudUniforms.uFirst;
  uPixelRatio = hudUniforms.uPixelRatio;
  let at = globalUniforms.uProjectionMatrix * globalUniforms.uWorldTransformMatrix * localUniforms.uTransformMatrix * vec3f(corner(i32(vertex)), 1.0);
  vInfo.x *= localUniforms.uColor.a * globalUniforms.uWorldColorAlpha.a;
  return Varyings(vec4f(at.xy, 0.0, 1.0), ${VARYINGS.join()});
}
@fragment fn mainFragment(given: Varyings) -> @location(0) vec4f {
${each(VARYINGS, (name) => `${name} = given.${name};`)}
  uPixelRatio = hudUniforms.uPixelRatio;
  return shade();
}`
  return GpuProgram.from({
    name: 'solid-hud',
    vertex: { source, entryPoint: 'mainVertex' },
    fragment: { source, entryPoint: 'mainFragment' },
  })
}
