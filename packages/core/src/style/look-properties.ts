// The properties that change the picture and never the layout.
import type { Look } from '../node/look'
import type { Node } from '../node/node'
import { filterSteps } from './filter-value'
import { LAYOUT_PROPERTIES } from './layout-properties'
import { gradientFill, imageSource, mask, point, shadows, slice } from './paint-values'
import { timing, transitionOf } from './transition-value'
import {
  type ValueType,
  between,
  color,
  length,
  number,
  oneOf,
  oneToFour,
  orWords,
  pixels,
  share,
  string,
  toNumber,
} from './values'

/** Queues the work that a change of a property makes necessary. */
type Spoil = (node: Node, look: Look) => void

export interface LookProperty<Value> {
  readonly type: ValueType<Value>
  readonly spoil: Spoil | undefined
  /** Each has a setter of its own, since thousands can run in a frame and a named field is quicker than a keyed one. */
  write(look: Look, value: Value): void
}

type LookProperties = { [Name in Exclude<keyof Look, 'moves' | 'hasEffects'>]: LookProperty<Look[Name]> }

const property = <Value>(
  type: ValueType<Value>,
  spoil: Spoil | undefined,
  write: (look: Look, value: Value) => void,
): LookProperty<Value> => ({ type, spoil, write })

const paint = (node: Node): void => node.runtime.queues.paint.add(node)
const place = (node: Node): void => node.runtime.queues.place.add(node)
const pointer = (node: Node): void => node.runtime.pointerChanged()

function moves(node: Node, look: Look): void {
  look.moves = true
  place(node)
}

/** A span has no quads of its own, so its paragraph must be painted again. */
function hides(node: Node): void {
  place(node)
  if (node.mount.inText) node.content?.restyled?.(node.style.text)
}

function fades(node: Node, look: Look): void {
  look.moves = true
  hides(node)
}

/** A clip has the node's corners too. */
function corners(node: Node): void {
  place(node)
  paint(node)
}

function effects(node: Node, look: Look): void {
  look.hasEffects = true
  hides(node)
}

/** A mask is an effect, and a quad of the node's too. */
function masks(node: Node, look: Look): void {
  effects(node, look)
  paint(node)
}

/** At a right angle, a skewed box would have no end. */
const skew = between(-89, 89)

function order(node: Node): void {
  const { mount, runtime } = node
  // A span must then paint its own glyphs.
  if (mount.inText) paint(node)
  if (mount.host) runtime.queues.order.add(mount.host)
}

/** The table of them. `isProperty` knows the names of all properties, for `transition` to check its own. */
export function lookProperties(isProperty: (name: string) => boolean): LookProperties {
  return {
    opacity: property(share, fades, (look, value) => {
      look.opacity = value
    }),
    visibility: property(oneOf('visible', 'hidden'), hides, (look, value) => {
      look.visibility = value
    }),
    translateX: property(length, moves, (look, value) => {
      look.translateX = value
    }),
    translateY: property(length, moves, (look, value) => {
      look.translateY = value
    }),
    scale: property(number, moves, (look, value) => {
      look.scale = value
    }),
    scaleX: property(number, moves, (look, value) => {
      look.scaleX = value
    }),
    scaleY: property(number, moves, (look, value) => {
      look.scaleY = value
    }),
    rotate: property(number, moves, (look, value) => {
      look.rotate = value
    }),
    skewX: property(skew, moves, (look, value) => {
      look.skewX = value
    }),
    skewY: property(skew, moves, (look, value) => {
      look.skewY = value
    }),
    transformOrigin: property(point, place, (look, value) => {
      look.transformOrigin = value
    }),
    scrollX: property(pixels, moves, (look, value) => {
      look.scrollX = value
    }),
    scrollY: property(pixels, moves, (look, value) => {
      look.scrollY = value
    }),
    display: property(LAYOUT_PROPERTIES.display, place, (look, value) => {
      look.display = value
    }),
    overflow: property(LAYOUT_PROPERTIES.overflow, place, (look, value) => {
      look.overflow = value
    }),
    zIndex: property({ parse: toNumber }, order, (look, value) => {
      look.zIndex = value
    }),
    borderRadius: property(oneToFour(length), corners, (look, value) => {
      look.borderRadius = value
    }),
    borderTopLeftRadius: property(length, corners, (look, value) => {
      look.borderTopLeftRadius = value
    }),
    borderTopRightRadius: property(length, corners, (look, value) => {
      look.borderTopRightRadius = value
    }),
    borderBottomRightRadius: property(length, corners, (look, value) => {
      look.borderBottomRightRadius = value
    }),
    borderBottomLeftRadius: property(length, corners, (look, value) => {
      look.borderBottomLeftRadius = value
    }),
    cornerShape: property(oneOf('round', 'bevel'), corners, (look, value) => {
      look.cornerShape = value
    }),
    backgroundColor: property(color, paint, (look, value) => {
      look.backgroundColor = value
    }),
    backgroundGradient: property(orWords(gradientFill, { none: undefined }), paint, (look, value) => {
      look.backgroundGradient = value
    }),
    backgroundImage: property(orWords(imageSource, { none: undefined }), paint, (look, value) => {
      look.backgroundImage = value
    }),
    backgroundSlice: property(slice, paint, (look, value) => {
      look.backgroundSlice = value
    }),
    backgroundRepeat: property(oneOf('stretch', 'repeat', 'round'), paint, (look, value) => {
      look.backgroundRepeat = value
    }),
    borderColor: property(color, paint, (look, value) => {
      look.borderColor = value
    }),
    boxShadow: property(orWords(shadows, { none: undefined }), paint, (look, value) => {
      look.boxShadow = value
    }),
    tint: property(color, paint, (look, value) => {
      look.tint = value
    }),
    objectFit: property(oneOf('fill', 'contain', 'cover', 'none', 'scale-down'), paint, (look, value) => {
      look.objectFit = value
    }),
    trimTop: property(share, paint, (look, value) => {
      look.trimTop = value
    }),
    trimRight: property(share, paint, (look, value) => {
      look.trimRight = value
    }),
    trimBottom: property(share, paint, (look, value) => {
      look.trimBottom = value
    }),
    trimLeft: property(share, paint, (look, value) => {
      look.trimLeft = value
    }),
    sweep: property(number, paint, (look, value) => {
      look.sweep = value
    }),
    sweepStart: property(number, paint, (look, value) => {
      look.sweepStart = value
    }),
    isolation: property(oneOf('auto', 'isolate'), effects, (look, value) => {
      look.isolation = value
    }),
    filter: property<Look['filter']>(filterSteps, effects, (look, value) => {
      look.filter = value
    }),
    backdropFilter: property<Look['filter']>(filterSteps, effects, (look, value) => {
      look.backdropFilter = value
    }),
    mixBlendMode: property(oneOf('normal', 'add', 'multiply', 'screen'), effects, (look, value) => {
      look.mixBlendMode = value
    }),
    maskImage: property(orWords(mask, { none: undefined }), masks, (look, value) => {
      look.maskImage = value
    }),
    layoutTransition: property(orWords(timing, { none: undefined }), place, (look, value) => {
      look.layoutTransition = value
    }),
    pointerEvents: property(oneOf('auto', 'solid', 'through', 'none'), pointer, (look, value) => {
      look.pointerEvents = value
    }),
    cursor: property(string, pointer, (look, value) => {
      look.cursor = value
    }),
    transition: property(transitionOf(isProperty), undefined, (look, value) => {
      look.transition = value
    }),
  }
}
