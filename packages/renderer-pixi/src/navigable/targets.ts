import type { ActionEvent } from '@solid-hud/nav'
import type { Container } from 'pixi.js'

/** How one display object takes part in navigation. */
export interface NavigableOptions {
  /** True makes it a control, and hides its descendants. False leaves it out with them. */
  navigable?: boolean | undefined
  /** The control with the highest is where focus starts. */
  priority?: number | undefined
  /** Whether focus draws a ring. By default it does unless the object listens for hover. */
  ring?: boolean | undefined
  /** What a screen reader calls it; its `label` by default. */
  label?: string | undefined
  /** Hears actions while it has focus, before they become pointer events. Return true to consume one. */
  onAction?: ((event: ActionEvent) => boolean | void) | undefined
  /** It or a descendant has been given focus, as a scrolling container needs to know. */
  onFocusIn?: ((target: Container) => void) | undefined
  /** Keeps focus among its descendants, and is called on `cancel`. */
  onDismiss?: (() => void) | undefined
}

/** Says how an object takes part, or gives `undefined` for the usual rules. */
export type Describe = (object: Container) => NavigableOptions | undefined

const TAPS = ['pointertap', 'click', 'tap']
const PRESSES = ['pointerdown', 'pointerup', 'mousedown', 'mouseup', 'touchstart', 'touchend']

export const listensTo = (object: Container, names: readonly string[]): boolean =>
  names.some((name) => object.listenerCount(name) > 0 || object[`on${name}` as 'onclick'])

/** The controls in a tree, in its order, and the object that holds focus in, if one does. */
export function findTargets(
  root: Container,
  describe: Describe,
  skip?: Container,
): { targets: Container[]; modal: Container | undefined } {
  const targets: Container[] = []
  let modal: Container | undefined
  function visit(object: Container): void {
    const options =
      object.destroyed || !object.visible || object === skip ? undefined : (describe(object) ?? {})
    if (!options || options.navigable === false || object.eventMode === 'none') return
    if (options.navigable) {
      targets.push(object)
      return
    }
    if (options.onDismiss) modal = object
    const before = targets.length
    if (object.interactiveChildren) object.children.forEach(visit)
    // Something that holds controls and hears only downs and ups is being dragged, not pressed.
    const isControl = listensTo(object, TAPS) || (targets.length === before && listensTo(object, PRESSES))
    if (isControl && object.parent && object.isInteractive()) targets.splice(before, 0, object)
  }
  visit(root)
  return { targets: modal ? targets.filter((target) => lineage(target).includes(modal!)) : targets, modal }
}

/** An object and its ancestors, innermost first. */
export function lineage(object: Container): Container[] {
  const line = [object]
  for (let at = object.parent; at; at = at.parent) line.push(at)
  return line
}
