// What a pointer can reach, given whose it is.
import type { Input } from '@solid-hud/nav'
import type { PointerInput } from '../../contract/hud'
import type { Point } from '../../contract/node'
import type { Node } from '../../node/node'
import { ownerOf } from '../players'
import { hitTest, layersOf } from './hit-test'

const FIRST_PLAYER = [0]

/** The players that a pointer's device is assigned to. */
export function playersOf(
  { player, pointerType = 'mouse' }: Partial<PointerInput>,
  input: Input,
): readonly number[] {
  if (player !== undefined) return [player]
  const id = pointerType === 'mouse' ? 'mouse' : 'touch'
  const players = input.devices.find((device) => device.id === id)?.players
  return players?.length ? players : FIRST_PLAYER
}

/**
 * The topmost node at a point for a pointer of some players. The backdrop of one player's dialog stops that player's
 * pointer alone, and never covers what is another player's.
 */
export function hitFor(players: readonly number[], root: Node, { x, y }: Point): Node | undefined {
  const backdrops: Node[] = []
  for (const layer of layersOf(root)) {
    const hit = hitTest(layer, x, y)
    if (!hit) continue
    const owner = ownerOf(hit)
    if (owner === undefined) return backdrops[0] ?? hit
    const isBackdrop = hit.props.focusScope?.trap
    if (!isBackdrop) return backdrops.find((backdrop) => ownerOf(backdrop) === owner) ?? hit
    if (players.includes(owner)) backdrops.push(hit)
  }
  return backdrops[0]
}

/** A path without the nodes that belong to other players. */
export function withoutOthers(path: Node[], players: readonly number[]): Node[] {
  const isOpen = (node: Node | undefined): boolean => players.includes(ownerOf(node) ?? players[0]!)
  return isOpen(path[0]) ? path : path.filter(isOpen)
}
