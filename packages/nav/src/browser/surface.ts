// The surface is the element that a game is played on. These say what belongs to it, through shadow roots too.

/** A registered symbol, so that two copies of the library on one page agree. */
const OWNER = Symbol.for('solid-hud.surface')

/** Says that an element beside the surface, such as a hidden field, is part of the game and not of the page. */
export function markAsPartOf(part: Element, surface: Element): void {
  Object.assign(part, { [OWNER]: surface })
}

/** The document or the shadow root that holds an element. */
export const rootOf = (element: Element): Partial<ShadowRoot> => element.getRootNode() as Partial<ShadowRoot>

/** An element and its ancestors as they are drawn, innermost first. */
export function lineageOf(element: Element): Element[] {
  const line: Element[] = []
  let at: Element | undefined = element
  while (at) {
    line.push(at)
    at = at.assignedSlot ?? at.parentElement ?? rootOf(at).host
  }
  return line
}

/** Whether an element is the surface, lies in it, or was marked as a part of it. */
export function isPartOf(element: Element | null | undefined, surface: Element): boolean {
  return !!element && lineageOf(element).some((at) => at === surface || Reflect.get(at, OWNER) === surface)
}

/** The element that has the page's focus, or that holds its pointer lock. The document would name only a shadow host. */
export function innermost(
  surface: Element,
  role: 'activeElement' | 'pointerLockElement',
): Element | undefined {
  // The surface's own root is asked first, since a closed one cannot be entered from outside.
  let found = rootOf(surface)[role] ?? surface.ownerDocument[role]
  while (found?.shadowRoot?.[role]) found = found.shadowRoot[role]
  return found ?? undefined
}

/** Whether a pointer's event, heard at the window, is on its way to the surface. */
export function isAimedAt(event: MouseEvent, surface: Element): boolean {
  const path = event.composedPath()
  if (path.some((at) => at === surface || Reflect.get(at, OWNER) === surface)) return true
  // A closed shadow root hides the rest of the path.
  const root = rootOf(surface)
  if (!root.host || !lineageOf(root.host).includes(path[0] as Element)) return false
  return isPartOf(root.elementFromPoint?.(event.clientX, event.clientY), surface)
}
