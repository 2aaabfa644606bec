// What lies behind a text is often not known: the game, a picture, some part of a gradient. So each backdrop is kept as
// the darkest and the lightest that it could be, and a text is at fault only if it fails on both.
import type { Point } from '../contract/node'
import type { Node } from '../node/node'
import { resolveColor } from '../paint/shape-quad'
import { CONTRAST } from './profiles'
import { type Rule, type Run, quoted, rounded, scaleOf, unclippedPart } from './survey'

/** Red, green and blue, from 0 to 1. */
type Rgb = readonly number[]

interface Paint {
  readonly rgb: Rgb
  readonly alpha: number
}

/** The darkest and the lightest that something could be. */
type Range = readonly [dark: Rgb, light: Rgb]

const UNKNOWN: Range = [
  [0, 0, 0],
  [1, 1, 1],
]
const NO_PAINT: Paint = { rgb: UNKNOWN[0], alpha: 0 }
const ANY_PAINT: readonly Paint[] = UNKNOWN.map((rgb) => ({ rgb, alpha: 1 }))
/** Where along each line the backdrop is sampled. */
const SAMPLES = [0.1, 0.5, 0.9]
/** WCAG's weights of red, green and blue, and the glare that it adds to both sides of a ratio. */
const LUMINANCE_WEIGHTS = [0.2126, 0.7152, 0.0722]
const FLARE = 0.05

function paintOf(node: Node, color: number): Paint {
  const packed = resolveColor(node, color)
  const channel = (index: number): number => ((packed >>> (index * 8)) & 0xff) / 0xff
  return { rgb: [channel(0), channel(1), channel(2)], alpha: channel(3) * node.placement.alpha }
}

const over = ({ rgb, alpha }: Paint, beneath: Rgb): Rgb =>
  beneath.map((value, index) => value + (rgb[index]! - value) * alpha)

/** The relative luminance of an sRGB colour, as WCAG defines it. */
function luminance(rgb: Rgb): number {
  const linear = (value: number): number =>
    value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4
  return rgb.reduce((sum, value, index) => sum + linear(value) * LUMINANCE_WEIGHTS[index]!, 0)
}

function ratioOf(a: Rgb, b: Rgb): number {
  const [one, other] = [luminance(a) + FLARE, luminance(b) + FLARE]
  return Math.max(one, other) / Math.min(one, other)
}

/** The range after one of some paints has been laid over it. */
function coveredBy(paints: readonly Paint[], range: Range): Range {
  const results = paints.flatMap((paint) => range.map((rgb) => over(paint, rgb)))
  results.sort((a, b) => luminance(a) - luminance(b))
  return [results[0]!, results.at(-1)!]
}

/** Each coat that a node gives to its box, as the paints that it could be at any one point. */
function coatsOf(node: Node): (readonly Paint[])[] {
  const { look } = node.style
  const coats: (readonly Paint[])[] = []
  const fill = paintOf(node, look.backgroundColor)
  if (fill.alpha) coats.push([fill])
  if (look.backgroundGradient)
    coats.push(look.backgroundGradient.stops.map(({ color }) => paintOf(node, color)))
  if (look.backgroundImage || (node.content && node.kind !== 'text')) coats.push(ANY_PAINT)
  const isPartial = look.sweep !== 1 || look.trimLeft || look.trimRight || look.trimTop || look.trimBottom
  return isPartial ? coats.map((paints) => [...paints, NO_PAINT]) : coats
}

const isUnclipped = (node: Node, point: Point): boolean =>
  !!unclippedPart(node, { ...point, width: 1, height: 1 })

function covers(node: Node, point: Point): boolean {
  const { x, y } = node.toLocal(point)
  return x >= 0 && y >= 0 && x < node.box.width && y < node.box.height && isUnclipped(node, point)
}

/** The best ratio that a run could have on a backdrop. WCAG lets an outline or a halo stand for the backdrop. */
function bestRatio({ owner }: Run, backdrop: Range): number {
  const { color, textGradient, textOutline, textShadow } = owner.style.text
  const inks = (textGradient?.stops.map((stop) => stop.color) ?? [color]).map((each) => paintOf(owner, each))
  const halos = [textOutline, textShadow].flatMap((halo) => (halo ? paintOf(owner, halo.color) : []))
  const grounds = [...backdrop, ...halos.flatMap((halo) => backdrop.map((rgb) => over(halo, rgb)))]
  return Math.max(...inks.flatMap((ink) => grounds.map((ground) => ratioOf(over(ink, ground), ground))))
}

export const lowContrast: Rule = function* ({ nodes, texts, zoom }) {
  const order = new Map(nodes.map((node, index) => [node, index]))
  const painted = nodes.map((node) => ({ node, coats: coatsOf(node) })).filter(({ coats }) => coats.length)

  function backdropAt(owner: Node, point: Point): Range {
    const isInView = isUnclipped(owner, point)
    let range = UNKNOWN
    for (const { node, coats } of painted) {
      if (order.get(node)! > order.get(owner)!) break
      // A text that is scrolled out of view will be seen on the boxes that hold it.
      const isBehind = isInView ? covers(node, point) : node.contains(owner)
      if (isBehind) for (const paints of coats) range = coveredBy(paints, range)
    }
    return range
  }

  for (const { node, runs } of texts) {
    for (const run of runs) {
      const { owner, font, areas, words } = run
      // WCAG excuses what is disabled. Emoji bring their own colours.
      if (owner.style.disabled || !order.has(owner) || !/[\p{L}\p{N}]/u.test(words)) continue
      const points = areas.flatMap(({ x, y, width, height }) =>
        SAMPLES.map((share) => ({ x: x + width * share, y: y + height / 2 })),
      )
      const ratio = points.reduce(
        (least, point) => Math.min(least, bestRatio(run, backdropAt(owner, point))),
        Infinity,
      )
      const large = font.weight >= CONTRAST.bold ? CONTRAST.largeBoldSize : CONTRAST.largeSize
      const wanted = font.size * scaleOf(node) * zoom >= large ? CONTRAST.large : CONTRAST.normal
      if (ratio >= wanted) continue
      const found = `${quoted(owner.textContent)} has a contrast of ${rounded(ratio)}:1 at best`
      yield [owner, `${found}, and WCAG 1.4.3 asks for ${wanted}:1.`]
    }
  }
}
