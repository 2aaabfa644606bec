import type { Runtime } from './runtime'
import { runLayout } from '../layout/run-layout'
import { placeNodes } from '../place/place'
import { restyle } from '../style/apply'
import { CHILDREN, CONTENT, NOTIFY, STYLE } from '../node/flags'
import { freeDead, mountChildren } from './mount'
import type { Node } from '../node/node'

/** How often handlers may change layout again within one frame. The rest waits for the next. */
const MAX_ROUNDS = 12

type Queues = [
  children: Node[],
  style: Node[],
  content: Node[],
  place: Node[],
  paint: Node[],
  header: Node[],
  notify: Node[],
  layout: Node[],
]

/** Visits the mounted nodes of a queue that still have its flag, those that join meanwhile too. */
function drain(queue: Node[], flag: number, visit: (node: Node) => void): void {
  if (!queue.length) return
  for (let index = 0; index < queue.length; index++) {
    const node = queue[index]!
    if (!(node.flags & flag)) continue
    node.flags &= ~flag
    if (!node.attached || node.destroyed) continue
    try {
      visit(node)
    } catch (error) {
      node.runtime.complain(node, 'update', 'updating it failed', error)
    }
  }
  queue.length = 0
}

const refresh = (node: Node): void => node.content?.refresh()
const notify = (node: Node): void => node.runtime.guard(node.props.onLayout, node.layout)

/** Whether anything that comes before painting is queued. */
const hasWork = ({ 0: children, 1: style, 2: content, 3: place, 7: layout }: Queues): boolean =>
  children.length + style.length + content.length + place.length + layout.length > 0

/** Takes what is marked through mounting, style, layout and placing, until no handler marks more. */
export function settle(runtime: Runtime): void {
  const queues = runtime.queues as Queues
  const { 0: children, 1: style, 2: content, 3: place, 6: notices, 7: layout } = queues
  for (let round = 0; round < MAX_ROUNDS; round++) {
    drain(children, CHILDREN, mountChildren)
    if (runtime.dead.length) freeDead(runtime)
    drain(style, STYLE, restyle)
    // A change of state can run effects, which must not leave a destroyed node in the tree that Yoga reads.
    if (children.length && round < MAX_ROUNDS - 1) continue
    drain(content, CONTENT, refresh)
    if (layout.length) runLayout(layout)
    if (place.length) placeNodes(runtime, place)
    if (notices.length) drain(notices.splice(0), NOTIFY, notify)
    if (hasWork(queues)) continue
    runtime.guard(runtime.focus.settle)
    runtime.pointers.refresh()
    if (!hasWork(queues)) return
  }
}

/** One frame. */
export function updateFrame(runtime: Runtime, deltaMs: number): void {
  const { scene, table } = runtime
  runtime.time += deltaMs
  runtime.guard(runtime.driver.update, deltaMs)
  runtime.pointers.update(deltaMs)
  runtime.beforeLayout.emit(deltaMs)
  settle(runtime)
  if (runtime.easing.size) {
    for (const [node, step] of runtime.easing) step(node, deltaMs)
    settle(runtime)
  }
  runtime.afterLayout.emit(deltaMs)
  settle(runtime)
  runtime.observer?.painting(runtime.queues[4]!)
  scene.update(runtime.queues[4]!, runtime.queues[5]!)
  if (scene.changedTo || scene.repacked) runtime.revision++
  runtime.images?.update(deltaMs)
  runtime.backend.draw(scene)
  runtime.observer?.drew(scene)
  runtime.memo.next = undefined
  scene.changedFrom = Infinity
  scene.changedTo = 0
  scene.repacked = table.changed = false
}
