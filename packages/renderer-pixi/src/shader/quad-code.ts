import {
  BOX,
  GLYPH,
  INSET_SHADOW,
  MESH,
  QUAD_WORDS,
  ROW_WORDS,
  SHADOW,
  TURNED_IMAGE,
} from '@solid-hud/core/backend'

// The one shader, in the part of WGSL that `programs.ts` can turn into GLSL: every variable has a type.
// The inputs are a quad's words, as `quads.ts` in core lays them out.
//
// vPoint: local and screen position. vInfo: opacity, clip row, a device pixel's local size, mipmap level.

/** For both stages: a packed colour, with alpha multiplied in. */
export const sharedCode = (): string => `
fn unpack(word: u32) -> vec4f {
  var color: vec4f = vec4f((vec4u(word) >> vec4u(0u, 8u, 16u, 24u)) & vec4u(255u)) / 255.0;
  return vec4f(color.rgb * color.a, color.a);
}`

/**
 * Gives a vertex's position on the screen, and sets what the fragments need. A quad has six vertices, and the bits
 * of 22 and 52 say which of them are on the right and which at the bottom.
 */
export const vertexCode = (): string => `
fn snap(value: vec2f) -> vec2f { return floor(value * uPixelRatio + 0.501) / uPixelRatio; }
fn corner(vertex: i32) -> vec2f {
  var at: i32 = (vertex / 6 + i32(uFirst)) * ${QUAD_WORDS / 4};
  var unit: vec2f = vec2f((vec2u(22u, 52u) >> vec2u(u32(vertex % 6))) & vec2u(1u));
  var matrix: vec4f = toFloats(fetchQuads(at));
  var place: vec4f = toFloats(fetchQuads(at + 1));
  var rect: vec4f = toFloats(fetchQuads(at + 2));
  vRadii = toFloats(fetchQuads(at + 3));
  var params: vec4f = toFloats(fetchQuads(at + 4));
  var colors: vec4u = fetchQuads(at + 5);
  vKind = toFloats(fetchQuads(at + 6));
  var mode: i32 = i32(vKind.x);
  var origin: vec2f = place.xy;
  var pixel: f32 = 1.0 / (sqrt(abs(matrix.x * matrix.w - matrix.y * matrix.z)) * uPixelRatio + 1e-9);
  var snaps: bool = fract(place.w * 0.5) > 0.25;
  var low: vec2f = rect.xy;
  var high: vec2f = low + rect.zw;
  var margin: f32 = select(pixel, 0.0, snaps || mode == ${GLYPH} || vKind.w < 0.0);
  vParams = params;
  vFill = unpack(colors.x);
  if (snaps && mode == ${GLYPH}) { origin = snap(origin); }
  else if (snaps && mode != ${MESH}) {
    low = (snap(origin + low * matrix.x) - origin) / matrix.x;
    high = max((snap(origin + high * matrix.x) - origin) / matrix.x, low + select(0.0, pixel, vKind.w >= 0.0));
    if (mode == ${BOX}) { vParams = max(floor(params / pixel + 0.5), sign(params)) * pixel; }
  }
  if (mode == ${SHADOW}) { margin = pixel + params.x + max(params.w, 0.0) + max(abs(params.y), abs(params.z)); }
  var local: vec2f = mix(low - margin, high + margin, unit);
  if (mode == ${MESH}) {
    var right: bool = unit.x > 0.5;
    var lower: bool = unit.y > 0.5;
    local = select(select(rect.xy, rect.zw, right), select(vRadii.zw, vRadii.xy, right), lower);
    vFill = unpack(select(select(colors.x, colors.y, right), select(colors.w, colors.z, right), lower));
  }
  var screen: vec2f = origin + matrix.xy * local.x + matrix.zw * local.y;
  vPoint = vec4f(local, screen);
  vRect = vec4f((low + high) * 0.5, (high - low) * 0.5);
  vBorder = unpack(colors.y);
  vInfo = vec4f(place.z, floor(place.w * 0.5), pixel,
    log2(max(length(params.zw - params.xy) / (length(high - low) + 1e-9) * pixel, 1.0)));
  return select(vec2f(0.0), screen, place.z > 0.0);
}`

/** Gives a fragment's colour, with alpha multiplied in. */
export const fragmentCode = (): string => `
fn words(row: f32, texel: i32) -> vec4u { return fetchTable(i32(row + 0.5) * ${ROW_WORDS / 4} + texel); }
fn distanceTo(point: vec2f, extent: vec2f, radii: vec4f) -> f32 {
  var pair: vec2f = select(radii.xw, radii.yz, point.x > 0.0);
  var radius: f32 = select(pair.x, pair.y, point.y > 0.0);
  var out2: vec2f = abs(point) - extent;
  if (radius < 0.0) { return max(max(out2.x, out2.y), (out2.x + out2.y - radius) * 0.7071); }
  out2 += radius;
  return min(max(out2.x, out2.y), 0.0) + length(max(out2, vec2f(0.0))) - radius;
}
fn cover(gap: f32, pixel: f32) -> f32 { return clamp(0.5 - gap / pixel, 0.0, 1.0); }
fn grow(radii: vec4f, by: vec4f) -> vec4f {
  return sign(radii) * max(abs(radii) + by * mix(vec4f(0.586), vec4f(1.0), step(vec4f(0.0), radii)), vec4f(0.0));
}
fn gradient(at: vec2f) -> vec4f {
  var head: vec4f = toFloats(words(vKind.y, 0));
  var shape: vec4f = toFloats(words(vKind.y, 1));
  var along: f32 = select(dot(at - 0.5, shape.xy) + 0.5, length(at - shape.xy) / max(shape.z, 1e-6), head.x > 0.5);
  var color: vec4f = vec4f(0.0);
  var start: f32 = -1e9;
  for (var index: i32 = 0; index < i32(head.y); index++) {
    var two: vec4u = words(vKind.y, 2 + (index >> 1u));
    two = select(two, two.zwxy, (index & 1) == 1);
    var next: vec4f = unpack(two.y);
    var end: f32 = toFloats(two).x;
    color = select(mix(color, next, clamp((along - start) / max(end - start, 1e-6), 0.0, 1.0)),
      color + next * select(1.0 - at.x, at.x, index == 1 || index == 2) * select(1.0 - at.y, at.y, index > 1), head.x > 1.5);
    start = end;
  }
  return color;
}
fn shade() -> vec4f {
  var mode: i32 = i32(vKind.x + 0.5);
  var pixel: f32 = vInfo.z;
  var point: vec2f = vPoint.xy - vRect.xy;
  var at: vec2f = clamp(point / vRect.zw * 0.5 + 0.5, vec2f(0.0), vec2f(1.0));
  var color: vec4f = vFill;
  var alpha: f32 = vInfo.x;
  if (mode >= ${GLYPH}) {
    var texel: vec2f = mix(vParams.xy, vParams.zw, select(at, at.yx, mode == ${TURNED_IMAGE}));
    texel = min(max(texel, min(vParams.xy, vParams.zw) + 0.5), max(vParams.xy, vParams.zw) - 0.5);
    var found: vec4f = sampleSlot(i32(vKind.y), texel, vInfo.w);
    color *= vec4f(found.rgb * select(1.0, found.a, fract(vKind.y) > 0.25), found.a);
  }
  if (mode != ${GLYPH} && mode != ${MESH} && vKind.w >= 0.0) {
    var inside: f32 = cover(distanceTo(point, vRect.zw, vRadii), pixel);
    if (mode == ${BOX}) {
      if (vKind.y > 0.5) { color = gradient(at); }
      if (dot(vParams, vec4f(1.0)) > 0.0) {
        var inner: f32 = distanceTo(point - (vParams.wx - vParams.yz) * 0.5, vRect.zw - (vParams.wx + vParams.yz) * 0.5,
          grow(vRadii, -max(vParams, vParams.wxyz)));
        color = mix(vBorder + color * (1.0 - vBorder.a), color, min(1.0, cover(inner, pixel) / max(inside, 1e-4)));
      }
    } else if (mode <= ${INSET_SHADOW}) {
      var spread: f32 = select(-vParams.w, vParams.w, mode == ${SHADOW});
      var blur: f32 = max(vParams.x, pixel * 0.5);
      var beyond: f32 = smoothstep(-blur, blur, distanceTo(point - vParams.yz, vRect.zw + spread, grow(vRadii, vec4f(spread))));
      inside = select(inside * beyond, (1.0 - inside) * (1.0 - beyond), mode == ${SHADOW});
    }
    alpha *= inside;
    if (vKind.w < 1.0) {
      var turn: f32 = abs(fract(atan2(point.x, -point.y) / 6.2831853 - vKind.z - vKind.w * 0.5 + 0.5) - 0.5);
      alpha *= cover((turn - vKind.w * 0.5) * 6.2831853 * length(point), pixel) * sign(vKind.w);
    }
  }
  var row: f32 = vInfo.y;
  for (var depth: i32 = 0; depth < 256 && row > 0.5 && alpha > 0.0; depth++) {
    var matrix: vec4f = toFloats(words(row, 0));
    var rest: vec4f = toFloats(words(row, 1));
    var area: vec4f = toFloats(words(row, 2));
    var within: vec2f = matrix.xy * vPoint.z + matrix.zw * vPoint.w + rest.xy - area.xy - area.zw * 0.5;
    alpha *= cover(distanceTo(within, area.zw * 0.5, toFloats(words(row, 3))), length(matrix.xy) / uPixelRatio + 1e-9);
    alpha *= sign(area.z * area.w);
    row = rest.z;
  }
  return color * alpha;
}`
