// Reads a test HUD's last frame as the shader does.
import {
  GradientRow,
  GroupRow,
  LINK_FLAG_BITS,
  Link,
  LinkFlag,
  MODE_MASK,
  Mode,
  QUAD_WORDS,
  Quad,
  ROW_WORDS,
  runtimeOf,
} from '@solid-hud/core/backend'

const round = (value) => Math.round(value * 100) / 100 + 0
const floatsAt = (words, at, count) => [...words.floats.subarray(at, at + count)]
const hexOf = (packed) =>
  `#${[0, 8, 16, 24].map((shift) => ((packed >>> shift) & 255).toString(16).padStart(2, '0')).join('')}`

/** The link at a word, and those of the groups around it, innermost first. */
function linksFrom(quads, first, table) {
  const links = []
  let words = quads
  let at = first
  do {
    const flags = words.integers[at + Link.OUTER]
    links.push({
      at,
      flags,
      matrix: floatsAt(words, at + Link.MATRIX, 6),
      opacity: words.floats[at + Link.OPACITY],
    })
    words = table
    at = (flags >>> LINK_FLAG_BITS) * ROW_WORDS
  } while (at)
  return links
}

/** The upright box on the screen of a rectangle in the first link's pixels. */
function boxOf([x, y, width, height], links, table) {
  const corners = [
    [x, y],
    [x + width, y],
    [x, y + height],
    [x + width, y + height],
  ].map((corner) =>
    links.reduce(([across, down], { at, matrix: [a, b, c, d, e, f] }, index) => {
      const [scrollX, scrollY] = index ? floatsAt(table, at + GroupRow.SCROLL, 2) : [0, 0]
      return [
        a * (across - scrollX) + c * (down - scrollY) + e,
        b * (across - scrollX) + d * (down - scrollY) + f,
      ]
    }, corner),
  )
  const [xs, ys] = [0, 1].map((axis) => corners.map((corner) => corner[axis]))
  const [left, top] = [Math.min(...xs), Math.min(...ys)]
  return [left, top, Math.max(...xs) - left, Math.max(...ys) - top].map(round)
}

/** The quads that can be seen, in the order in which they are drawn. */
export function drawn(hud) {
  const { quads, order, table, count } = runtimeOf(hud.root).backend.uploads
  return [...order.integers.subarray(0, count)].flatMap((slot) => {
    const at = slot * QUAD_WORDS
    const links = linksFrom(quads, at, table)
    const opacity = links.reduce((product, link) => product * link.opacity, 1)
    if (!opacity) return []
    const mode = quads.integers[at + Quad.KIND] & MODE_MASK
    const gradient = mode === Mode.BOX && quads.integers[at + Quad.RESOURCE]
    return {
      mode: Object.keys(Mode)[mode],
      box: boxOf(floatsAt(quads, at + Quad.RECT, 4), links, table),
      color: hexOf(quads.integers[at + Quad.COLORS]),
      opacity: round(opacity),
      radii: floatsAt(quads, at + Quad.RADII, 4).map(round),
      params: floatsAt(quads, at + Quad.PARAMS, 4).map(round),
      stops: gradient ? table.integers[gradient * ROW_WORDS + GradientRow.STOP_COUNT] : 0,
      clips: links.flatMap((link, index) =>
        link.flags & LinkFlag.CLIPS
          ? [boxOf(floatsAt(table, link.at + GroupRow.RECT, 4), links.slice(index), table)]
          : [],
      ),
    }
  })
}

/** How many bytes a renderer would upload in the frame after `change`. */
export function bytesAfter(hud, change) {
  const { uploads } = runtimeOf(hud.root).backend
  const before = uploads.bytes
  change()
  hud.advance()
  return uploads.bytes - before
}
