// Wraps a filter's fragment code, written in the same part of WGSL as the main shader, for each graphics API.
import {
  Filter,
  GlProgram,
  GpuProgram,
  Texture,
  TextureStyle,
  UniformGroup,
  defaultFilterVert,
} from 'pixi.js'
import { toGlsl } from '../shader/to-glsl'

/** A filter's program. */
export interface FilterCode<Name extends string> {
  readonly name: string
  /** Each is a `vec4f`. */
  readonly uniforms: readonly Name[]
  /** Whether it reads what is behind, through `behind(at)`. */
  readonly readsBehind?: boolean
  /**
   * Defines `fn shade(at: vec2f) -> vec4f`. It reads its input with `source(at)`, and a second texture with
   * `second(at)`. `uInputSize` and `uInputClamp` are Pixi's.
   */
  readonly code: string
}

function glslOf({ uniforms, readsBehind, code }: FilterCode<string>): string {
  return `in vec2 vTextureCoord;
out vec4 finalColor;
uniform sampler2D uTexture;
uniform sampler2D uSecond;
${readsBehind ? 'uniform sampler2D uBackTexture;\nvec4 behind(vec2 at) { return texture(uBackTexture, at); }' : ''}
uniform vec4 ${['uInputSize', 'uInputClamp', ...uniforms].join(', ')};
vec4 source(vec2 at) { return texture(uTexture, at); }
vec4 second(vec2 at) { return texture(uSecond, at); }
${toGlsl(code)}
void main() { finalColor = shade(vTextureCoord); }`
}

const WGSL_BEHIND = `@group(0) @binding(3) var uBackTexture: texture_2d<f32>;
fn behind(at: vec2f) -> vec4f { return textureSampleLevel(uBackTexture, uSampler, at, 0.0); }`

function wgslOf({ uniforms, readsBehind, code }: FilterCode<string>): string {
  return `
struct GlobalFilterUniforms {
  uInputSize: vec4f, uInputPixel: vec4f, uInputClamp: vec4f, uOutputFrame: vec4f, uGlobalFrame: vec4f, uOutputTexture: vec4f,
}
struct OwnUniforms { ${uniforms.map((name) => `${name}: vec4f`).join(', ')} }
@group(0) @binding(0) var<uniform> gfu: GlobalFilterUniforms;
@group(0) @binding(1) var uTexture: texture_2d<f32>;
@group(0) @binding(2) var uSampler: sampler;
${readsBehind ? WGSL_BEHIND : ''}
@group(1) @binding(0) var<uniform> own: OwnUniforms;
@group(1) @binding(1) var uSecond: texture_2d<f32>;
@group(1) @binding(2) var uSecondSampler: sampler;
${['uInputSize', 'uInputClamp', ...uniforms].map((name) => `var<private> ${name}: vec4f;`).join('\n')}
fn source(at: vec2f) -> vec4f { return textureSampleLevel(uTexture, uSampler, at, 0.0); }
fn second(at: vec2f) -> vec4f { return textureSampleLevel(uSecond, uSecondSampler, at, 0.0); }
${code}
struct Varyings { @builtin(position) position: vec4f, @location(0) at: vec2f }
@vertex fn mainVertex(@location(0) aPosition: vec2f) -> Varyings {
  let point = (aPosition * gfu.uOutputFrame.zw + gfu.uOutputFrame.xy) / gfu.uOutputTexture.xy * 2.0 - 1.0;
  return Varyings(vec4f(point.x, point.y * gfu.uOutputTexture.z, 0.0, 1.0), aPosition * gfu.uOutputFrame.zw * gfu.uInputSize.zw);
}
@fragment fn mainFragment(@location(0) at: vec2f) -> @location(0) vec4f {
  uInputSize = gfu.uInputSize;
  uInputClamp = gfu.uInputClamp;
${uniforms.map((name) => `  ${name} = own.${name};`).join('\n')}
  return shade(at);
}`
}

const VECTOR_SIZE = 4

/** A filter of one small program, at the resolution of what it is drawn on. Pixi keeps one program for equal code. */
export class SmallFilter<Name extends string = string> extends Filter {
  private readonly own: UniformGroup

  constructor(readonly program: FilterCode<Name>) {
    const { name, uniforms, readsBehind = false } = program
    const source = wgslOf(program)
    const vectors = uniforms.map(
      (each) => [each, { value: new Float32Array(VECTOR_SIZE), type: 'vec4<f32>' }] as const,
    )
    const own = new UniformGroup(Object.fromEntries(vectors))
    super({
      glProgram: GlProgram.from({
        name,
        vertex: defaultFilterVert,
        fragment: glslOf(program),
        preferredFragmentPrecision: 'highp',
      }),
      gpuProgram: GpuProgram.from({
        name,
        vertex: { source, entryPoint: 'mainVertex' },
        fragment: { source, entryPoint: 'mainFragment' },
      }),
      resources: {
        own,
        uSecond: Texture.EMPTY.source,
        uSecondSampler: new TextureStyle({ scaleMode: 'linear' }),
      },
      resolution: 'inherit',
      blendRequired: readsBehind,
    })
    this.own = own
  }

  /** Sets the first numbers of a uniform. */
  set(name: Name, values: readonly number[]): this {
    const vector = this.own.uniforms[name] as Float32Array
    vector.set(values)
    return this
  }
}
