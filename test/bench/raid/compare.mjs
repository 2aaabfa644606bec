import { PNG } from 'pngjs'
import { BAR, FRAME, ICON, NAME, NUMBER, placeOf, screenFor } from './scene.mjs'

/** Rasterisers round and hint differently: an edge may be off by this many pixels. */
const EDGE_TOLERANCE = 2
const COLOR_TOLERANCE = 6
/** A pixel is ink when its green is above this: text, the icon and the fill are, the panel and track are not. */
const INK = 96

const PARTS = { icon: ICON, name: NAME, number: NUMBER, bar: BAR }
const PROBES = { corner: [0, 0], panel: [FRAME.width / 2, 1], icon: [ICON.x + 7, ICON.y + 7] }

function inkEdges({ data, width }, origin, part) {
  const edges = [part.width, part.height, 0, 0]
  for (let y = 0; y < part.height; y++) {
    for (let x = 0; x < part.width; x++) {
      if (data[((origin.y + part.y + y) * width + origin.x + part.x + x) * 4 + 1] <= INK) continue
      edges.splice(0, 4, Math.min(edges[0], x), Math.min(edges[1], y), Math.max(edges[2], x), y)
    }
  }
  // No ink is a bar of no length, at the part's left.
  return edges[0] === part.width ? [0, 0, 0, part.height - 1] : edges
}

function colorAt({ data, width }, origin, [x, y]) {
  const at = ((origin.y + y) * width + origin.x + x) * 4
  return [...data.subarray(at, at + 3)]
}

/** Where two screenshots of the raid differ: in the extent of a part's ink, or in a colour. */
export function differences(bytesA, bytesB, count) {
  const pictures = [PNG.sync.read(bytesA), PNG.sync.read(bytesB)]
  const found = []
  for (let index = 0; index < count; index++) {
    const origin = placeOf(index, screenFor(count).columns)
    const compare = (things, read, tolerance) => {
      for (const [name, thing] of Object.entries(things)) {
        const [a, b] = pictures.map((picture) => read(picture, origin, thing))
        if (a.some((value, at) => Math.abs(value - b[at]) > tolerance)) {
          found.push(`frame ${index}, ${name}: ${a} against ${b}`)
        }
      }
    }
    compare(PARTS, inkEdges, EDGE_TOLERANCE)
    compare(PROBES, colorAt, COLOR_TOLERANCE)
  }
  return found
}
