import type { Runtime } from '../frame/runtime'
import { ownerOf } from '../input/players'
import type { Node } from '../node/node'
import { walk } from '../node/tree'
import { roleOf } from '../semantics/reflect'
import { type Rule, type Survey, isControl, isHiddenFromReaders, lineage, unclippedPart } from './survey'

type Links = Map<Node, Node[]>

/** These change a value in place, so pressing one leads nowhere. */
const STAYS_PUT = ['checkbox', 'switch', 'radio', 'slider', 'spinbutton', 'textbox', 'combobox', 'tab']

function reachedFrom(start: Node, links: Links): Set<Node> {
  const reached = new Set([start])
  for (const node of reached) for (const next of links.get(node) ?? []) reached.add(next)
  return reached
}

/** Follows every move that is open to a player, from the first control. */
function* strandedFor({ runtime, nodes }: Survey, player: number): Generator<[Node, string]> {
  const forwards: Links = new Map()
  const backwards: Links = new Map()
  for (const { from, to } of runtime.focus.nav.graph(player)) {
    for (const node of [from, to]) {
      if (!forwards.has(node)) forwards.set(node, [])
      if (!backwards.has(node)) backwards.set(node, [])
    }
    forwards.get(from)!.push(to)
    backwards.get(to)!.push(from)
  }
  const controls = nodes.filter((node) => forwards.has(node))
  const start = runtime.focus.nav.current(player) ?? controls[0]
  if (!start) return
  const reached = reachedFrom(start, forwards)
  const returning = reachedFrom(start, backwards)
  for (const node of controls) {
    if (!reached.has(node)) yield [node, 'No moves of a pad lead to it.']
    else if (!returning.has(node)) yield [node, 'A pad that moves to it can never move back.']
  }
}

function hasWayOut(trap: Node, { driver }: Runtime): boolean {
  let hasExit = false
  let hearsActions = driver.input.responders.some(({ responder }) => responder.onAction)
  walk(trap, (node) => {
    if (STAYS_PUT.includes(roleOf(node) ?? '')) return
    hasExit ||= node.focusable && !!node.props.onPress
    hearsActions ||= !!node.props.onAction
  })
  return hasExit || (trap.props.focusScope!.dismissible ?? hearsActions)
}

/** Whether a pad can do what a pointer does on a node, through a control around it or inside it. */
function hasPadEquivalent(node: Node): boolean {
  let holdsControl = false
  walk(node, (inner) => {
    holdsControl ||= inner.focusable
  })
  return holdsControl || [...lineage(node)].some((host) => host.focusable) || isHiddenFromReaders(node)
}

/** Focus can land on such a control, but the player would never see where it is. */
function isClippedAway(node: Node): boolean {
  const scrolls = [...lineage(node)].some(({ style }) => style.look.overflow === 'scroll')
  return !scrolls && !!node.placement.clip && !unclippedPart(node, node.bounds)
}

export const unreachable: Rule = function* (survey) {
  const { runtime, nodes } = survey
  const controls = nodes.filter(isControl)
  const seated = runtime.driver.input.devices.flatMap((device) => device.players)
  for (const player of new Set([0, ...seated, ...controls.flatMap((node) => ownerOf(node) ?? [])]))
    yield* strandedFor(survey, player)
  for (const node of controls) {
    if (!hasPadEquivalent(node))
      yield [node, 'It can be pressed but takes no focus, so a pad cannot reach it.']
    else if (isClippedAway(node)) yield [node, 'It is cut off by a box that does not scroll.']
  }
  for (const node of nodes) {
    if (node.props.focusScope?.trap && !node.style.inert && !hasWayOut(node, runtime))
      yield [node, 'It traps focus, and has neither a button nor an answer to `cancel` (WCAG 2.1.2).']
  }
}
