// The programs of the filters that CSS text and blend modes need.
import type { FilterCode } from './small-filter'

/** WGSL allows no empty struct, so a program that needs no uniform has this one. */
const NO_UNIFORMS = ['uUnused']

export const COPY: FilterCode<string> = {
  name: 'solid-hud-copy',
  uniforms: NO_UNIFORMS,
  code: 'fn shade(at: vec2f) -> vec4f { return source(at); }',
}

/** A colour matrix, and an opacity in `uFade.x`. */
export const RECOLOR: FilterCode<'uRed' | 'uGreen' | 'uBlue' | 'uFade'> = {
  name: 'solid-hud-recolor',
  uniforms: ['uRed', 'uGreen', 'uBlue', 'uFade'],
  code: `
fn shade(at: vec2f) -> vec4f {
  var color: vec4f = source(at);
  var straight: vec4f = vec4f(color.rgb / max(color.a, 1e-6), 1.0);
  var changed: vec3f = vec3f(dot(straight, uRed), dot(straight, uGreen), dot(straight, uBlue));
  return vec4f(clamp(changed, vec3f(0.0), vec3f(1.0)), 1.0) * color.a * uFade.x;
}`,
}

/**
 * Five taps, `uStep.xy` apart, whose standard deviation is one step. It repeats the pixels at the edge, where Pixi's
 * own blur reads whatever the texture's last user left beyond them.
 */
export const BLUR: FilterCode<'uStep'> = {
  name: 'solid-hud-blur',
  uniforms: ['uStep'],
  code: `
fn tap(at: vec2f, steps: f32) -> vec4f {
  return source(clamp(at + uStep.xy * uInputSize.zw * steps, uInputClamp.xy, uInputClamp.zw));
}

fn shade(at: vec2f) -> vec4f {
  return (tap(at, -2.0) + tap(at, 2.0) + (tap(at, -1.0) + tap(at, 1.0)) * 4.0 + tap(at, 0.0) * 6.0) / 16.0;
}`,
}

/** Lays its input over the shape of the second texture, moved by `uShift.xy` and filled with `uInk`. */
export const SHADOW: FilterCode<'uSecondScale' | 'uShift' | 'uInk'> = {
  name: 'solid-hud-shadow',
  uniforms: ['uSecondScale', 'uShift', 'uInk'],
  code: `
fn shade(at: vec2f) -> vec4f {
  var color: vec4f = source(at);
  var caster: vec2f = clamp(at - uShift.xy * uInputSize.zw, uInputClamp.xy, uInputClamp.zw);
  return color + vec4f(uInk.rgb, 1.0) * uInk.a * second(caster * uSecondScale.xy).a * (1.0 - color.a);
}`,
}

/** Shows the second texture in the shape of its input. `uSecondScale.zw` is the last point that it has pixels for. */
export const BACKDROP: FilterCode<'uSecondScale'> = {
  name: 'solid-hud-backdrop',
  uniforms: ['uSecondScale'],
  readsBehind: true,
  code: `
fn shade(at: vec2f) -> vec4f {
  return second(min(at * uSecondScale.xy, uSecondScale.zw)) * source(at).a;
}`,
}

/** Multiplies as CSS does: where nothing is behind, the colour stays as it is. A GPU's own blending makes that black. */
export const MULTIPLY: FilterCode<string> = {
  name: 'solid-hud-multiply',
  uniforms: NO_UNIFORMS,
  readsBehind: true,
  code: `
fn shade(at: vec2f) -> vec4f {
  var color: vec4f = source(at);
  var back: vec4f = behind(at);
  return vec4f(color.rgb * (back.rgb + 1.0 - back.a), color.a);
}`,
}
