/** Glyphs: distance fields, flat shapes and hard edges. */
export const glyphCode = `
// Glyphs are always in the atlas, which is the first texture. Naming it spares the code for the other slots.
const ATLAS: i32 = 0;
// A stroke thinner than a pixel seldom covers half of one, and would vanish at that threshold.
const LEAST_INK: f32 = 0.4;
// Below this value a field may have run out of range, and says nothing of how far the edge is.
const FIELD_FLOOR: f32 = 0.12;
const FIELD_TAPS: i32 = 64;
const GOLDEN_ANGLE: f32 = 2.3999632;
const FAR: f32 = 1e6;

// From a texel to the glyph's edge, in texels, and negative inside. It serves fields of one channel and of several.
fn fieldDistance(texel: vec2f) -> f32 {
  var color: vec4f = sampleSlot(ATLAS, clamp(texel, vParams.xy + 0.5, vParams.zw - 0.5), 0.0);
  var channels: vec3f = color.rgb / max(color.a, 1e-4);
  var median: f32 = max(min(channels.r, channels.g), min(max(channels.r, channels.g), channels.b));
  var value: f32 = min(median, color.a);
  return select((0.5 - value) * vSweep.x, FAR, value < FIELD_FLOOR);
}

// How much of a pixel a distance field covers. An outline or a blur may reach past the field's range, and then the
// edge is sought along a spiral around the texel.
fn fieldCoverage(at: vec2f) -> f32 {
  var texel: vec2f = mix(vParams.xy, vParams.zw, at);
  var pixel: f32 = (vParams.z - vParams.x) / (2.0 * vRect.z + TINY) * vPixel.x;
  var effect: vec2f = select(vec2f(0.0), vRadii.xy, has(vKind, FLAT));
  var reach: f32 = effect.x + effect.y;
  var isInRange: bool = reach == 0.0 || reach + pixel * 0.5 <= (0.5 - FIELD_FLOOR) * vSweep.x;
  var taps: i32 = select(FIELD_TAPS, 1, isInRange);
  var gap: f32 = FAR;
  for (var tap: i32 = 0; tap < taps; tap++) {
    var radius: f32 = (reach + pixel) * sqrt(f32(tap) / f32(FIELD_TAPS - 1));
    var angle: f32 = f32(tap) * GOLDEN_ANGLE;
    gap = min(gap, radius + fieldDistance(texel + radius * vec2f(cos(angle), sin(angle))));
  }
  gap -= effect.x;
  if (effect.y > pixel * 0.5) { return 1.0 - smoothstep(-effect.y, effect.y, gap); }
  return coverage(gap, pixel);
}

// What a glyph's colour is multiplied by. \`texel\` is the colour of its texture at this fragment.
fn glyphInk(texel: vec4f, at: vec2f) -> vec4f {
  if (hasRare(FIELD)) { return vec4f(fieldCoverage(at)); }
  var ink: vec4f = select(texel, vec4f(texel.a), has(vKind, FLAT));
  if (has(vKind, UNSMOOTHED)) { return ink * step(LEAST_INK, ink.a) / max(ink.a, LEAST_INK); }
  return ink;
}`
