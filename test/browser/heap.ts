/**
 * The bytes that a page's live data takes, by a heap snapshot. Compiled code, and V8's lists of what that
 * code depends on, are left out: they grow by about 1 MB as functions get hot, at moments that vary.
 */
export async function dataBytes(page) {
  const devtools = await page.context().newCDPSession(page)
  const chunks = []
  devtools.on('HeapProfiler.addHeapSnapshotChunk', ({ chunk }) => chunks.push(chunk))
  await devtools.send('HeapProfiler.takeHeapSnapshot')
  await devtools.detach()
  const { snapshot, nodes, strings } = JSON.parse(chunks.join(''))
  const { node_fields: fields, node_types: types } = snapshot.meta
  const [type, name, size] = ['type', 'name', 'self_size'].map((field) => fields.indexOf(field))
  let bytes = 0
  for (let at = 0; at < nodes.length; at += fields.length) {
    const isCode = types[type][nodes[at + type]] === 'code'
    if (!isCode && strings[nodes[at + name]] !== 'system / WeakArrayList') bytes += nodes[at + size]
  }
  return bytes
}
