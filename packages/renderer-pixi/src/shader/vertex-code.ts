import { MAX_LAYER_SIDE } from '@solid-hud/core/backend'

/** The vertex stage. `corner` gives a vertex's place on the screen, and sets the varyings. */
export const vertexCode = `
// A quad is two triangles. Bit n of each mask says whether vertex n is on that side.
const QUAD_VERTICES: i32 = 6;
const RIGHT_VERTICES: u32 = 22u;
const BOTTOM_VERTICES: u32 = 52u;
const MAX_LAYER_SIDE: f32 = ${MAX_LAYER_SIDE}.0;

// A quad's links, followed all the way out to the screen.
struct Place {
  matrix: vec4f,
  offset: vec2f,
  opacity: f32,
  // The same as far as the innermost clip, whose row and count are in \`clips\`.
  clipMatrix: vec4f,
  clipOffset: vec2f,
  clips: vec2i,
  // The row of the innermost colour filter, and the flags of all the groups.
  recolor: i32,
  flags: u32,
};

// The slot of the quad that is drawn at this place in the order.
fn slotAt(entry: i32) -> i32 {
  var four: vec4u = fetchOrder(entry / TEXEL_WORDS);
  var pair: vec2u = select(four.xy, four.zw, (entry & 2) != 0);
  return i32(select(pair.x, pair.y, (entry & 1) != 0));
}

// The four words of a quad from \`word\` on.
fn quadWords(slot: i32, word: i32) -> vec4u {
  return fetchQuads((slot * QUAD_WORDS + word) / TEXEL_WORDS);
}

fn followLinks(own: Link) -> Place {
  var place: Place = Place(own.matrix, own.offset, own.opacity, own.matrix, own.offset, vec2i(0), 0, 0u);
  var row: i32 = own.outer;
  for (var depth: i32 = 0; row != 0 && place.opacity > 0.0 && depth < MAX_GROUP_DEPTH; depth++) {
    var group: Link = groupLink(row);
    place.offset -= groupScroll(row);
    if (has(group.flags, CLIPS)) {
      if (place.clips.y == 0) {
        place.clipMatrix = place.matrix;
        place.clipOffset = place.offset;
        place.clips.x = row;
      }
      place.clips.y += 1;
    }
    place.matrix = vec4f(turn(group.matrix, place.matrix.xy), turn(group.matrix, place.matrix.zw));
    place.offset = turn(group.matrix, place.offset) + group.offset;
    place.opacity *= group.opacity;
    place.flags |= group.flags;
    if (place.recolor == 0 && has(group.flags, RECOLORS)) { place.recolor = row; }
    row = group.outer;
  }
  return place;
}

// The point in an upright quad's own pixels that lands on the device pixel nearest to \`point\`.
fn snapLocal(place: Place, point: vec2f) -> vec2f {
  return (snap(place.offset + point * place.matrix.x) - place.offset) / place.matrix.x;
}

// An upright quad's two corners, moved onto device pixels.
fn snapCorners(place: Place, corners: vec4f, pixel: f32) -> vec4f {
  // A glyph already lies on whole pixels from its text's origin, so only that origin moves.
  if ((vKind & MODE_MASK) == MODE_GLYPH) { return corners + snapLocal(place, vec2f(0.0)).xyxy; }
  var low: vec2f = snapLocal(place, corners.xy);
  // A thin box stays one pixel wide, but a cell of a nine-slice must not overlap its neighbour.
  var least: f32 = select(pixel, 0.0, has(vKind, HARD_EDGES));
  return vec4f(low, max(snapLocal(place, corners.zw), low + least));
}

// Border widths in whole device pixels. One that is there at all gets at least one.
fn snapBorders(widths: vec4f, pixel: f32) -> vec4f {
  return max(floor(widths / pixel + 0.5), sign(widths)) * pixel;
}

// How far past its rectangle a quad paints.
fn reachOf(snaps: bool, pixel: f32) -> f32 {
  var mode: u32 = vKind & MODE_MASK;
  if (hasRare(ERASES)) { return pixel * MAX_LAYER_SIDE; }
  if (mode == MODE_SHADOW) {
    var blur: f32 = vParams.x;
    var shift: vec2f = abs(vParams.yz);
    var spread: f32 = vParams.w;
    return pixel + blur + max(spread, 0.0) + max(shift.x, shift.y);
  }
  var hasSoftEdges: bool = mode != MODE_GLYPH && !has(vKind, HARD_EDGES);
  // A pixel of pixel art is painted whole if its middle is inside.
  return select(0.0, pixel, !snaps && (hasSoftEdges || isPixelArt()));
}

// How far in from its rectangle a border or a shadow can paint.
fn depthOf(pixel: f32) -> f32 {
  var mode: u32 = vKind & MODE_MASK;
  var sizes: vec4f = abs(vParams);
  var radii: vec4f = abs(vRadii);
  var depth: f32 = pixel + max(max(radii.x, radii.y), max(radii.z, radii.w));
  if (mode == MODE_BOX) { return depth + max(max(sizes.x, sizes.y), max(sizes.z, sizes.w)); }
  return depth + select(0.0, sizes.x + max(sizes.y, sizes.z) + sizes.w, mode == MODE_INSET_SHADOW);
}

// A strip runs between two of the quad's corners, and from the outer edge of its paint to the inner.
fn stripCorner(side: vec2f, reach: f32) -> vec2f {
  var index: u32 = ((vKind >> STRIP_SIDE_SHIFT) + u32(side.x)) & 3u;
  var outwards: vec2f = vec2f(select(-1.0, 1.0, index == 1u || index == 2u), select(-1.0, 1.0, index >= 2u));
  var inner: vec2f = max(vRect.zw - depthOf(vPixel.x), vec2f(0.0));
  return vRect.xy + outwards * select(vRect.zw + reach, inner, side.y > 0.5);
}

// One corner of a rectangular quad, in its own pixels. \`side\` is 0 or 1 on each axis.
fn rectCorner(place: Place, rect: vec4f, side: vec2f, snaps: bool) -> vec2f {
  var pixel: f32 = vPixel.x;
  var corners: vec4f = vec4f(rect.xy, rect.xy + rect.zw);
  if (snaps) { corners = snapCorners(place, corners, pixel); }
  if (snaps && (vKind & MODE_MASK) == MODE_BOX) { vParams = snapBorders(vParams, pixel); }
  vRect = vec4f(corners.xy + corners.zw, corners.zw - corners.xy) * 0.5;
  var reach: vec4f = vec4f(reachOf(snaps, pixel));
  if (has(vKind, STRIP)) { return stripCorner(side, reach.x); }
  if (!snaps) { reach = max(reach, outerSides() * pixel); }
  return mix(corners.xy - reach.xz, corners.zw + reach.yw, side);
}

// One corner of a mesh, whose four run clockwise from the top left. It has a colour of its own.
fn meshCorner(rect: vec4f, colors: vec4u, side: vec2f) -> vec2f {
  var right: bool = side.x > 0.5;
  var bottom: bool = side.y > 0.5;
  vFill = unpack(select(select(colors.x, colors.y, right), select(colors.w, colors.z, right), bottom));
  return select(select(rect.xy, rect.zw, right), select(vRadii.zw, vRadii.xy, right), bottom);
}

// The number of the slot that holds a texture, among the four from \`first\` on, or 0 if none does.
fn slotAmong(ids: vec4f, first: f32, id: u32) -> f32 {
  return dot(step(abs(ids - f32(id)), vec4f(0.5)), vec4f(0.0, 1.0, 2.0, 3.0) + first);
}

// Which of this draw call's slots holds a texture.
fn slotOf(id: u32) -> i32 {
  return i32(slotAmong(uLowSlots, 0.0, id) + slotAmong(uMiddleSlots, 4.0, id) + slotAmong(uHighSlots, 8.0, id));
}

// Hands on the words that only the fragments interpret.
fn passOn(slot: i32, colors: vec4u) {
  var last: vec4u = quadWords(slot, QUAD_KIND);
  vKind = last.x;
  vResource = select(i32(last.y), slotOf(last.y), (vKind & MODE_MASK) >= MODE_GLYPH);
  vSweep = toFloats(last).zw;
  vRadii = toFloats(quadWords(slot, QUAD_RADII));
  vParams = toFloats(quadWords(slot, QUAD_PARAMS));
  vFill = unpack(colors.x);
  vBorder = unpack(colors.y);
}

fn corner(vertex: i32) -> vec2f {
  var slot: i32 = slotAt(vertex / QUAD_VERTICES + i32(firstEntry));
  var own: Link = toLink(quadWords(slot, LINK_MATRIX), quadWords(slot, LINK_OFFSET));
  var place: Place = followLinks(own);
  // All six vertices of an unseen quad fall on one point, so it has no fragments.
  if (place.opacity <= 0.0) { return vec2f(0.0); }

  var colors: vec4u = quadWords(slot, QUAD_COLORS);
  passOn(slot, colors);
  var pixel: f32 = 1.0 / (scaleOf(place.matrix) * uPixelRatio + TINY);
  vPixel = vec2f(pixel, pixel * scaleOf(place.clipMatrix));
  vOpacity = place.opacity;
  vRows = vec3i(place.clips, place.recolor);
  if (has(place.flags, ADDS)) { vKind |= ADDITIVE; }

  var rect: vec4f = toFloats(quadWords(slot, QUAD_RECT));
  var side: vec2f = vec2f((vec2u(RIGHT_VERTICES, BOTTOM_VERTICES) >> vec2u(u32(vertex % QUAD_VERTICES))) & vec2u(1u));
  if ((vKind & MODE_MASK) == MODE_MESH) { vLocal = meshCorner(rect, colors, side); }
  else { vLocal = rectCorner(place, rect, side, has(own.flags, SNAPS)); }
  vClipPoint = turn(place.clipMatrix, vLocal) + place.clipOffset;
  vScreen = turn(place.matrix, vLocal) + place.offset;
  return vScreen;
}`
