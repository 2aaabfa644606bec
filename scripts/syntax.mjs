/** Calls `visit(node, parent, key)` for every node of a syntax tree. */
export function walk(node, visit, parent, key) {
  if (Array.isArray(node)) return node.forEach((child) => walk(child, visit, parent, key))
  if (!node || typeof node !== 'object') return
  if (node.type) visit(node, parent, key)
  for (const name in node) walk(node[name], visit, node, name)
}
