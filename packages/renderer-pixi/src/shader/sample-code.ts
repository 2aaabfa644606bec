/** The point at which a fragment is shaded: its own, or in pixel art the middle of the art's pixel that it is in. */
export const sampleCode = `
// The varyings that change across a quad, at that point.
struct Sample {
  local: vec2f,
  screen: vec2f,
  clipPoint: vec2f,
};

// A little off the middle, so that all fragments of a pixel decide alike about an edge that runs through it.
const PIXEL_MIDDLE: vec2f = vec2f(0.507, 0.513);

fn samplePoint() -> Sample {
  // Derivatives must be taken before any branch.
  var points: vec4f = vec4f(vLocal, vClipPoint);
  var pointsAcross: vec4f = dpdx(points);
  var pointsDown: vec4f = dpdy(points);
  var across: vec2f = dpdx(vScreen);
  var down: vec2f = dpdy(vScreen);
  if (!isPixelArt()) { return Sample(vLocal, vScreen, vClipPoint); }

  var middle: vec2f = (floor(vScreen * uPixelRatio) + PIXEL_MIDDLE) / uPixelRatio;
  var way: vec2f = middle - vScreen;
  // The same way in fragments, across and down.
  var steps: vec2f = vec2f(way.x * down.y - way.y * down.x, way.y * across.x - way.x * across.y);
  steps /= across.x * down.y - across.y * down.x;
  points += pointsAcross * steps.x + pointsDown * steps.y;
  return Sample(points.xy, middle, points.zw);
}`
