import { GlProgram, GpuProgram, type VertexFormat } from 'pixi.js'
import { fragmentCode, vertexCode } from './quad-code'

/** How many textures one draw call can use. A texture's slot is its id modulo this. */
export const SLOTS = 8

/** The attributes of an instance: name, format and first word. */
export const ATTRIBUTES: readonly (readonly [string, VertexFormat, number])[] = [
  ['aMatrix', 'float32x4', 0],
  ['aPlace', 'float32x4', 4],
  ['aRect', 'float32x4', 8],
  ['aRadii', 'float32x4', 12],
  ['aParams', 'float32x4', 16],
  ['aColor0', 'unorm8x4', 20],
  ['aColor1', 'unorm8x4', 21],
  ['aColor2', 'unorm8x4', 22],
  ['aColor3', 'unorm8x4', 23],
  ['aKind', 'float32x4', 24],
]

/** The first two are interpolated. */
const VARYINGS = ['vPoint', 'vFill', 'vRect', 'vRadii', 'vParams', 'vBorder', 'vKind', 'vInfo']

const each = <T>(list: readonly T[], line: (item: T, index: number) => string): string =>
  list.map(line).join('\n')
const eachSlot = (line: (slot: number) => string): string => each([...Array(SLOTS).keys()], line)

function toGlsl(wgsl: string): string {
  return wgsl
    .replace(/fn (\w+\(.*?\)) -> (\w+)/g, '$2 $1')
    .replace(/(?:var )?(\w+): (\w+)/g, '$2 $1')
    .replace(/\bvec(\d)f\b/g, 'vec$1')
    .replace(/\bvec(\d)u\b/g, 'uvec$1')
    .replace(/\b[fiu]32\b/g, (type) => (type === 'f32' ? 'float' : type === 'i32' ? 'int' : 'uint'))
}

export function createGlProgram(): GlProgram {
  const head = (direction: string): string => `#version 300 es
precision highp float;
precision highp int;
#define select(a, b, c) ((c) ? (b) : (a))
#define atan2 atan
#define toFloats uintBitsToFloat
uniform float uPixelRatio;
${each(VARYINGS, (name, index) => `${index < 2 ? '' : 'flat '}${direction} vec4 ${name};`)}`
  return GlProgram.from({
    name: 'solid-hud',
    preferredFragmentPrecision: 'highp',
    vertex: `${head('out')}
in vec2 aPosition;
${each(ATTRIBUTES, ([name]) => `in vec4 ${name};`)}
uniform mat3 uProjectionMatrix;
uniform mat3 uWorldTransformMatrix;
uniform mat3 uTransformMatrix;
uniform vec4 uColor;
uniform vec4 uWorldColorAlpha;
${toGlsl(vertexCode())}
void main() {
  gl_Position = vec4((uProjectionMatrix * uWorldTransformMatrix * uTransformMatrix * vec3(corner(), 1.0)).xy, 0.0, 1.0);
  vInfo.x *= uColor.a * uWorldColorAlpha.a;
}`,
    fragment: `${head('in')}
uniform highp usampler2D uTable;
${eachSlot((slot) => `uniform sampler2D uTexture${slot};`)}
out vec4 finalColor;
uvec4 fetchTable(int x, int y) { return texelFetch(uTable, ivec2(x, y), 0); }
vec4 sampleSlot(int id, vec2 texel, float level) {
${eachSlot((slot) => `if ((id & ${SLOTS - 1}) == ${slot}) return textureLod(uTexture${slot}, texel / vec2(textureSize(uTexture${slot}, 0)), level);`)}
  return vec4(0.0);
}
${toGlsl(fragmentCode())}
void main() { finalColor = shade(); }`,
  })
}

export function createGpuProgram(): GpuProgram {
  const inputs = [['aPosition', 'vec2f'], ...ATTRIBUTES.map(([name]) => [name, 'vec4f'])]
  const source = `
struct GlobalUniforms { uProjectionMatrix: mat3x3<f32>, uWorldTransformMatrix: mat3x3<f32>, uWorldColorAlpha: vec4<f32>, uResolution: vec2<f32> }
struct LocalUniforms { uTransformMatrix: mat3x3<f32>, uColor: vec4<f32>, uRound: f32 }
struct HudUniforms { uPixelRatio: f32 }
@group(0) @binding(0) var<uniform> globalUniforms: GlobalUniforms;
@group(1) @binding(0) var<uniform> localUniforms: LocalUniforms;
@group(2) @binding(0) var<uniform> hudUniforms: HudUniforms;
@group(2) @binding(1) var uTable: texture_2d<u32>;
${eachSlot((slot) => `@group(2) @binding(${slot * 2 + 2}) var uTexture${slot}: texture_2d<f32>;\n@group(2) @binding(${slot * 2 + 3}) var uSampler${slot}: sampler;`)}
${each([...inputs, ...VARYINGS.map((name) => [name, 'vec4f']), ['uPixelRatio', 'f32']], ([name, type]) => `var<private> ${name}: ${type};`)}
struct Inputs { ${each(inputs, ([name, type], index) => `@location(${index}) ${name}: ${type},`)} }
struct Varyings {
  @builtin(position) position: vec4f,
${each(VARYINGS, (name, index) => `@location(${index}) ${index < 2 ? '' : '@interpolate(flat) '}${name}: vec4f,`)}
}
fn toFloats(bits: vec4u) -> vec4f { return bitcast<vec4f>(bits); }
fn fetchTable(x: i32, y: i32) -> vec4u { return textureLoad(uTable, vec2i(x, y), 0); }
fn sampleSlot(id: i32, texel: vec2f, level: f32) -> vec4f {
${eachSlot((slot) => `if ((id & ${SLOTS - 1}) == ${slot}) { return textureSampleLevel(uTexture${slot}, uSampler${slot}, texel / vec2f(textureDimensions(uTexture${slot})), level); }`)}
  return vec4f(0.0);
}
${vertexCode()}
${fragmentCode()}
@vertex fn mainVertex(given: Inputs) -> Varyings {
${each(inputs, ([name]) => `${name} = given.${name};`)}
  uPixelRatio = hudUniforms.uPixelRatio;
  let at = globalUniforms.uProjectionMatrix * globalUniforms.uWorldTransformMatrix * localUniforms.uTransformMatrix * vec3f(corner(), 1.0);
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
