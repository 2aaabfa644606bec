import type { Node } from '@solid-hud/core/backend'
import { nameOf } from './reports'

const MAX_ROWS = 400

/** Shows the node tree in `element`, open down to the chosen node. Returns the function that refreshes it. */
export function createTreeView(
  element: HTMLElement,
  root: Node,
  onChoose: (node: Node) => void,
): (chosen: Node | undefined) => void {
  const opened = new WeakSet<Node>([root])
  let rows: Node[] = []
  let last: Node | undefined
  element.addEventListener('click', ({ target }) => {
    const node = rows[[...element.children].indexOf(target as Element)]
    if (!node) return
    if (!opened.delete(node)) opened.add(node)
    onChoose(node)
  })

  return (chosen) => {
    rows = []
    const isOpen = (node: Node): boolean => opened.has(node) || (node !== chosen && node.contains(chosen))
    function add(node: Node): void {
      if (rows.length < MAX_ROWS && rows.push(node) && isOpen(node)) node.mount.children.forEach(add)
    }
    add(root)
    while (element.children.length > rows.length) element.lastChild!.remove()
    rows.forEach((node, index) => {
      const row = (element.children[index] ??
        element.appendChild(element.ownerDocument.createElement('div'))) as HTMLElement
      const text = `${' '.repeat(node.mount.depth + 1)}${node.mount.children.length ? (isOpen(node) ? '▾' : '▸') : ' '} ${nameOf(node)}`
      if (row.textContent !== text) row.textContent = text
      row.className = node === chosen ? 'chosen' : node.visible ? '' : 'hidden'
      if (node === chosen && chosen !== last)
        element.scrollTop = row.offsetTop - element.offsetTop - element.clientHeight / 2
    })
    last = chosen
  }
}
