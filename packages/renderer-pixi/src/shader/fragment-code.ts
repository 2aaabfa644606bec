import { glyphCode } from './glyph-code'
import { sampleCode } from './sample-code'

/** Distances to the edges of shapes, which are negative inside, and the share of a pixel that they cover. */
const shapeCode = `
const FULL_TURN: f32 = 6.2831853;
const HALF_ROOT_TWO: f32 = 0.7071;
// A bevel's cut grows by this much, 2 - sqrt(2), for each unit that its edges move outwards.
const BEVEL_GROWTH: f32 = 0.586;

// From a point to a box around the origin, with these half sizes and radii. A negative radius is a bevel.
fn distanceToBox(point: vec2f, extent: vec2f, radii: vec4f) -> f32 {
  var pair: vec2f = select(radii.xw, radii.yz, point.x > 0.0);
  var radius: f32 = select(pair.x, pair.y, point.y > 0.0);
  var beyond: vec2f = abs(point) - extent;
  if (radius < 0.0) { return max(max(beyond.x, beyond.y), (beyond.x + beyond.y - radius) * HALF_ROOT_TWO); }
  beyond += radius;
  return min(max(beyond.x, beyond.y), 0.0) + length(max(beyond, vec2f(0.0))) - radius;
}

fn coverage(gap: f32, pixel: f32) -> f32 {
  return select(clamp(0.5 - gap / pixel, 0.0, 1.0), step(gap, 0.0), isPixelArt());
}

// The radii of a box whose edges have moved outwards.
fn growRadii(radii: vec4f, by: vec4f) -> vec4f {
  var rate: vec4f = mix(vec4f(BEVEL_GROWTH), vec4f(1.0), step(vec4f(0.0), radii));
  return sign(radii) * max(abs(radii) + by * rate, vec4f(0.0));
}

// How much of a pixel lies in a slice of a full turn, given by its start and its extent.
fn sweepCoverage(point: vec2f, sweep: vec2f, pixel: f32) -> f32 {
  var extent: f32 = sweep.y;
  if (extent >= 1.0) { return 1.0; }
  var middle: f32 = sweep.x + extent * 0.5;
  var fromMiddle: f32 = abs(fract(atan2(point.x, -point.y) / FULL_TURN - middle + 0.5) - 0.5);
  return coverage((fromMiddle - extent * 0.5) * FULL_TURN * length(point), pixel) * sign(extent);
}`

/** Colours from a gradient or a texture. `at` runs from 0 to 1 across the quad. */
const fillCode = `
struct Stop {
  offset: f32,
  color: vec4f,
};

// A texel holds two stops.
fn stopAt(row: i32, index: i32) -> Stop {
  var both: vec4u = rowWords(row, GRADIENT_STOPS + (index / 2) * TEXEL_WORDS);
  var words: vec4u = select(both, both.zwxy, (index & 1) == 1);
  return Stop(toFloats(words).x, unpack(words.y));
}

// How much of a corner's colour reaches a point. The corners run clockwise from the top left.
fn cornerWeight(index: i32, at: vec2f) -> f32 {
  return select(1.0 - at.x, at.x, index == 1 || index == 2) * select(1.0 - at.y, at.y, index >= 2);
}

fn distanceAlong(row: i32, kind: u32, at: vec2f) -> f32 {
  var geometry: vec4f = toFloats(rowWords(row, GRADIENT_GEOMETRY));
  var alongLine: f32 = dot(at - 0.5, geometry.xy) + 0.5;
  var alongRadius: f32 = length(at - geometry.xy) / max(geometry.z, 1e-6);
  return select(alongLine, alongRadius, kind == GRADIENT_RADIAL);
}

// One loop reads the stops of every kind, because a software GPU pays for each fetch in the code, reached or not.
fn gradientColor(row: i32, at: vec2f) -> vec4f {
  var head: vec4u = rowWords(row, GRADIENT_KIND);
  var along: f32 = distanceAlong(row, head.x, at);
  var color: vec4f = vec4f(0.0);
  var start: f32 = 0.0;
  for (var index: i32 = 0; index < i32(head.y); index++) {
    var stop: Stop = stopAt(row, index);
    var share: f32 = clamp((along - start) / max(stop.offset - start, 1e-6), 0.0, 1.0);
    if (head.x == GRADIENT_CORNERS) { color += stop.color * cornerWeight(index, at); }
    else { color = mix(color, stop.color, select(share, 1.0, index == 0)); }
    start = stop.offset;
  }
  return color;
}

fn textureColor(inQuad: vec2f) -> vec4f {
  var at: vec2f = inQuad;
  var halfTile: vec2f = vRect.zw;
  if (hasRare(CELL)) {
    var counted: vec2f = inQuad * vRadii.xy;
    // The far edge belongs to the last tile. Past 1 lies the margin that trimming took from the picture.
    at = (counted - min(floor(counted), ceil(vRadii.xy - 1e-4) - 1.0)) / vRadii.zw;
    halfTile *= vRadii.zw / vRadii.xy;
  }
  var first: vec2f = vParams.xy;
  var last: vec2f = vParams.zw;
  var texel: vec2f = mix(first, last, select(at, at.yx, has(vKind, TURNED)));
  // Staying half a texel inside keeps the neighbours in an atlas from bleeding in.
  texel = min(max(texel, min(first, last) + 0.5), max(first, last) - 0.5);
  var texelsPerPixel: f32 = length(last - first) / (2.0 * length(halfTile) + TINY) * vPixel.x;
  if (isPixelArt()) {
    texel = floor(texel) + 0.5;
    texelsPerPixel = 1.0;
  }
  var color: vec4f = sampleSlot(vResource, texel, log2(max(texelsPerPixel, 1.0)));
  if (IS_FULL) { color *= step(max(at.x, at.y), 1.001); }
  return vec4f(color.rgb * select(1.0, color.a, has(vKind, STRAIGHT_ALPHA)), color.a);
}`

/** Boxes and their shadows. `point` counts from the quad's middle, and `inside` is how much the box covers it. */
const boxCode = `
// Lays the border over a box's fill. The widths run clockwise from the top.
fn withBorder(fill: vec4f, point: vec2f, inside: f32) -> vec4f {
  var widths: vec4f = vParams;
  if (dot(widths, vec4f(1.0)) <= 0.0) { return fill; }
  var near: vec2f = widths.wx;
  var far: vec2f = widths.yz;
  var radii: vec4f = growRadii(vRadii, -max(widths, widths.wxyz));
  var gap: f32 = distanceToBox(point - (near - far) * 0.5, vRect.zw - (near + far) * 0.5, radii);
  var border: vec4f = vBorder + fill * (1.0 - vBorder.a);
  return mix(border, fill, min(1.0, coverage(gap, vPixel.x) / max(inside, 1e-4)));
}

// A shadow is painted only outside its box, and an inset one only inside.
fn shadowCoverage(point: vec2f, inside: f32, inset: bool) -> f32 {
  var blur: f32 = max(vParams.x, vPixel.x * 0.5);
  var shift: vec2f = vParams.yz;
  var spread: f32 = select(vParams.w, -vParams.w, inset);
  var gap: f32 = distanceToBox(point - shift, vRect.zw + spread, growRadii(vRadii, vec4f(spread)));
  var beyond: f32 = select(smoothstep(-blur, blur, gap), step(0.0, gap), isPixelArt() && vParams.x == 0.0);
  return select((1.0 - inside) * (1.0 - beyond), inside * beyond, inset);
}`

/** The clips around a quad. `point` is in a group's own pixels, in which a device pixel has the size `pixel`. */
const clipCode = `
// The edges of an upright clip land on device pixels, as those of its box do.
fn snapEdge(edge: vec2f, point: vec2f, screen: vec2f, pixel: f32) -> vec2f {
  var perScreenPixel: f32 = pixel * uPixelRatio;
  return point + (snap(screen + (edge - point) / perScreenPixel) - screen) * perScreenPixel;
}

fn groupCoverage(row: i32, point: vec2f, screen: vec2f, pixel: f32, flags: u32) -> f32 {
  var rect: vec4f = toFloats(rowWords(row, GROUP_RECT));
  var low: vec2f = rect.xy;
  var high: vec2f = rect.xy + rect.zw;
  if (has(flags, SNAPS)) {
    low = snapEdge(low, point, screen, pixel);
    high = snapEdge(high, point, screen, pixel);
  }
  var gap: f32 = distanceToBox(point - (low + high) * 0.5, (high - low) * 0.5, toFloats(rowWords(row, GROUP_RADII)));
  var covered: f32 = coverage(gap, pixel + TINY) * sign(rect.z * rect.w);
  if (!IS_FULL || !has(flags, SWEEPS)) { return covered; }
  // The sweep shares a texel with the scroll.
  return covered * sweepCoverage(point - (low + high) * 0.5, toFloats(rowWords(row, GROUP_SWEEP)).zw, pixel + TINY);
}

// Follows the groups outwards from the innermost clip, until every clip has been met.
fn clipCoverage(here: Sample) -> f32 {
  var covered: f32 = 1.0;
  var row: i32 = vRows.x;
  var remaining: i32 = vRows.y;
  var point: vec2f = here.clipPoint;
  var pixel: f32 = vPixel.y;
  for (var depth: i32 = 0; remaining > 0 && covered > 0.0 && depth < MAX_GROUP_DEPTH; depth++) {
    var group: Link = groupLink(row);
    if (has(group.flags, CLIPS)) {
      covered *= groupCoverage(row, point, here.screen, pixel, group.flags);
      remaining -= 1;
    }
    if (remaining > 0) {
      row = group.outer;
      point = turn(group.matrix, point) + (group.offset - groupScroll(row));
      pixel *= scaleOf(group.matrix);
    }
  }
  return covered;
}`

/** The fragment stage. `shade` gives a fragment's colour, with alpha multiplied in. */
export const fragmentCode = `${shapeCode}
${sampleCode}
${fillCode}
${glyphCode}
${boxCode}
${clipCode}

// The colour or the gradient of a box or a glyph. A glyph's gradient covers its whole text, and takes its opacity.
fn fillColor(mode: u32, local: vec2f, at: vec2f) -> vec4f {
  var isGlyph: bool = mode == MODE_GLYPH;
  var row: i32 = select(select(0, vResource, mode == MODE_BOX), i32(vSweep.y), isGlyph);
  if (row == 0) { return vFill; }
  var inText: vec2f = clamp((local - vRadii.xy) / (vRadii.zw + TINY), vec2f(0.0), vec2f(1.0));
  return gradientColor(row, select(at, inText, isGlyph)) * select(1.0, vFill.a, isGlyph);
}

// The quad's own colour at this fragment, cut to its shape.
fn quadColor(here: Sample) -> vec4f {
  var mode: u32 = vKind & MODE_MASK;
  if (mode == MODE_MESH) { return vFill; }
  var point: vec2f = here.local - vRect.xy;
  var at: vec2f = clamp(point / vRect.zw * 0.5 + 0.5, vec2f(0.0), vec2f(1.0));
  var color: vec4f = fillColor(mode, here.local, at);
  if (mode >= MODE_GLYPH) {
    var texel: vec4f = textureColor(at);
    if (mode == MODE_GLYPH) { texel = glyphInk(texel, at); }
    color *= texel;
  }
  if (mode == MODE_GLYPH || has(vKind, HARD_EDGES)) {
    if (!IS_FULL) { return color; }
    var beyond: vec4f = vec4f(-point.x, point.x, -point.y, point.y) - vRect.zzww;
    // The sides of a cell that have no neighbour are smoothed.
    var smoothed: vec4f = mix(vec4f(-vPixel.x), beyond, select(outerSides(), vec4f(1.0), isPixelArt()));
    return color * coverage(max(max(smoothed.x, smoothed.y), max(smoothed.z, smoothed.w)), vPixel.x);
  }

  var inside: f32 = coverage(distanceToBox(point, vRect.zw, vRadii), vPixel.x);
  if (mode == MODE_BOX) {
    color = withBorder(color, point, inside);
  } else if (mode != MODE_IMAGE) {
    inside = shadowCoverage(point, inside, mode == MODE_INSET_SHADOW);
  }
  return color * inside * sweepCoverage(point, vSweep, vPixel.x);
}

// Applies the colour filters around the quad, the innermost first.
fn recolored(given: vec4f) -> vec4f {
  var color: vec4f = given;
  var row: i32 = vRows.z;
  for (var index: i32 = 0; IS_FULL && row != 0 && index < MAX_GROUP_DEPTH; index++) {
    var straight: vec4f = vec4f(color.rgb / max(color.a, TINY), 1.0);
    var red: f32 = dot(straight, toFloats(rowWords(row, RECOLOR_MATRIX)));
    var green: f32 = dot(straight, toFloats(rowWords(row, RECOLOR_MATRIX + TEXEL_WORDS)));
    var blue: f32 = dot(straight, toFloats(rowWords(row, RECOLOR_MATRIX + 2 * TEXEL_WORDS)));
    color = vec4f(clamp(vec3f(red, green, blue), vec3f(0.0), vec3f(1.0)), 1.0) * color.a;
    row = i32(rowWords(row, RECOLOR_NEXT).x);
  }
  return color;
}

fn shade() -> vec4f {
  var here: Sample = samplePoint();
  var color: vec4f = recolored(quadColor(here)) * vOpacity * clipCoverage(here);
  // On WebGPU, Pixi 8.22 erases each channel by that channel, and not by the alpha.
  if (hasRare(ERASES)) { return vec4f(1.0 - color.a); }
  // Light with no alpha hides nothing behind it, so ordinary blending adds it.
  return vec4f(color.rgb, select(color.a, 0.0, hasRare(ADDITIVE)));
}`
