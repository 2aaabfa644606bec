// The order of core's folders, and who may write each group of a node's fields. docs/architecture.md explains both.

/** A folder may import from itself and from those before it, types included. */
const FOLDERS = [
  'reactive',
  'events',
  'contract',
  'typeset',
  'node',
  'style',
  'layout',
  'place',
  'paint',
  'content',
  'animation',
  'input',
  'semantics',
  'frame',
  'components',
  'hud',
  'audit',
  'scripting',
  'testing',
]

/** A node shows each group as read-only, so only a folder that names the group's class can write to it. */
const WRITERS = {
  Mount: 'frame',
  Styling: 'style',
  Box: 'layout',
  Placement: 'place',
  Slots: 'paint',
  Interaction: 'input',
}

/** What is wrong with a relative import of `names`, if anything. Both paths count from core's `src`. */
export function faultOfCoreImport(path, target, names) {
  // The package's entries lie above the folders.
  if (!path.includes('/')) return
  const [from] = path.split('/')
  const [to] = target.split('/')
  if (!FOLDERS.includes(from)) return `is in ${from}/, which needs a place in scripts/core-order.mjs`
  if (!target.includes('/')) return 'is an entry of the package; import from the folder'
  if (FOLDERS.indexOf(to) > FOLDERS.indexOf(from)) return `is in ${to}/, which comes after ${from}/`
  if (from === 'node' || !target.startsWith('node/groups/')) return
  const foreign = names.find((name) => WRITERS[name] && WRITERS[name] !== from)
  if (foreign) return `gives ${foreign}, which only ${WRITERS[foreign]}/ may write`
}
