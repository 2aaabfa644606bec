import { useFrame } from '@solid-hud/core'
import { type Node, type Reflection, reflect, runtimeOf, spokenText } from '@solid-hud/core/backend'
import { onCleanup } from '@solid-hud/core/reactive'
import { innermost, markAsPartOf } from '@solid-hud/nav/common'
import type { PixiHud } from '../create-hud'
import type { PixiBackend } from '../draw/pixi-backend'

/** The options of `enableScreenReader`. */
export interface ScreenReaderOptions {
  /** The name of the whole interface; `Game` by default. */
  label?: string | undefined
}

/** Changes reach the mirror at most this often; a move of focus does at once. */
const SYNC_MS = 200
const ANNOUNCED = /^(status|alert|dialog|alertdialog)$/
/** Old announcements are dropped past this many. */
const MAX_ANNOUNCEMENTS = 8

/** Keeps a hidden DOM copy of the HUD for screen readers, until the returned function is called. */
export function enableScreenReader(hud: PixiHud, { label = 'Game' }: ScreenReaderOptions = {}): () => void {
  const root = hud.root as Node
  const runtime = runtimeOf(root)
  const canvas = (runtime.backend as PixiBackend).renderer.canvas as HTMLCanvasElement
  const page = canvas.ownerDocument
  const outer = page.createElement('section')
  const tree = outer.appendChild(page.createElement('div'))
  const announcer = outer.appendChild(page.createElement('div'))
  const elements = new WeakMap<Node, HTMLElement>()
  const nodes = new WeakMap<EventTarget, Node>()
  markAsPartOf(outer, canvas)
  outer.ariaLabel = label
  outer.style.cssText =
    'position:fixed;left:0;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap'
  announcer.ariaLive = 'polite'

  function announce(text: string): void {
    announcer.appendChild(page.createElement('div')).textContent = text
    if (announcer.children.length > MAX_ANNOUNCEMENTS) announcer.firstChild!.remove()
  }

  function elementFor({ node, attributes, text, children }: Reflection): HTMLElement {
    let element = elements.get(node)
    if (!element) {
      element = page.createElement('div')
      elements.set(node, element)
      nodes.set(element, node)
      // A live region that arrives already filled is not read out.
      if (ANNOUNCED.test(String(attributes.role)))
        announce(
          /dialog/.test(String(attributes.role))
            ? (node.accessible?.label ?? spokenText(node))
            : spokenText(node),
        )
    }
    for (const name of element.getAttributeNames())
      if (attributes[name] === undefined) element.removeAttribute(name)
    for (const [name, value] of Object.entries(attributes)) {
      if (value !== undefined && element.getAttribute(name) !== String(value))
        element.setAttribute(name, String(value))
    }
    if (children.length) fill(element, children)
    else if (element.textContent !== text || element.children.length) element.textContent = text
    return element
  }

  /** Moves no element that is already in order, since that would cost it the page's focus. */
  function fill(parent: HTMLElement, reflections: Reflection[]): void {
    const wanted = reflections.map(elementFor)
    const kept = new Set<ChildNode>(wanted)
    for (const child of Array.from(parent.childNodes)) if (!kept.has(child)) child.remove()
    let next = parent.firstChild
    for (const element of wanted) {
      if (element === next) next = next.nextSibling
      else parent.insertBefore(element, next)
    }
  }

  let focused: Node | undefined
  let revision = -1
  let sinceSync = Infinity
  function sync(deltaMs: number): void {
    const current = hud.focus.current() as Node | undefined
    sinceSync += deltaMs
    if (current === focused && (sinceSync < SYNC_MS || revision === runtime.revision)) return
    focused = current
    revision = runtime.revision
    sinceSync = 0
    fill(tree, reflect(root))
    const active = innermost(canvas, 'activeElement') ?? null
    // The page's own controls, and the field that is being typed in, keep their focus.
    if (current && (active === page.body || active === canvas || outer.contains(active)))
      elements.get(current)?.focus({ preventScroll: true })
  }

  tree.addEventListener(
    'focusin',
    ({ target }) => nodes.get(target!) !== hud.focus.current() && nodes.get(target!)?.focus(),
  )
  tree.addEventListener('click', ({ target }) => {
    const node = nodes.get(target!)
    if (!node?.focusable) return
    node.focus()
    if (node.focused) runtime.guard(node.props.onPress, { target: node, player: 0, source: 'keyboard' })
  })
  return hud.render(() => {
    if (canvas.isConnected) canvas.after(outer)
    else page.body.append(outer)
    onCleanup(() => outer.remove())
    useFrame(sync, { afterLayout: true })
    return undefined
  })
}
