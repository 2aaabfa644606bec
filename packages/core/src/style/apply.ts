// Puts single values into effect. A node's value comes from an override, else a transition, else its style.
import type { StyleProp } from '../contract/style'
import type { RawStyle, Styling } from '../node/groups/styling'
import type { Node } from '../node/node'
import { VARIANTS, flattenStyle, isSimpleStyle, isVariant } from './flatten'
import { unknownProperty } from './hints'
import { PROPERTIES, type Property } from './properties'
import { stateUrls } from './state-urls'
import { Refusal, isObject } from './values'

/** How much of a bad string an error quotes. */
const MAX_QUOTED = 80

function describeValue(value: unknown): string {
  if (typeof value === 'string') return `"${value.slice(0, MAX_QUOTED)}"`
  return typeof value === 'object' ? 'this object' : String(value)
}

/** Stands for a value that was refused. */
const REFUSED = Symbol('refused')

/** Gives a value's parsed form, or reports what is wrong with it. */
function check(node: Node, key: string, property: Property | undefined, value: unknown): unknown {
  const { runtime } = node
  if (!property) {
    runtime.complain(node, key, unknownProperty(key))
    return REFUSED
  }
  try {
    return property.type.parse(value, runtime.colors)
  } catch (error) {
    const wanted = error instanceof Refusal ? error.message : 'valid'
    runtime.complain(node, key, `style.${key} cannot be ${describeValue(value)}; it must be ${wanted}`)
    return REFUSED
  }
}

/**
 * Checks one value and puts it into effect. `undefined` restores the default. So does a bad value, which is
 * reported, and for which this returns false.
 */
export function applyValue(node: Node, key: string, value: unknown): boolean {
  const property = PROPERTIES.get(key)
  const parsed = value === undefined ? undefined : check(node, key, property, value)
  property?.set(node, parsed === REFUSED ? undefined : parsed)
  return parsed !== REFUSED
}

/** Reports the unknown names and the bad transitions in a node's variants now, and not when a player first meets them. */
export function checkVariants(node: Node): void {
  const style: Styling = node.style
  const { given } = style
  style.hasVariants = !!(given.hovered || given.focused || given.pressed || given.disabled)
  if (!style.hasVariants) return
  // Painting is what loads their pictures.
  if (stateUrls(node)) node.runtime.queues.paint.add(node)
  for (const name of VARIANTS) {
    const variant = given[name] as RawStyle | undefined
    for (const key in variant) {
      const property = PROPERTIES.get(key)
      if (!isVariant(key) && (!property || key === 'transition')) check(node, key, property, variant[key])
    }
  }
}

/** Whether a style, one in a list or a variant is CSS text or a class name. */
function holdsText(style: unknown): boolean {
  if (Array.isArray(style)) return style.some(holdsText)
  if (isObject(style)) return VARIANTS.some((name) => holdsText(style[name]))
  return typeof style === 'string' && style !== ''
}

/** Turns a `style` prop into one object. It reads every signal that the style depends on. */
export function readStyle(node: Node, style: StyleProp): RawStyle {
  if (isSimpleStyle(style)) return style
  if (holdsText(style)) node.runtime.complain(node, 'style', 'style must be an object, not a string')
  return flattenStyle(style) as RawStyle
}

/** Gives a node what `readStyle` made. The next update applies it. */
export function setStyle(node: Node, given: RawStyle): void {
  const style: Styling = node.style
  style.given = given
  // Attaching a node styles it anyway.
  if (node.mount.attached) node.runtime.queues.style.add(node)
}
