// The order of the passes. Each takes its nodes from a queue, so an idle frame visits none.
import type { Node } from '../node/node'
import { sortChildren } from '../paint/draw-order'
import { runtimeOf } from './context'
import type { Runtime } from './runtime'

/** How often handlers may change layout again within one frame. The rest waits for the next. */
const MAX_ROUNDS = 12

/** Makes a queue's visitor. It passes over nodes that have left, and one node's failure stops no other. */
function pass(visit: (node: Node, runtime: Runtime) => void): (node: Node) => void {
  return (node) => {
    if (!node.mount.attached || node.destroyed) return
    try {
      visit(node, runtimeOf(node))
    } catch (error) {
      node.runtime.complain(node, 'update', 'updating it failed', error)
    }
  }
}

const mount = pass((node, { mounter }) => mounter.update(node))
const restyle = pass((node, { styler }) => styler.restyle(node))
const sendRules = pass((node, { layout }) => layout.rulesChanged(node))
const refreshContent = pass((node) => node.content?.refresh())
const layOut = pass((node, { layout }) => layout.runIfNeeded(node))
const reorder = pass(sortChildren)
const place = pass((node, { placer }) => placer.placeQueued(node))
const notify = pass((node, runtime) => runtime.guard(node.props.onLayout, node.layout))

const outermostFirst = (a: Node, b: Node): number => a.mount.depth - b.mount.depth

/** Whether nothing that comes before painting is queued. */
function isSettled({ queues }: Runtime): boolean {
  const { children, style, rules, content, layout, order } = queues
  const isLaidOut = children.isEmpty && style.isEmpty && rules.isEmpty && content.isEmpty && layout.isEmpty
  return isLaidOut && order.isEmpty && queues.place.isEmpty
}

function updateTree({ queues, mounter, complaints, flush }: Runtime): void {
  flush()
  complaints.flush()
  queues.children.drain(mount)
  mounter.freeDead()
  queues.style.drain(restyle)
}

function updateBoxes(runtime: Runtime): void {
  const { queues } = runtime
  queues.rules.drain(sendRules)
  queues.content.drain(refreshContent)
  // Laying out an outer boundary may settle those inside it.
  queues.layout.sort(outermostFirst)
  queues.layout.drain(layOut)
  queues.order.drain(reorder)
  if (queues.place.isEmpty) return
  queues.place.drain(place)
  runtime.placings++
  runtime.pointerChanged()
}

/** Takes what is queued through mounting, style, layout and placing, until no handler queues more. */
export function settle(runtime: Runtime): void {
  const { queues } = runtime
  for (let round = 1; round <= MAX_ROUNDS; round++) {
    updateTree(runtime)
    // A change of state can run effects, which must not leave a destroyed node in the tree that Yoga reads.
    if (!queues.children.isEmpty && round < MAX_ROUNDS) continue
    updateBoxes(runtime)
    // A handler that changes its own box is called again in the next round, and not without end in this one.
    if (!queues.notify.isEmpty) queues.notify.takeAll().forEach(notify)
    if (!isSettled(runtime)) continue
    runtime.guard(runtime.focus.settle)
    runtime.pointers.refresh()
    if (isSettled(runtime)) return
  }
}

function draw(runtime: Runtime, deltaMs: number): void {
  const { scene } = runtime
  scene.update()
  if (scene.hasChanged) runtime.revision++
  runtime.images.update(deltaMs)
  runtime.backend.draw(scene)
  runtime.onDraw?.(scene)
  scene.endFrame()
  runtime.layout.endFrame()
}

/** One frame. */
export function updateFrame(runtime: Runtime, deltaMs: number): void {
  runtime.time += deltaMs
  runtime.flush()
  runtime.guard(runtime.driver.update, deltaMs)
  runtime.pointers.update(deltaMs)
  runtime.beforeLayout.emit(deltaMs)
  settle(runtime)
  // After styling, so that a transition takes its first step in the frame that starts it.
  if (!runtime.transitions.isIdle || !runtime.glides.isIdle) {
    runtime.transitions.step(deltaMs)
    runtime.glides.step(deltaMs)
    settle(runtime)
  }
  runtime.afterLayout.emit(deltaMs)
  settle(runtime)
  draw(runtime, deltaMs)
  runtime.styler.endFrame()
  runtime.glides.endFrame()
}
