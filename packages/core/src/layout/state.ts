import type { Node as YogaNode } from 'yoga-layout/load'
import type { Size } from '../contract/backend'
import type { Box } from '../node/groups/box'
import type { Node } from '../node/node'
import { BoxRules } from './box-rules'

/** Something that Yoga asked about the size of a node's content, and the size that it was told. */
export interface Question extends Size {
  readonly room: Size
  /** Yoga's `MeasureMode` for each side. */
  readonly widthMode: number
  readonly heightMode: number
}

const NO_RULES = new BoxRules({})

/** What layout keeps for a node. */
export class LayoutState {
  rules = NO_RULES
  rightToLeft = false

  /** Made when a layout first needs it, and freed by the update after the node is destroyed. */
  yoga: YogaNode | undefined = undefined
  /** Whether `yoga` is a child of the host's. */
  inserted = false
  /** Whether Yoga may lack nodes beneath it. */
  needsSync = true
  /** Whether its descendants have been given empty boxes, because it is not displayed. */
  emptied = false
  /** What Yoga has asked since the content last changed size. It is missing until Yoga has been told how to ask. */
  questions: Question[] | undefined = undefined

  /** Whether a child has had a limit in percent. */
  holdsPercentLimit = false
  /** The `Doubt`s about Yoga's cache for its descendants. */
  doubts = 0
  /** The conditions that held inside it when Yoga last saw its children, and so under which it kept their results. */
  conditions = 0
}

/** A node's layout state, which is made at the first call. */
export function stateOf(node: Node): LayoutState {
  const box: Box = node.box
  box.state ??= new LayoutState()
  return box.state as LayoutState
}
